// What the List tab shows under the signs: the table, and the figures of a lap.
import type {Size} from '../../../core/dots/bitmap.js';
import {barsOf} from '../../../ui/comparison.js';
import {paragraphOf, type Pieces} from '../../../ui/pieces.js';
import {lineBudget, type Geometry} from '../../geometry/geometry.js';
import {plainPrompt, type ListPanelProps, type ModeScene} from '../../geometry/mode-scene.js';
import {ordinaryInView} from '../../model/current-sign.js';
import {captionsOf, keyOfPlan, outcomeOfPlan, planOf} from '../../model/list.js';
import type {State} from '../../model/state.js';
import {describePlanning, hasSaving, lapFlips, lapLine, yearLine} from './figures.js';
import {listTable} from './table.js';

const emptyWords = [
	'The list is empty. Type a caption to add it, or paste some lines.',
	'/open takes a text file, a table or JSON. Try /open shop.',
];
const wantedRows = 3;
/** A long list gives up rows for the bars of the lap only if it keeps this many. */
const rowsBeforeBars = 10;

function planningOf(state: State): ListPanelProps['planning'] {
	const {progress} = state;
	return {
		words: describePlanning(state),
		fraction: progress?.key === keyOfPlan(state) ? progress.fraction : undefined,
	};
}

function listPanel(
	state: State,
	message: readonly Pieces[],
	{rows: lines, columns: width}: Size,
): ListPanelProps {
	const outcome = outcomeOfPlan(state);
	const plan = planOf(state);
	const count = captionsOf(state).length;

	// One row and the line of the lap always show. The figures keep their lines while they are pending.
	const take = lineBudget(lines - message.length - 2);
	let rows = 1 + take(Math.min(count, wantedRows) - 1);
	const hasHeadings = take(1) > 0;
	const hasYear = take(1) > 0;
	rows += take(Math.min(count, rowsBeforeBars) - rows);
	const linesForBars = take(3);
	rows += linesForBars === 3 ? take(count - rows) : linesForBars;

	const table = listTable(state, {rows, columns: width}, hasHeadings);
	if (!outcome) return {table, message, planning: planningOf(state), figures: {lines: []}};
	if (!plan)
		return {table, message, figures: {lines: [[['No figures. Space tries again.', 'faint']]]}};

	const hasFigures = hasSaving(state, plan);
	const hasBars = hasFigures && linesForBars === 3;
	const figures = {
		bars: hasBars
			? barsOf(lapFlips(state, plan), {ordinary: ordinaryInView(state)}, width)
			: undefined,
		lines: [
			lapLine(state, plan, width),
			...(hasYear && hasFigures ? [yearLine(state, plan, width)] : []),
		],
	};
	return {table, message: hasBars ? [...message, []] : message, figures};
}

export function listScene(
	state: State,
	message: readonly Pieces[],
	{width, modeLines}: Geometry,
): ModeScene {
	const {mode} = state;
	const prompt =
		mode.name === 'row' ? plainPrompt(mode.prompt, ' Type a caption, then press Enter') : undefined;
	const rows = modeLines - (prompt ? 1 : 0);
	if (captionsOf(state).length === 0) {
		const words = prompt ? [] : emptyWords.flatMap((text) => paragraphOf(text, 'faint', width));
		return {prompt, lines: [...message, ...words].slice(0, rows), foot: []};
	}

	if (rows - message.length < 2) return {prompt, lines: message, foot: []};
	const panel = {kind: 'list', ...listPanel(state, message, {rows, columns: width})} as const;
	return {prompt, lines: [], panel, foot: []};
}
