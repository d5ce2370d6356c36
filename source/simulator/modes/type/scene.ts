// What Type shows under the signs: the prompt, a message, and our sign against the ordinary one.
import type {Size} from '../../../core/dots/bitmap.js';
import {claimLines, explainLoss} from '../../../ui/claim.js';
import {
	comparisonFigures,
	heightOf,
	savingLine,
	type Comparison,
	type ComparisonFigures,
} from '../../../ui/comparison.js';
import {paragraphOf, type Pieces} from '../../../ui/pieces.js';
import type {Geometry} from '../../geometry/geometry.js';
import type {ModeScene} from '../../geometry/mode-scene.js';
import {
	claimLinesBelowScoreboard,
	linesForScoreboard,
	scoreboardOf,
} from '../../geometry/scoreboard.js';
import {proposalOf} from '../../model/next-change.js';
import {comparisonOf, showingOf} from '../../model/showing.js';
import type {State} from '../../model/state.js';
import {promptScene} from './prompt-line.js';

const listIsOpen = [
	'Your list is in the List tab.',
	'Type here to try one change. It is not added to the list.',
];

const welcome = ({hasMouse}: State): string[] => [
	'A flip-dot sign spends energy only on the dots that change.',
	'As you type, the letters find the spacing that flips the fewest.',
	`${hasMouse ? 'Drag a letter' : 'Press Tab'} to try for yourself, or press ? to see every key.`,
];
/** With this many lines, one is kept for a message, so that the figures hold still when it comes. */
const linesToSpareOne = 7;

/** The change that is being typed takes one line above the scoreboard. The signs give the counts of one that is made. */
function withScoreboard(
	state: State,
	comparison: Comparison,
	{rows, columns}: Size,
): Pick<ModeScene, 'panel' | 'scoreboard' | 'foot'> | undefined {
	const {claim} = comparison;
	const lines = linesForScoreboard({rows: rows - 1 - claimLinesBelowScoreboard, columns});
	if (!claim || lines === 0) return undefined;
	return {
		panel: {kind: 'comparison', lines: [showingOf(state).race ? [] : savingLine(comparison)]},
		scoreboard: scoreboardOf(state, claim, {rows: lines, columns}, true),
		foot: claimLines(claim, {rows: claimLinesBelowScoreboard, columns}),
	};
}

function withoutScoreboard(
	state: State,
	comparison: Comparison,
	size: Size,
): Pick<ModeScene, 'panel' | 'foot'> {
	const isNew = !comparison.claim && !comparison.flips && !proposalOf(state);
	const words = state.document.rows ? listIsOpen : welcome(state);
	const figures: ComparisonFigures = isNew
		? {lines: words.flatMap((text) => paragraphOf(text, 'faint', size.columns))}
		: comparisonFigures(comparison, size, showingOf(state).race !== undefined);
	return {
		panel: heightOf(figures) <= size.rows ? {kind: 'comparison', ...figures} : undefined,
		foot: [],
	};
}

export function typeScene(
	state: State,
	message: readonly Pieces[],
	{width, modeLines: height}: Geometry,
): ModeScene {
	const top = message.length === 0 && height >= linesToSpareOne ? [[]] : message;
	const size = {rows: height - 1 - top.length, columns: width};
	const comparison = comparisonOf(state);
	const figures: Omit<ModeScene, 'lines'> =
		withScoreboard(state, comparison, size) ?? withoutScoreboard(state, comparison, size);
	const {panel, scoreboard = [], foot} = figures;
	const used =
		(panel?.kind === 'comparison' ? heightOf(panel) : 0) + scoreboard.length + foot.length;
	const loss = explainLoss(comparison.claim, state.document.sign);
	const lossLines = loss === undefined ? [] : paragraphOf(loss, 'faint', width);
	return {
		prompt: promptScene(state),
		lines: top,
		...figures,
		foot: used + lossLines.length <= size.rows ? [...foot, ...lossLines] : foot,
	};
}
