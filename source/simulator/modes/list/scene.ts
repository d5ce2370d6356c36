// What the List tab shows under the signs: the table, and the figures of a lap.
import {clamp} from '../../../core/base/numbers.js';
import {capitalised} from '../../../core/base/text.js';
import type {Size} from '../../../core/dots/bitmap.js';
import {alignmentLabel} from '../../../core/typesetting/alignment.js';
import {mostClaimLines, type Claim} from '../../../ui/claim.js';
import {paragraphOf, type Pieces} from '../../../ui/pieces.js';
import {scoreboardLines} from '../../../ui/scoreboard/scoreboard.js';
import {lineBudget, type Geometry} from '../../geometry/geometry.js';
import {plainPrompt, type ModeScene, type PromptScene} from '../../geometry/mode-scene.js';
import {
	claimLinesBelowScoreboard,
	linesForScoreboard,
	scoreboardOf,
} from '../../geometry/scoreboard.js';
import {claimOfList, claimOfPlan} from '../../model/claims.js';
import {captionsOf, keyOfPlan, outcomeOfPlan, planOf} from '../../model/list.js';
import {promptOf} from '../../model/prompt.js';
import type {State} from '../../model/state.js';
import {describePlanning, listClaimLines} from './figures.js';
import {guestOf} from './guest-keys.js';
import {listTable} from './table.js';

const emptyWords = [
	'The list is empty. Type a caption to add it, or paste some lines.',
	'/open takes a text file, a table or JSON. Try /open shop.',
];
const wantedRows = 3;
/** A paused list gives up rows for the scoreboard only if it keeps this many. */
const rowsBeforeScoreboard = 8;
/** A playing list says why the app chose its ordinary sign for this many changes. */
const changesToExplain = 4;

/** What helps to read the figures, where there is room for it. */
function noteOn(state: State, claim: Claim | undefined): string | undefined {
	const {document, player, explainsRival} = state;
	if (planOf(state)?.isDraft && state.progress?.key === keyOfPlan(state))
		return describePlanning(state);
	if (!claim) return undefined;
	if (explainsRival && (!player.isPlaying || claim.changes <= changesToExplain))
		return `${capitalised(alignmentLabel(claim.rival.alignment))} is the cheapest ordinary sign for this list.`;
	if (document.rows || player.isPlaying) return undefined;
	return `List plans these together${document.listSettings.loop ? ', as a loop' : ''}, so their flips differ from Type's.`;
}

/** The lines of each part. The gap is kept for a note, so that the figures hold still when that goes. */
interface Shares {
	readonly rows: number;
	readonly hasHeadings: boolean;
	readonly hasGap: boolean;
	readonly boardRows: number;
	readonly claimRows: number;
}

/** The claim always has one line. The figures keep their lines while they are pending. */
function plainShares(count: number, lines: number, wantsGap: boolean): Shares {
	const take = lineBudget(lines - 1);
	const firstRows = take(Math.min(count, wantedRows));
	const hasHeadings = take(1) > 0;
	const claimRows = 1 + take(mostClaimLines - 1);
	const hasGap = wantsGap && take(1) > 0;
	return {rows: firstRows + take(count - firstRows), hasHeadings, hasGap, boardRows: 0, claimRows};
}

/** Undefined if there is no room for a scoreboard. A playing list is watched from afar, so its table gives way sooner. */
function scoreboardShares(
	count: number,
	{rows: lines, columns}: Size,
	wantsGap: boolean,
	isPlaying: boolean,
): Shares | undefined {
	const spare = lines - claimLinesBelowScoreboard - Number(wantsGap) - 1;
	const wanted = isPlaying
		? clamp(spare - scoreboardLines.worded, 1, wantedRows)
		: rowsBeforeScoreboard;
	const boardRows = linesForScoreboard({rows: spare - Math.min(count, wanted), columns});
	if (boardRows === 0) return undefined;
	return {
		rows: Math.min(count, spare - boardRows),
		hasHeadings: true,
		hasGap: wantsGap,
		boardRows,
		claimRows: claimLinesBelowScoreboard,
	};
}

function tableAndFigures(
	state: State,
	message: readonly Pieces[],
	{rows: allLines, columns}: Size,
): Pick<ModeScene, 'panel' | 'scoreboard' | 'foot'> {
	const plan = planOf(state);
	const claim = claimOfList(state);
	const count = captionsOf(state).length;
	const lines = allLines - message.length;
	const wantsGap = message.length === 0;
	const {rows, hasHeadings, hasGap, boardRows, claimRows} =
		(claim && scoreboardShares(count, {rows: lines, columns}, wantsGap, state.player.isPlaying)) ??
		plainShares(count, lines, wantsGap);
	const note = noteOn(state, claim) ?? '';
	const gap: Pieces[] = [note.length <= columns ? [[note, 'faint']] : []];

	const waiting = outcomeOfPlan(state) ? 'No figures. Space tries again.' : describePlanning(state);
	const isGrowing = claim !== claimOfPlan(state, plan);
	return {
		panel: {
			kind: 'list',
			table: rows > 0 ? listTable(state, {rows, columns}, hasHeadings) : undefined,
			message: hasGap ? gap : message,
		},
		scoreboard:
			plan && claim && boardRows > 0
				? scoreboardOf(state, claim, {rows: boardRows, columns}, isGrowing)
				: undefined,
		foot: plan ? listClaimLines(plan, claim, {rows: claimRows, columns}) : [[[waiting, 'faint']]],
	};
}

/** A playing list keeps a line for its guests where it can, so that nothing moves when one types. */
function promptFor(state: State, lines: number): PromptScene | undefined {
	const {mode, player} = state;
	if (mode.name === 'row') return plainPrompt(mode.prompt, ' Type a caption, then press Enter');
	const guest =
		guestOf(state) ??
		(player.isPlaying && lines > wantedRows + mostClaimLines ? promptOf('') : undefined);
	return guest && plainPrompt(guest, ' Type your own text, then press Enter');
}

export function listScene(
	state: State,
	message: readonly Pieces[],
	{width, modeLines}: Geometry,
): ModeScene {
	const prompt = promptFor(state, modeLines - message.length);
	const rows = modeLines - (prompt ? 1 : 0);
	if (captionsOf(state).length === 0) {
		const words = prompt ? [] : emptyWords.flatMap((text) => paragraphOf(text, 'faint', width));
		return {prompt, lines: [...message, ...words].slice(0, rows), foot: []};
	}

	if (rows <= message.length) return {prompt, lines: message, foot: []};
	return {prompt, lines: [], ...tableAndFigures(state, message, {rows, columns: width})};
}
