// What one choice of settings would cost. Each figure comes from really choosing that value.
import {hasShrunk, sizeOfText, type TextSize} from '../../../core/typesetting/text-size.js';
import type {Figure} from '../../../ui/heat-map.js';
import {flipsOf, ordinaryDots, ourDots} from '../../../ui/totals.js';
import {Refusal} from '../../model/bindings.js';
import {ordinaryAlignment, ordinaryInView} from '../../model/current-sign.js';
import {jobOf, outcomeOfPlan, planOf, worksOnRow, type PlanJob} from '../../model/list.js';
import {trialOf} from '../../model/next-change.js';
import type {Outcome, State} from '../../model/state.js';
import type {Setting} from './values.js';

/** A figure, and the plans that it still waits for. */
export interface Priced extends Figure {
	readonly estimateJob?: PlanJob;
	readonly exactJob?: PlanJob;
}

const mostKnownChanges = 2000;
const refused: Figure = {flips: null};

interface ChangeCost {
	readonly ours: number;
	readonly theirs: number;
	readonly size: TextSize | undefined;
}

const createTable = (): Map<string, ChangeCost | undefined> => new Map();

function trialCost(state: State): ChangeCost | undefined {
	const change = trialOf(state);
	return (
		change && {
			ours: flipsOf(ourDots(change)),
			theirs: flipsOf(ordinaryDots(change, ordinaryInView(state).alignment)),
			size: sizeOfText([change.to.caption]),
		}
	);
}

/** Costs are kept by the document that they are for, so a step along the values solves only those that come into view. */
function costOfChange(state: State): ChangeCost | undefined {
	const known = state.caches.of(createTable)();
	if (known.size > mostKnownChanges) known.clear();
	const key = state.caches.keyOf(state.document);
	if (!known.has(key)) known.set(key, trialCost(state));
	return known.get(key);
}

type Sizes = readonly (TextSize | undefined)[];

/** Text of another size has another number of dots, which has nothing to do with its spacing. */
function sizeChanges(now: Sizes, then: Sizes): Pick<Figure, 'isSmaller' | 'isLarger'> {
	const isSmaller = hasShrunk(now, then);
	return {isSmaller, isLarger: !isSmaller && hasShrunk(then, now)};
}

function changeFigure(state: State, chosen: State, isOrdinary: boolean): Figure {
	const cost = costOfChange(chosen);
	if (!cost) return refused;
	return {
		flips: isOrdinary ? cost.theirs : cost.ours,
		...sizeChanges([costOfChange(state)?.size], [cost.size]),
	};
}

function lapFigure(state: State, chosen: State, isOrdinary: boolean): Priced {
	const exactJob = jobOf(chosen);
	const estimateJob = jobOf(chosen, 'short');
	const exact = state.plans.get(exactJob.key);
	const outcome =
		exact ?? (chosen === state ? outcomeOfPlan(state) : state.plans.get(estimateJob.key));
	if (!outcome) return {estimateJob, exactJob};
	if ('failure' in outcome) return refused;
	// The flips of only some of the captions would look like a saving.
	if (outcome.leftOut.length > 0) return {flips: null, leftOut: outcome.leftOut.length};
	if (isOrdinary) return {flips: outcome.ordinaryFlips[ordinaryAlignment(chosen)]};

	const figure = {
		flips: outcome.flips,
		...sizeChanges(planOf(state)?.sizes ?? [], outcome.sizes),
	};
	return exact ? figure : {...figure, isEstimate: true, exactJob};
}

export function countsLap(state: State, {shows}: Pick<Setting, 'shows'>): boolean {
	return shows === 'lap' || shows === 'year' || worksOnRow(state);
}

/** The flips after a choice that was made in `state`. */
export function figureOf(state: State, chosen: Outcome, setting: Setting): Priced {
	if (chosen instanceof Refusal) return refused;
	const isOrdinary = setting.shows === 'ordinary flips';
	return countsLap(state, setting)
		? lapFigure(state, chosen, isOrdinary)
		: changeFigure(state, chosen, isOrdinary);
}

/** All estimates come before any exact figure. Both go outwards from the chosen value, which is at distance 0. */
export function jobsFor(
	figures: readonly (readonly [figure: Priced, distance: number])[],
): PlanJob[] {
	const outwards = figures.toSorted((a, b) => a[1] - b[1]).map(([figure]) => figure);
	return [
		...outwards.flatMap(({estimateJob}) => estimateJob ?? []),
		...outwards.flatMap(({exactJob}) => exactJob ?? []),
	];
}
