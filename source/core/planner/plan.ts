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
// never get worse.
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
	totalFlips,
	withoutPins,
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
import {ordinaryOf, ordinaryRun, type Ordinary} from '../savings/ordinary.js';
import {wearOf} from '../savings/wear.js';
import {describeChange} from '../solver/solve.js';
import {isElastic} from '../typesetting/caption.js';
import {centred, tidied} from './finish.js';
import {layoutsOfRoute, orderOf} from './route.js';
import {planPlainLetters, type PlanOptions, type Shares} from './stages.js';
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
}

/** A plan whose steps also describe their lines. */
export interface PlanWithLines extends Plan {
	readonly steps: (PlanStep & LayoutSummary)[];
}

export interface PlanResult {
	/** The figures, as JSON and the library give them. */
	readonly plan: PlanWithLines;
	/** The layout of each of its steps. */
	readonly layouts: readonly TypesetLayout[];
	readonly ordinary: Ordinary & {readonly busiestDot: number; readonly wrongDots?: number};
}

function wrongDotsIn(
	{sign}: TypesetPlaylist,
	layouts: readonly TypesetLayout[],
): {wrongDots?: number} {
	return sign.stuck ? {wrongDots: sum(layouts.map((layout) => draw(sign, layout).wrongDots!))} : {};
}

/**
 * Lays out all captions together: for the fewest wrong dots, and then the fewest flips in total. The
 * result keeps every pin, and depends only on the arguments. Without pins, it is never worse than the ordinary sign.
 */
export function planPlaylist(list: TypesetPlaylist, options: PlanOptions = {}): PlanResult {
	const {captions, start} = list;
	checkEffort(options.effort ?? 1);

	const greedy = oneAtATime(list);
	const cut = start ? 0 : firstOfLoop(list);
	const searched = {...list, captions: rotated(captions, cut)};
	const search = captions.some(isElastic) ? planElasticLetters : planPlainLetters;
	const {route: found, isOptimal, ...shares} = search(searched, rotated(greedy, cut), options);
	// One caption already follows the solver's tie rule.
	const route = captions.length === 1 ? found : centred(tidied(found));

	// A loop is given back from the caption that was first in the list.
	const searchedOrder = orderOf(route).map((index) => (index + cut) % captions.length);
	const first = start ? 0 : searchedOrder.indexOf(0);
	const order = rotated(searchedOrder, first);
	const layouts = rotated(layoutsOfRoute(searched, route), first);
	const steps = Array.from(changesOf(list, layouts), ([before, after], position) => ({
		...(options.reorder && {index: order[position]!}),
		...describeChange(before, after),
	}));

	const freeGreedy = hasPins(list) ? oneAtATime(withoutPins(list)) : greedy;
	const baselines = {...baselinesOf(list), oneAtATime: totalFlips({list, layouts: freeGreedy})};
	const rival = alignedRun(list, bestFixed(baselines).alignment);
	const ordinary = ordinaryOf(list);
	const theirs = ordinaryRun(list, ordinary.fallback);
	const plan = {
		flips: sum(steps.map(({flips}) => flips)),
		optimal: isOptimal,
		steps,
		baselines,
		bestFixed: {...bestFixed(baselines), ...wrongDotsIn(list, rival.layouts)},
		ordinary: {flips: ordinary.flips},
		busiestDot: {planned: wearOf({list, layouts}).busiest, bestFixed: wearOf(rival).busiest},
		...wrongDotsIn(list, layouts),
		...shares,
	};
	return {
		plan,
		layouts,
		ordinary: {
			...ordinary,
			busiestDot: wearOf(theirs).busiest,
			...wrongDotsIn(list, theirs.layouts),
		},
	};
}
