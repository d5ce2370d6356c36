// How the flips of a list are counted: in the order in which it is listed, or in any order.
//
// In any order, each change goes to any other caption, all equally likely. A lap is as many such changes as there
// are captions. So with n captions, a dot that is lit in c of them adds 2c(n - c) / (n - 1) flips to a lap.
import {largest, range, sum} from '../base/numbers.js';
import {createRandom, shuffled} from '../base/random.js';
import {countFlips, forEachLit, type Bitmap} from '../dots/bitmap.js';
import {redrawFlips} from '../dots/sign.js';
import {draw} from '../layout/layout.js';
import {changesOf, totalFlips, type SignRun, type TypesetPlaylist} from '../layout/playlist.js';
import {wearOf, type Wear} from './wear.js';

export interface Counting {
	readonly isAnyOrder: boolean;
	readonly flipsOf: (run: SignRun) => number;
	/** The flips of the change to each caption. In any order these are means, and are not rounded. */
	readonly stepFlipsOf: (run: SignRun) => number[];
	readonly wearOf: (run: SignRun) => Wear;
	/** The flips of a sign that is cleared before each caption. */
	readonly redrawFlipsOf: (run: SignRun) => number;
}

function redrawFlipsOf({list, layouts}: SignRun): number {
	const changes = changesOf(list, layouts);
	return sum(Array.from(changes, ([before, {dots}]) => redrawFlips(before, dots, list.sign.stuck)));
}

export const inListedOrder: Counting = {
	isAnyOrder: false,
	flipsOf: totalFlips,
	stepFlipsOf: ({list, layouts}) =>
		Array.from(changesOf(list, layouts), ([before, {dots}]) => countFlips(before, dots).flips),
	wearOf,
	redrawFlipsOf,
};

/** In how many captions each dot is lit, row after row. */
export function litCountsOf({list: {sign}, layouts}: SignRun): Uint32Array {
	const counts = new Uint32Array(sign.rows * sign.columns);
	for (const layout of layouts)
		forEachLit(draw(sign, layout).dots, (row, column) => counts[row * sign.columns + column]!++);
	return counts;
}

/** The flips of the changes from some dots to each of the captions that were counted. */
export function flipsToEach(
	dots: Bitmap,
	litCounts: Uint32Array,
	captions: number,
	allLit = sum(litCounts),
): number {
	let flips = allLit;
	forEachLit(dots, (row, column) => {
		flips += captions - 2 * litCounts[row * dots.columns + column]!;
	});
	return flips;
}

export function flipsInAnyOrder(litCounts: Uint32Array, captions: number): number {
	const differingPairs = litCounts.reduce((pairs, lit) => pairs + lit * (captions - lit), 0);
	return Math.round((2 * differingPairs) / (captions - 1));
}

/** The list must have at least two captions. */
export const inAnyOrder: Counting = {
	isAnyOrder: true,
	flipsOf: (run) => flipsInAnyOrder(litCountsOf(run), run.layouts.length),
	stepFlipsOf(run) {
		const {list, layouts} = run;
		const counts = litCountsOf(run);
		const allLit = sum(counts);
		return layouts.map(
			(layout) =>
				flipsToEach(draw(list.sign, layout).dots, counts, layouts.length, allLit) /
				(layouts.length - 1),
		);
	},
	wearOf(run) {
		const {length} = run.layouts;
		const counts = litCountsOf(run).map((lit) =>
			Math.round((2 * lit * (length - lit)) / (length - 1)),
		);
		return {counts, busiest: largest(counts)};
	},
	redrawFlipsOf: ({list, layouts}) => redrawFlipsOf({list: {...list, start: undefined}, layouts}),
};

/** The pages of one caption must follow each other, and one caption has no other to change to. */
export function allowsAnyOrder({captions}: TypesetPlaylist): boolean {
	return captions.length > 1 && captions.every(({page}) => !page);
}

export function countingOf(
	list: TypesetPlaylist,
	{anyOrder}: {readonly anyOrder?: boolean},
): Counting {
	return anyOrder && allowsAnyOrder(list) ? inAnyOrder : inListedOrder;
}

function shuffleOf(count: number, lap: number): number[] {
	return shuffled(range(count), createRandom(lap + 1));
}

/** The captions of one lap in a seeded shuffle. It never starts with the one that ended the lap before. */
export function shuffledLap(count: number, lap: number): number[] {
	if (count < 3) return range(count);
	const order = shuffleOf(count, lap);
	return order[0] === shuffleOf(count, lap - 1).at(-1)
		? [order[1]!, order[0]!, ...order.slice(2)]
		: order;
}
