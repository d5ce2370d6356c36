// A layout is paid for twice: in the change to it, and in the change from it. So a playlist is planned as
// a whole. The idea is that the solver can place one caption exactly between two neighbours, by adding
// up what it gains from each. The search does that over and over, and proves the result optimal where
// it can afford to try every layout.
//
// Four words carry it:
// - A *route* is a layout for each caption, in order. It is always a ring: a list that does not loop is
//   closed by its start and an end, which cannot move.
// - Its *cost* is its flips, and a penalty for wrong dots that outweighs them.
// - *Candidates* are layouts of one caption to choose from.
// - The *budget* counts work, and random numbers have a fixed seed, so a plan depends only on its input.
//
// search.ts finds layouts, and reorder.ts an order. Both start from the best simple policy and never
// get worse.
import {InputError} from '../base/errors.js';
import {sum} from '../base/numbers.js';
import {countFlips, type FlipCount} from '../dots/flips.js';
import {wrongDotsOf, type Layout} from '../layout/layout.js';
import {bestFixed, type Baselines, type BestFixed} from '../savings/baselines.js';
import {centred, tidied} from './finish.js';
import {
	aligned,
	busiestDot,
	checkPlaylist,
	mapChanges,
	oneAtATime,
	playlistBaselines,
	totalFlips,
	type CheckedPlaylist,
	type Layouts,
	type Playlist,
} from './playlist.js';
import {inOrder, layoutsOfRoute} from './routes.js';
import {search, type PlanOptions, type Shares} from './stages.js';

/** A caption's layout, and the flips of changing to it. */
export interface PlanStep extends Layout, FlipCount {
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

const maxEffort = 1000;

export function checkEffort(effort: number): void {
	if (!(effort > 0 && effort <= maxEffort)) {
		throw new InputError(`the effort is ${effort}; it must be above 0 and at most ${maxEffort}`);
	}
}

function wrongDotsIn({rules, captions}: CheckedPlaylist, layouts: Layouts): {wrongDots?: number} {
	return rules.stuck
		? {
				wrongDots: sum(
					captions.map((glyphs, index) => wrongDotsOf(rules, glyphs, layouts[index]!).wrongDots!),
				),
			}
		: {};
}

/**
 * Lays out all captions together: for the fewest wrong dots, and then the fewest flips in total. The
 * result is never worse than a baseline, and depends only on the arguments.
 *
 * @throws InputError naming every caption that cannot be shown.
 */
export function plan(playlist: Playlist, options: PlanOptions = {}): Plan {
	const {effort = 1, reorder} = options;
	checkEffort(effort);

	const list = checkPlaylist(playlist);
	const greedy = oneAtATime(list);
	const {route, isOptimal, ...shares} = search(playlist, list, greedy, options);
	// One caption already follows the solver's tie rule.
	const {order, layouts} = layoutsOfRoute(
		list.captions.length === 1 ? route : centred(tidied(route)),
	);
	const ordered = inOrder(list, order);
	const steps = mapChanges(ordered, layouts, countFlips).map((count, position) => ({
		...(reorder && {index: order[position]!}),
		text: playlist.captions[order[position]!]!,
		spacings: [...layouts[position]!],
		...count,
		...wrongDotsOf(list.rules, ordered.captions[position]!, layouts[position]!),
	}));

	const baselines = {...playlistBaselines(list), oneAtATime: totalFlips(list, greedy)};
	const rival = aligned(list, bestFixed(baselines).alignment);
	return {
		flips: sum(steps.map(({flips}) => flips)),
		optimal: isOptimal,
		steps,
		baselines,
		bestFixed: {...bestFixed(baselines), ...wrongDotsIn(list, rival)},
		busiestDot: {planned: busiestDot(ordered, layouts), bestFixed: busiestDot(list, rival)},
		...wrongDotsIn(ordered, layouts),
		...shares,
	};
}
