// What Adjust says about the layout that is being shaped.

import {capitalised, counted, grouped} from '../../../core/base/text.js';
import {draw, type DrawnLayout} from '../../../core/layout/layout.js';
import {markOf} from '../../../ui/claim.js';
import {savingLine} from '../../../ui/comparison.js';
import {firstThatFits, separator, type Piece, type Pieces} from '../../../ui/pieces.js';
import {glyphName} from '../../model/current-sign.js';
import {planOf} from '../../model/list.js';
import {pinCostOf} from '../../model/pin-cost.js';
import {comparisonOf} from '../../model/showing.js';
import type {State} from '../../model/state.js';
import {bestWithoutPins, type Workpiece} from '../../model/workpiece.js';
import {describePlanning, lapLines} from '../list/figures.js';
import type {Letter} from './moves.js';

const byHandOffer: Piece = [
	'h: try without the solver',
	'key',
	{target: 'hand', row: 0, column: 0},
];

export function adviceLine(
	{hasMouse}: State,
	{layout, countsBothWays, place}: Workpiece,
	{index}: Letter,
	width: number,
): Pieces {
	const name = glyphName(layout.caption, index);
	const flips = countsBothWays ? 'flips in and out' : 'fewest flips';
	const verb = hasMouse ? 'Drag' : 'Move';
	const wordings = place
		? [
				`${verb} a letter. Bars: ${flips} with ${name} there, if the other rows stay.`,
				`Bars: ${flips}, if other rows stay`,
			]
		: [
				`${verb} a letter. Each bar gives the ${flips} with ${name} at that column.`,
				`Bars: ${flips} with ${name} at each column`,
			];
	return firstThatFits(
		wordings.map((words) => [[words, 'faint']]),
		width,
	);
}

/** For a row, the other rows can make way for its pins. So those are priced by planning the list with and without them. */
function verdictOnPins(state: State, piece: Workpiece): Piece {
	const {layout, pins, flipsOf, place} = piece;
	const best = bestWithoutPins(state, piece);
	if (layout.wrongDots !== best.wrongDots) return ['the pins add wrong dots', 'bad'];

	const isPricedByPlans = place !== undefined && pins.size > 0;
	const cost = isPricedByPlans
		? pinCostOf(state)
		: {flips: Math.round(flipsOf(layout.dots) - flipsOf(best.dots)), isEstimate: false};
	if (!cost) return ['pricing the pins…', 'faint'];
	const price = `the pins cost ${markOf(cost)}${counted(Math.max(0, cost.flips), 'flip')}`;
	if (cost.flips > 0 || isPricedByPlans) return [price, cost.flips > 0 ? 'bad' : 'good'];
	return [layout.wrongDots === undefined ? 'no layout flips fewer' : 'no layout is better', 'good'];
}

/** Such as: "E" is pinned at column 32 · the pins cost 8 flips */
export function standingLine(
	state: State,
	piece: Workpiece,
	{index, box}: Letter,
	width: number,
): Pieces {
	const {layout, pins} = piece;
	const isPinned = pins.get(index)?.column !== undefined;
	const place: Piece = [
		`${capitalised(glyphName(layout.caption, index))} is ${isPinned ? 'pinned ' : ''}at column ${box.left}`,
		'plain',
	];
	const verdict = verdictOnPins(state, piece);
	const standing = [place, separator, verdict];
	return firstThatFits([[...standing, separator, byHandOffer], standing, [verdict]], width);
}

/** Without the solver there are three figures: those of the first layout, of the user's, and of the best. */
export function scoreLine(state: State, piece: Workpiece, width: number): Pieces {
	const {layout, flipsOf} = piece;
	const flipsOfLayout = ({dots}: DrawnLayout): string => grouped(Math.round(flipsOf(dots)));
	const first: Piece = [
		`First layout: ${flipsOfLayout(draw(state.document.sign, piece.ordinaryLayout()))} flips. `,
		'plain',
	];
	const score: Pieces = [
		['Yours: ', 'plain'],
		[flipsOfLayout(layout), 'accent'],
		['. The best: ', 'plain'],
		[flipsOfLayout(bestWithoutPins(state, piece)), 'good'],
		['.', 'plain'],
	];
	return firstThatFits([[first, ...score], score], width);
}

/** What to do without the solver, or that it has been done. */
export function handAdvice(state: State, piece: Workpiece, width: number): Pieces {
	const {layout, flipsOf, countsBothWays} = piece;
	const best = bestWithoutPins(state, piece);
	const hasWrongDots = layout.wrongDots !== best.wrongDots;
	const yours = Math.round(flipsOf(layout.dots));
	if (yours <= Math.round(flipsOf(best.dots)) && !hasWrongDots) {
		const found: Piece = [`You found the best: ${counted(yours, 'flip')}.`, 'good'];
		return firstThatFits([[found, [' No layout is better.', 'plain']], [found]], width);
	}

	const aim = countsBothWays ? 'flip fewer, in and out' : 'flip fewer dots';
	const task: Piece = [
		`Move the letters to ${hasWrongDots ? 'avoid the stuck dots' : aim}. `,
		'faint',
	];
	const wayOut: Piece = ["Press o for the solver's layout.", 'faint'];
	return firstThatFits([[task, wayOut], [wayOut]], width);
}

/** The saving of the change, or of the whole list. */
export function savingOf(state: State, {place}: Workpiece, width: number): Pieces {
	if (!place) return savingLine(comparisonOf(state));
	const plan = planOf(state);
	return plan
		? lapLines(state, plan, {rows: 1, columns: width})[0]!
		: [[describePlanning(state), 'faint']];
}
