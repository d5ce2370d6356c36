// A layout is paid for twice: in the change to it, and in the change from it. So a playlist is planned as
// a whole. The idea is that the solver can place one caption exactly between two neighbours, by adding
// up what it gains from each. The search builds on that, and proves the result optimal where
// it can afford to try every layout.
//
// The planner uses four terms:
// - A *route* is a layout for each caption, in order. It is always a ring: a list that does not loop is
//   closed by its start and an end, which cannot move.
// - Its *cost* is its flips, and a penalty for wrong dots that outweighs them.
// - *Candidates* are layouts of one caption to choose from.
// - The *budget* counts work, and random numbers have a fixed seed, so a plan depends only on its input.
//
// improve-layouts.ts finds layouts, and reorder.ts an order. Both start from the best simple policy and
// never get worse. any-order.ts does the same for captions that keep no order.
import {checkEffort} from '../base/limits.js';
import {rotated} from '../base/lists.js';
import {sum} from '../base/numbers.js';
import type {FlipCount} from '../dots/bitmap.js';
import {draw, type TypesetLayout} from '../layout/layout.js';
import {
	alignedRun,
	changesOf,
	firstOfLoop,
	hasPins,
	withoutPins,
	type SignRun,
	type TypesetPlaylist,
} from '../layout/playlist.js';
import type {LayoutSummary, SpacedText} from '../layout/spaced-text.js';
import {
	baselinesOf,
	bestFixed,
	oneAtATime,
	type Baselines,
	type BestFixed,
} from '../savings/baselines.js';
import {
	allowsAnyOrder,
	countingOf,
	inAnyOrder,
	inListedOrder,
	type Counting,
} from '../savings/counting.js';
import {ordinaryOf, ordinaryRun, type Ordinary} from '../savings/ordinary.js';
import {wearOf} from '../savings/wear.js';
import {describeChange} from '../solver/solve.js';
import type {Alignment} from '../typesetting/alignment.js';
import {isElastic} from '../typesetting/caption.js';
import {planAnyOrder} from './any-order.js';
import {centred, tidied} from './finish.js';
import {layoutsOfRoute, orderOf} from './route.js';
import {
	checkOrder,
	planPlainLetters,
	type PlanOptions,
	type SearchShares,
	type Shares,
} from './stages.js';
import {planElasticLetters} from './widen-letters.js';

/** A caption's layout, and the flips of changing to it. */
export interface PlanStep extends SpacedText, FlipCount {
	/** When reordered: the caption's place in the given list, from 0. */
	readonly index?: number;
	readonly wrongDots?: number;
}

export interface Plan extends Shares {
	readonly flips: number;
	/** True if no plan that keeps the pins is better; false if this is only the best found. */
	readonly optimal: boolean;
	readonly steps: PlanStep[];
	/** The totals of signs that follow each policy all along, in the given order. */
	readonly baselines: Baselines & {readonly oneAtATime: number};
	readonly bestFixed: BestFixed & {readonly wrongDots?: number};
	/** The sign against which the saving is stated. With no alignment anywhere, it is `bestFixed`. */
	readonly ordinary: {readonly flips: number};
	/** The flips of the dot that flips the most. */
	readonly busiestDot: {readonly planned: number; readonly bestFixed: number};
	/** On a sign with stuck dots: the wrong dots of all captions. */
	readonly wrongDots?: number;
	/**
	 * A lap of these layouts in any order, and of the ordinary sign, whose free lines take the alignment that is
	 * cheapest then. Unset for one caption, and where a caption has several pages.
	 */
	readonly anyOrder?: {
		readonly flips: number;
		readonly ordinaryFlips: number;
		readonly alignment: Alignment;
	};
	/** Set if it was planned for that figure. Its other flips are still those of the listed order. */
	readonly forAnyOrder?: true;
}

/** A plan whose steps also describe their lines. */
export interface PlanWithLines extends Plan {
	readonly steps: (PlanStep & LayoutSummary)[];
}

/** The figures that a saving is stated with, all counted in one way. */
export interface Figures {
	readonly counting: Counting;
	readonly flips: number;
	readonly busiestDot: number;
	readonly baselines: Plan['baselines'];
	readonly bestFixed: BestFixed;
	readonly ordinary: Ordinary & {readonly busiestDot: number; readonly wrongDots?: number};
}

/** Its own figures are counted in the order that it was planned for. Every claim is made with those. */
export interface PlanResult extends Figures, Pick<SearchShares, 'ordinaryReordered'> {
	/** The figures, as JSON and the library give them. */
	readonly plan: PlanWithLines;
	/** The layout of each of its steps. */
	readonly layouts: readonly TypesetLayout[];
	/** The ordinary sign of `plan.anyOrder`. */
	readonly ordinaryInAnyOrder?: Ordinary;
}

function wrongDotsIn(
	{sign}: TypesetPlaylist,
	layouts: readonly TypesetLayout[],
): {wrongDots?: number} {
	return sign.stuck ? {wrongDots: sum(layouts.map((layout) => draw(sign, layout).wrongDots!))} : {};
}

interface Searched extends SearchShares {
	readonly layouts: readonly TypesetLayout[];
	/** The place of each layout's caption in the given list. */
	readonly order: readonly number[];
	readonly isOptimal: boolean;
}

function searchInOrder(
	list: TypesetPlaylist,
	greedy: readonly TypesetLayout[],
	options: PlanOptions,
): Searched {
	const {captions, start} = list;
	const cut = start ? 0 : firstOfLoop(list);
	const searched = {...list, captions: rotated(captions, cut)};
	const search = captions.some(isElastic) ? planElasticLetters : planPlainLetters;
	const {route: found, ...rest} = search(searched, rotated(greedy, cut), options);
	// One caption already follows the solver's tie rule.
	const route = captions.length === 1 ? found : centred(tidied(found));

	// A loop is given back from the caption that was first in the list.
	const searchedOrder = orderOf(route).map((index) => (index + cut) % captions.length);
	const first = start ? 0 : searchedOrder.indexOf(0);
	return {
		...rest,
		order: rotated(searchedOrder, first),
		layouts: rotated(layoutsOfRoute(searched, route), first),
	};
}

/** In a loop of this many captions, each already follows or precedes every other. */
const mostInOneLoop = 3;

function searchAnyOrder(list: TypesetPlaylist, options: PlanOptions): Searched {
	const loop = {...list, start: undefined};
	if (list.captions.length <= mostInOneLoop) return searchInOrder(loop, oneAtATime(loop), options);
	const {route, isOptimal} = planAnyOrder(loop, options);
	return {layouts: layoutsOfRoute(loop, route), order: orderOf(route), isOptimal};
}

function figuresOf(ours: SignRun, greedy: readonly TypesetLayout[], counting: Counting): Figures {
	const {list} = ours;
	const baselines = {
		...baselinesOf(list, counting),
		oneAtATime: counting.flipsOf({list, layouts: greedy}),
	};
	const ordinary = ordinaryOf(list, counting);
	const theirs = ordinaryRun(list, ordinary.fallback);
	return {
		counting,
		flips: counting.flipsOf(ours),
		busiestDot: counting.wearOf(ours).busiest,
		baselines,
		bestFixed: bestFixed(baselines),
		ordinary: {
			...ordinary,
			busiestDot: counting.wearOf(theirs).busiest,
			...wrongDotsIn(list, theirs.layouts),
		},
	};
}

/**
 * Lays out all captions together: for the fewest wrong dots, and then the fewest flips in total. The
 * result keeps every pin, and depends only on the arguments. Without pins, it is never worse than the ordinary sign.
 */
export function planPlaylist(list: TypesetPlaylist, options: PlanOptions = {}): PlanResult {
	checkEffort(options.effort ?? 1);
	checkOrder(options);

	const greedy = oneAtATime(list);
	const {layouts, order, isOptimal, ordinaryReordered, ...shares} = options.anyOrder
		? searchAnyOrder(list, options)
		: searchInOrder(list, greedy, options);
	const steps = Array.from(changesOf(list, layouts), ([before, after], position) => ({
		...(options.reorder && {index: order[position]!}),
		...describeChange(before, after),
	}));

	const ours = {list, layouts};
	const freeGreedy = hasPins(list) ? oneAtATime(withoutPins(list)) : greedy;
	const listed = figuresOf(ours, freeGreedy, inListedOrder);
	const counting = countingOf(list, options);
	const rival = alignedRun(list, listed.bestFixed.alignment);
	const ordinaryInAnyOrder = allowsAnyOrder(list) ? ordinaryOf(list, inAnyOrder) : undefined;
	const plan: PlanWithLines = {
		flips: listed.flips,
		optimal: isOptimal,
		steps,
		baselines: listed.baselines,
		bestFixed: {...listed.bestFixed, ...wrongDotsIn(list, rival.layouts)},
		ordinary: {flips: listed.ordinary.flips},
		busiestDot: {planned: listed.busiestDot, bestFixed: wearOf(rival).busiest},
		...wrongDotsIn(list, layouts),
		...shares,
		...(ordinaryInAnyOrder && {anyOrder: anyOrderFigures(ours, ordinaryInAnyOrder)}),
		...(counting.isAnyOrder && {forAnyOrder: true}),
	};
	const figures = counting.isAnyOrder ? figuresOf(ours, freeGreedy, counting) : listed;
	return {...figures, plan, layouts, ordinaryInAnyOrder, ordinaryReordered};
}

function anyOrderFigures(
	ours: SignRun,
	{flips, fallback, alignments: used}: Ordinary,
): Plan['anyOrder'] {
	return {
		flips: inAnyOrder.flipsOf(ours),
		ordinaryFlips: flips,
		alignment: used.length === 1 ? used[0]! : fallback,
	};
}
