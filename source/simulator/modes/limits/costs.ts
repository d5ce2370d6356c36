// What the caption would cost under other settings. Each figure comes from really choosing that value.
import {limits} from '../../../core/base/limits.js';
import {clamp, largest, range} from '../../../core/base/numbers.js';
import {grouped} from '../../../core/base/text.js';
import {countLit, type Size} from '../../../core/dots/bitmap.js';
import {heatColumnsIn, heatMapLines} from '../../../ui/heat-map.js';
import type {Pieces} from '../../../ui/pieces.js';
import {Refusal} from '../../../ui/program/program.js';
import {flipsOf, ordinaryDots, ourDots} from '../../../ui/totals.js';
import type {ValueBarsProps} from '../../geometry/mode-scene.js';
import {ordinaryInView} from '../../model/current-sign.js';
import {captionBeingLaidOut, trialOf, validProposal} from '../../model/next-change.js';
import type {Outcome, State} from '../../model/state.js';
import {chooseGaps} from './keys.js';
import type {ListedSetting, Setting, Values} from './settings.js';

/** The cells of the solver's tables that may be filled between a key and its frame. */
const workBudget = 1_500_000;
const mostBars = 7;
const mostGaps = 6;
const longestBar = 30;

const mostKnownFigures = 2000;
const createTable = (): Map<string, number | null> => new Map();

/**
 * Null if the value is refused, or the caption does not fit with it. Figures are kept by the document that
 * they are for, so a step along the values solves only those that come into view.
 */
function flipsAfter(chosen: Outcome, shows?: Setting['shows']): number | null {
	if (chosen instanceof Refusal) return null;
	const {caches, document} = chosen;
	const known = caches.of(createTable)();
	if (known.size > mostKnownFigures) known.clear();
	const key = `${shows === 'ordinary flips' ? 'theirs' : 'ours'} ${caches.keyOf(document)}`;
	if (!known.has(key)) known.set(key, trialFlips(chosen, shows));
	return known.get(key)!;
}

function trialFlips(chosen: State, shows: Setting['shows']): number | null {
	const change = trialOf(chosen);
	if (!change) return null;
	return flipsOf(
		shows === 'ordinary flips'
			? ordinaryDots(change, ordinaryInView(chosen).alignment)
			: ourDots(change),
	);
}

/** On a very large sign fewer values are shown, so that a key is still answered at once. */
function affordableSolves(state: State): number {
	return Math.floor(
		workBudget / (state.document.sign.columns * (captionBeingLaidOut(state)?.text.length ?? 1)),
	);
}

/** `count` values around the current one. They start from the least for as long as that shows the next value too. */
function valuesAround(
	{least, most, current}: Pick<Values, 'least' | 'most' | 'current'>,
	count: number,
	isCentred = false,
): number[] {
	const first = isCentred ? current - (count >> 1) : Math.min(current, current - count + 2);
	return range(Math.min(count, most - least + 1), clamp(first, least, most - count + 1));
}

export function gapCosts(state: State, {rows, columns}: Size): Pieces[] {
	const {minGap, maxGap} = state.document.lettering;
	const most = clamp(Math.floor(Math.sqrt(affordableSolves(state))), 2, mostGaps);
	const around = (current: number, room: number): number[] =>
		valuesAround({least: limits.gap.min, most: limits.gap.max, current}, clamp(room, 1, most));
	// The cells must be wide enough before their counts are known. A wide letter has at most twice its plain dots.
	const proposal = validProposal(state);
	const mostFlips = proposal
		? countLit(proposal.from.dots) + 2 * countLit(proposal.to.dots)
		: state.document.sign.rows * state.document.sign.columns;
	const minGaps = around(minGap, rows - 1);
	const maxGaps = around(maxGap, heatColumnsIn(columns, String(mostFlips).length));

	const flips = minGaps.map((min) =>
		maxGaps.map((max) => (max < min ? undefined : flipsAfter(chooseGaps(state, min, max)))),
	);
	return heatMapLines({minGaps, maxGaps, flips, selected: state.document.lettering});
}

export function valueCosts(
	state: State,
	{values, shows}: ListedSetting,
	{rows, columns}: Size,
): ValueBarsProps {
	const count = Math.min(rows, clamp(affordableSolves(state), 3, mostBars));
	const shown = valuesAround(values, count, !values.isList);
	const hasCaption = captionBeingLaidOut(state) !== undefined;
	const flips = shown.map((value) =>
		hasCaption
			? flipsAfter(value === values.current ? state : values.choose(value), shows)
			: undefined,
	);
	const figures = flips.map((each) =>
		each === undefined ? '' : each === null ? '×' : grouped(each),
	);

	const figureWidth = largest(figures.map(({length}) => length)) + 1;
	const labelWidth = Math.min(
		largest(shown.map((value) => values.labelOf(value).length)),
		columns - figureWidth - 3,
	);
	const barWidth = clamp(columns - labelWidth - figureWidth - 3, 0, longestBar);
	const most = largest(flips.map((each) => each ?? 0));
	return {
		rows: shown.map((value, row) => ({
			value,
			label: values.labelOf(value),
			share: (flips[row] ?? 0) / (most || 1),
			figure: figures[row]!,
			isCurrent: value === values.current,
		})),
		labelWidth,
		barWidth,
		figureWidth,
	};
}
