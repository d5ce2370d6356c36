// The whole search: its stages, and how they share the budget.
import {InputError} from '../base/errors.js';
import type {TypesetLayout} from '../layout/layout.js';
import {
	alignedRun,
	hasPins,
	totalFlips,
	withoutPins,
	type SignRun,
	type TypesetPlaylist,
} from '../layout/playlist.js';
import {bestFixed, type BestFixed} from '../savings/baselines.js';
import {ordinaryOf, ordinaryRun} from '../savings/ordinary.js';
import {keepingPins} from '../solver/solve.js';
import {alignments, type Alignment} from '../typesetting/alignment.js';
import {Budget, reportingBudget} from './budget.js';
import {improveLayouts} from './improve-layouts.js';
import {frozen} from './placed.js';
import {proofWork, proveLayouts} from './proof.js';
import {reorderCaptions} from './reorder.js';
import {
	cheapest,
	layoutsOfRoute,
	orderOf,
	rearranged,
	routeMaker,
	type Found,
	type Route,
} from './route.js';
import {settled} from './settle.js';
import {toured} from './tour.js';

export interface PlanOptions {
	/** Scales the work that the search may do. The default is 1. */
	readonly effort?: number;
	/** Lets the plan choose the order of the captions. */
	readonly reorder?: boolean;
	/** Plans for captions that come in any order. It does not go with `reorder`. */
	readonly anyOrder?: boolean;
	/** Another whole number gives the search other random numbers. The default is 0. */
	readonly seed?: number;
	/** Called with the share of that work done so far, from 0 to 1. A search may end early. */
	readonly onProgress?: (fraction: number) => void;
}

/** The options that can be saved, and sent to another thread. */
export type PlanSettings = Omit<PlanOptions, 'onProgress'>;

export function checkOrder({reorder, anyOrder}: PlanSettings): void {
	if (reorder && anyOrder)
		throw new InputError(
			'"reorder" does not go with "anyOrder", which keeps no order; leave one out',
		);
}

/** Whether the captions may leave their listed order, which would part the pages of one. */
export function needsWholeCaptions({reorder, anyOrder}: PlanSettings = {}): boolean {
	return reorder === true || anyOrder === true;
}

/** For a plan that was reordered: what the order alone achieves, and what the layouts alone do. */
export interface Shares {
	readonly bestFixedReordered?: BestFixed;
	readonly flipsInGivenOrder?: number;
}

export interface SearchShares extends Shares {
	/** The flips of the ordinary sign in its own best order. `bestFixedReordered` may have another alignment. */
	readonly ordinaryReordered?: number;
}

/** The work of a search for layouts at an effort of 1: for any list, and for each of its captions. */
const work = {base: 1.8e8, perCaption: 7e5};
/** The work of reordering, in such searches: for each fixed alignment, and for order and layouts together. */
const reorderShares = {fixed: 0.6, joint: 6};
/** A proof may take the work of this many searches. That of a loop can run far over its estimate. */
const proofShare = 3;
const idleRoundsPerEffort = 300;

/** The work of one search for layouts, and the rounds that may pass in it without a gain. */
export function allowanceOf(
	{captions}: TypesetPlaylist,
	effort: number,
): {unit: number; patience: number} {
	return {
		unit: effort * (work.base + work.perCaption * captions.length),
		patience: Math.ceil(effort * idleRoundsPerEffort),
	};
}

/** The best order that is found for layouts which stay as they are. */
function orderFor(route: Route, budget: Budget): number[] {
	const start = cheapest([route, toured(route)]).map(frozen);
	return orderOf(reorderCaptions(start, budget).route);
}

function flipsInOrder({list, layouts}: SignRun, order: readonly number[]): number {
	return totalFlips({list, layouts: order.map((caption) => layouts[caption]!)});
}

/**
 * A sign whose lines differ in their alignment needs a search of its own. That has its own work and random
 * numbers, so that the plan does not depend on it.
 */
function ordinaryReorderedOf(
	list: TypesetPlaylist,
	fixedReordered: Readonly<Record<Alignment, number>>,
	{effort = 1, seed}: PlanOptions,
): number {
	const {alignments: used, fallback} = ordinaryOf(list);
	if (used.length <= 1) return fixedReordered[used[0] ?? fallback];

	const run = ordinaryRun(list, fallback);
	const route = routeMaker(withoutPins(list), seed)(run.layouts);
	const budget = new Budget(allowanceOf(list, effort).unit * reorderShares.fixed);
	return flipsInOrder(run, orderFor(route, budget));
}

/** For a list without elastic letters. */
export function planPlainLetters(
	list: TypesetPlaylist,
	greedy: readonly TypesetLayout[],
	options: PlanOptions,
): Found & SearchShares {
	const {effort = 1, reorder, seed: randomSeed, onProgress} = options;
	const routeOf = routeMaker(list, randomSeed);

	const ordinary = alignments.map((fallback) =>
		routeOf(ordinaryRun(list, fallback).layouts.map((layout) => keepingPins(list.sign, layout))),
	);
	const {unit, patience} = allowanceOf(list, effort);
	const seed = cheapest([routeOf(greedy), ...ordinary]);
	const proof = proofWork(seed);
	const proofAllowance = proof <= proofShare * unit ? proofShare * unit : 0;
	const inOneOrder = unit + proofAllowance;
	const reordering = unit * (3 * reorderShares.fixed + reorderShares.joint) + inOneOrder;
	const budget = reportingBudget(inOneOrder + (reorder ? reordering : 0), onProgress);
	const inItsOrder = (route: Route): Found => {
		// Where a proof is quick, a long search would only delay it.
		const found = improveLayouts(route, budget.share(Math.min(unit, proof / 2)), patience);
		return found.isOptimal || proofAllowance === 0
			? found
			: proveLayouts(found.route, budget.share(proofAllowance));
	};

	const given =
		list.captions.length === 1 ? {route: routeOf(greedy), isOptimal: true} : inItsOrder(seed);
	if (!reorder) return given;

	// These orders are those of fixed alignments, which ignore pins.
	const freeRouteOf = hasPins(list) ? routeMaker(withoutPins(list), randomSeed) : routeOf;
	const fixedRuns = alignments.map((alignment) => alignedRun(list, alignment));
	const orders = fixedRuns.map(({layouts}) =>
		orderFor(freeRouteOf(layouts), budget.share(unit * reorderShares.fixed)),
	);
	const [left = 0, centred = 0, right = 0] = fixedRuns.map((run, index) =>
		flipsInOrder(run, orders[index]!),
	);
	const shares = {
		bestFixedReordered: bestFixed({left, centred, right}),
		ordinaryReordered: ordinaryReorderedOf(list, {left, centred, right}, options),
		flipsInGivenOrder: totalFlips({list, layouts: layoutsOfRoute(list, given.route)}),
	};
	if (list.captions.length === 1) return {...given, ...shares};

	const seeds = orders.map((order, index) => settled(rearranged(ordinary[index]!, order), budget));
	const joint = reorderCaptions(
		cheapest([given.route, ...seeds]),
		budget.share(unit * reorderShares.joint),
	);
	return {
		...shares,
		...(joint.isOptimal ? joint : {route: inItsOrder(joint.route).route, isOptimal: false}),
	};
}
