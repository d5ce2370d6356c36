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
// layout-search.ts finds layouts, and reorder.ts an order. Both start from the best simple policy and
// never get worse.
import {InputError} from '../base/errors.js';
import {sum} from '../base/numbers.js';
import type {FlipCount} from '../dots/flips.js';
import {draw} from '../layout/draw.js';
import type {Layout} from '../layout/layout.js';
import type {LayoutSummary, SpacedText} from '../layout/spaced-text.js';
import {bestFixed, type Baselines, type BestFixed} from '../savings/baselines.js';
import {describeChange} from '../solver/solve.js';
import {chooseLayouts} from './choose-layouts.js';
import {
	aligned,
	busiestDot,
	mapChanges,
	oneAtATime,
	playlistBaselines,
	totalFlips,
	type TypesetPlaylist,
} from './playlist.js';
import type {PlanOptions, Shares} from './stages.js';

/** A caption's layout, and the flips of changing to it. */
export interface PlanStep extends SpacedText, FlipCount {
	/** When reordered: the caption's place in the given list, from 0. */
	readonly index?: number;
	readonly wrongDots?: number;
}

export interface Plan extends Shares {
	readonly flips: number;
	/** True if no plan is better; false if this is only the best found. */
	readonly optimal: boolean;
	readonly steps: PlanStep[];
	/** The totals of signs that follow each policy all along, in the given order. */
	readonly baselines: Baselines & {readonly oneAtATime: number};
	readonly bestFixed: BestFixed & {readonly wrongDots?: number};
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
	readonly layouts: readonly Layout[];
}

const maxEffort = 1000;

export function checkEffort(effort: number): void {
	if (!(effort > 0 && effort <= maxEffort)) {
		throw new InputError(`the effort is ${effort}; it must be above 0 and at most ${maxEffort}`);
	}
}

function wrongDotsIn({sign}: TypesetPlaylist, layouts: readonly Layout[]): {wrongDots?: number} {
	return sign.stuck ? {wrongDots: sum(layouts.map((layout) => draw(sign, layout).wrongDots!))} : {};
}

/**
 * Lays out all captions together: for the fewest wrong dots, and then the fewest flips in total. The
 * result is never worse than a baseline, and depends only on the arguments.
 */
export function planPlaylist(list: TypesetPlaylist, options: PlanOptions = {}): PlanResult {
	const {effort = 1, reorder} = options;
	checkEffort(effort);

	const greedy = oneAtATime(list);
	const {order, layouts, isOptimal, ...shares} = chooseLayouts(list, greedy, options);
	const steps = mapChanges(list, layouts, describeChange).map((change, position) => ({
		...(reorder && {index: order[position]!}),
		...change,
	}));

	const baselines = {...playlistBaselines(list), oneAtATime: totalFlips(list, greedy)};
	const rival = aligned(list, bestFixed(baselines).alignment);
	const plan = {
		flips: sum(steps.map(({flips}) => flips)),
		optimal: isOptimal,
		steps,
		baselines,
		bestFixed: {...bestFixed(baselines), ...wrongDotsIn(list, rival)},
		busiestDot: {planned: busiestDot(list, layouts), bestFixed: busiestDot(list, rival)},
		...wrongDotsIn(list, layouts),
		...shares,
	};
	return {plan, layouts};
}
