// The figures beside the list of settings: a heat map of the gap limits, or a bar for each value.
import {limits} from '../../../core/base/limits.js';
import {clamp, largest, range, smallest} from '../../../core/base/numbers.js';
import {grouped} from '../../../core/base/text.js';
import {countLit, type Size} from '../../../core/dots/bitmap.js';
import {
	figureText,
	heatColumnsIn,
	heatMapLines,
	sizeMarkOf,
	type Figure,
} from '../../../ui/heat-map.js';
import type {Pieces} from '../../../ui/pieces.js';
import {changeGaps} from '../../actions/change-settings.js';
import type {ValueBarsProps} from '../../geometry/mode-scene.js';
import {captionsOf, worksOnRow, type PlanJob} from '../../model/list.js';
import {captionBeingLaidOut, validProposal} from '../../model/next-change.js';
import type {Outcome, State} from '../../model/state.js';
import {figureOf, jobsFor, type Priced} from './figures.js';
import type {ListedSetting} from './settings.js';
import type {Setting, Values} from './values.js';

/** The cells of the solver's tables that may be filled between a key and its frame. */
const workBudget = 1_500_000;
const mostBars = 7;
const mostGaps = 6;
const longestBar = 30;

/** What stands beside the list, with its figures and the plans that they wait for. */
export interface Costs {
	readonly map: readonly Pieces[];
	readonly bars?: ValueBarsProps;
	readonly figures: readonly Figure[];
	readonly jobs: readonly PlanJob[];
}

/** On a very large sign fewer values are shown, so that a key is still answered at once. */
function affordableSolves(state: State): number {
	// A list is planned in the worker.
	if (worksOnRow(state)) return Infinity;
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

/** The cells must be wide enough before their counts are known. */
function digitsNeeded(state: State): number {
	const {rows, columns} = state.document.sign;
	// A change of caption hardly ever flips half the dots. One more place is for the mark of an estimate.
	if (worksOnRow(state))
		return String((captionsOf(state).length * rows * columns) >>> 1).length + 1;
	const proposal = validProposal(state);
	// A wide letter has at most twice its plain dots.
	return String(
		proposal ? countLit(proposal.from.dots) + 2 * countLit(proposal.to.dots) : rows * columns,
	).length;
}

/** Looser limits allow the layouts of stricter ones, which stand below and to the left. So no estimate is above those. */
function cappedByStricter(cells: readonly (Figure | undefined)[][]): (Figure | undefined)[][] {
	return cells.map((inRow, row) =>
		inRow.map((figure, column) => {
			if (!figure?.isEstimate) return figure;
			const stricter = cells.slice(row).flatMap((others) => others.slice(0, column + 1));
			const alike = stricter.flatMap((other) =>
				other && sizeMarkOf(other) === sizeMarkOf(figure) ? (other.flips ?? []) : [],
			);
			return {...figure, flips: smallest(alike)};
		}),
	);
}

export function gapCosts(state: State, setting: Setting, {rows, columns}: Size): Costs {
	const selected = state.document.lettering;
	const most = clamp(Math.floor(Math.sqrt(affordableSolves(state))), 2, mostGaps);
	const around = (current: number, room: number): number[] =>
		valuesAround({least: limits.gap.min, most: limits.gap.max, current}, clamp(room, 1, most));
	const digits = digitsNeeded(state);
	const maxGaps = around(selected.maxGap, heatColumnsIn(columns, digits));
	const minGaps = around(selected.minGap, rows - 1).filter((gap) => gap <= maxGaps.at(-1)!);

	const priced: [Priced, number][] = [];
	const figureAt = (minGap: number, maxGap: number): Figure | undefined => {
		if (maxGap < minGap) return undefined;
		const distance = Math.abs(minGap - selected.minGap) + Math.abs(maxGap - selected.maxGap);
		const figure = figureOf(
			state,
			distance === 0 ? state : changeGaps(state, {minGap, maxGap}),
			setting,
		);
		priced.push([figure, distance]);
		return figure;
	};

	const figures = cappedByStricter(
		minGaps.map((minGap) => maxGaps.map((maxGap) => figureAt(minGap, maxGap))),
	);
	const leastDigits = worksOnRow(state) ? digits : undefined;
	return {
		map: heatMapLines({minGaps, maxGaps, figures, selected, leastDigits}),
		figures: priced.map(([figure]) => figure),
		jobs: jobsFor(priced),
	};
}

/** The length of a bar, and the words after it. */
interface Amount {
	readonly size: number;
	readonly words: string;
}

function barsFor(
	{current, labelOf}: Values,
	shown: readonly number[],
	amounts: readonly Amount[],
	columns: number,
): ValueBarsProps {
	const figureWidth = largest(amounts.map(({words}) => words.length)) + 1;
	const labelWidth = Math.min(
		largest(shown.map((value) => labelOf(value).length)),
		columns - figureWidth - 3,
	);
	const most = largest(amounts.map(({size}) => size));
	return {
		rows: shown.map((value, row) => ({
			value,
			label: labelOf(value),
			share: most > 0 ? Math.max(0, amounts[row]!.size) / most : 0,
			figure: amounts[row]!.words,
			isCurrent: value === current,
		})),
		labelWidth,
		barWidth: clamp(columns - labelWidth - figureWidth - 3, 0, longestBar),
		figureWidth,
	};
}

/** If any figure has a mark, the others keep a place for it, so that the digits line up. */
function flipAmounts(figures: readonly Figure[]): Amount[] {
	const blank = figures.some(sizeMarkOf) ? ' ' : '';
	return figures.map((figure) => ({
		size: figure.flips ?? 0,
		words: figureText(figure, grouped) + (sizeMarkOf(figure) ?? blank),
	}));
}

export function valueCosts(state: State, setting: ListedSetting, {rows, columns}: Size): Costs {
	const {values} = setting;
	const count = Math.min(rows, clamp(affordableSolves(state), 3, mostBars));
	const shown = valuesAround(values, count, !values.isList);
	const after = (value: number): Outcome =>
		value === values.current ? state : values.choose(value);
	const figures = shown.map((value) => figureOf(state, after(value), setting));
	return {
		map: [],
		bars: barsFor(values, shown, flipAmounts(figures), columns),
		figures,
		jobs: jobsFor(figures.map((figure, row) => [figure, Math.abs(shown[row]! - values.current)])),
	};
}
