import type {Baselines} from '../baselines.js';
import {countLit, type Bitmap} from '../bitmap.js';
import {attempt, checkAll, InputError, type Place} from '../errors.js';
import {countFlips, type FlipCount} from '../flips.js';
import {blankLayout, type Layout, type Rules} from '../layout.js';
import {checkLimit} from '../limits.js';
import {sum} from '../numbers.js';
import {fittingGlyphs} from '../rules.js';
import {drawStart} from '../solve.js';
import {quoted} from '../text.js';
import {mapChanges, type Course, type Route} from './course.js';
import {alignedRoute, oneAtATimeRoute} from './policies.js';
import {searchRoute} from './search.js';

export interface Playlist extends Rules {
	readonly captions: readonly string[];
	/** Whether the first caption follows the last. The flips are then those of one lap. */
	readonly loop?: boolean;
	/** What the sign shows at first, if not blank. A loop has no start, and ignores this. */
	readonly from?: Layout | Bitmap;
}

export interface PlanOptions {
	/** Scales the work that the search may do. The default is 1. */
	readonly effort?: number;
	/** Called with the share of that work done so far, from 0 to 1. A search may end early. */
	readonly onProgress?: (fraction: number) => void;
}

/** A caption's layout, and the flips of changing to it. */
export interface PlanStep extends Layout, FlipCount {}

export interface Plan {
	readonly flips: number;
	/** True if no plan has fewer flips; false if this is only the best found. */
	readonly optimal: boolean;
	readonly steps: PlanStep[];
	/** The totals of signs that follow each policy all along. */
	readonly baselines: Baselines & {readonly oneAtATime: number};
}

const maxEffort = 1000;

/** Runs `action`, and has its input error name the caption and its place. */
export function atCaption<T>(place: Place, text: string, action: () => T): T {
	const result = attempt(action);
	if (result instanceof InputError)
		throw new InputError(`${quoted(text)}: ${result.reason}`, place);
	return result;
}

export function courseOf({captions, loop, from = blankLayout, ...rules}: Playlist): Course {
	const start = drawStart(rules, loop ? blankLayout : from);
	checkLimit('captions', captions.length);
	return {
		rules,
		captions: checkAll(captions, (text, index) =>
			atCaption({source: `caption ${index + 1}`}, text, () => fittingGlyphs(rules, text)),
		),
		start: loop ? undefined : start,
	};
}

/**
 * Lays out all captions together for the fewest flips in total. The result is never worse than a
 * baseline, and depends only on the arguments.
 *
 * @throws InputError naming every caption that cannot be shown.
 */
export function plan(playlist: Playlist, {effort = 1, onProgress}: PlanOptions = {}): Plan {
	if (!(effort > 0 && effort <= maxEffort)) {
		throw new InputError(`the effort is ${effort}; it must be above 0 and at most ${maxEffort}`);
	}

	const course = courseOf(playlist);
	const [centred, left] = [alignedRoute(course, 'centred'), alignedRoute(course, 'left')];
	const oneAtATime = oneAtATimeRoute(course);
	const {route, isOptimal} = searchRoute(course, [oneAtATime, centred, left], effort, onProgress);
	const flipsOf = (other: Route): number =>
		sum(mapChanges(course, other, (before, after) => countFlips(before, after).flips));

	return {
		flips: flipsOf(route),
		optimal: isOptimal,
		steps: mapChanges(course, route, countFlips).map((count, index) => ({
			text: playlist.captions[index]!,
			spacings: [...route[index]!],
			...count,
		})),
		baselines: {
			centred: flipsOf(centred),
			left: flipsOf(left),
			redraw: sum(
				mapChanges(course, centred, (before, after) => countLit(before) + countLit(after)),
			),
			oneAtATime: flipsOf(oneAtATime),
		},
	};
}
