// Chooses among the places where a text may be broken, for lines and for pages.
import {highestThat, range} from '../base/numbers.js';
import type {Break} from './breaks.js';
import type {MeasuredText, Span} from './measured-text.js';

/** A line's characters, and the break that ends it. */
export type BrokenSpan = Span & Break;

/** Some of a text, and the places at which it may be broken. */
export interface Passage {
	readonly text: MeasuredText;
	readonly start: number;
	/** In order. The last is its end. */
	readonly breaks: readonly Break[];
}

/** One more line or page weighs more than all the penalties of a caption together. */
const lineCost = 1e9;
/** A page that ends inside a word is worse than several more pages. */
const splitWordCost = 100 * lineCost;

function startOf({start, breaks}: Passage, index: number): number {
	return index === 0 ? start : breaks[index - 1]!.next;
}

/** A line may end at the breaks from `first` up to, but not including, the index that this gives. */
function reachOf(passage: Passage, first: number, width: number): number {
	const {text, breaks} = passage;
	const start = startOf(passage, first);
	let reach = first;
	while (reach < breaks.length) {
		const {end, hasHyphen, isForced} = breaks[reach]!;
		if (text.widthOf({start, end, hasHyphen}) > width) break;
		reach++;
		if (isForced) break;
	}

	return reach;
}

/** Fills each line as far as it will go, which gives the fewest. Infinite if some piece is too wide. */
export function countLines(passage: Passage, width: number): number {
	let count = 0;
	for (let first = 0; first < passage.breaks.length; count++) {
		const reach = reachOf(passage, first, width);
		if (reach === first) return Infinity;
		first = reach;
	}

	return count;
}

/** The least width at which so many lines hold a passage. Infinite if more are forced. */
export function leastWidth(passage: Passage, count: number): number {
	const {text, start, breaks} = passage;
	const widest = Math.max(0, text.widthOf({...breaks.at(-1)!, start}));
	const width = highestThat(widest, (each) => countLines(passage, each) > count) + 1;
	return width > widest ? Infinity : width;
}

interface Division {
	readonly cost: number;
	/** The index of the break that ends each line or page. */
	readonly ends: readonly number[];
}

/** A shortest path through the breaks, found from the end. In a tie, the earlier parts are the longer. */
function cheapestDivision(
	breaks: readonly Break[],
	reachFrom: (first: number) => number,
	costOf: (end: Break) => number,
): Division {
	const costFrom = [...breaks.map(() => Infinity), 0];
	const endFrom = range(breaks.length);
	for (let first = breaks.length - 1; first >= 0; first--) {
		for (let end = reachFrom(first) - 1; end >= first; end--) {
			const cost = costOf(breaks[end]!) + costFrom[end + 1]!;
			if (cost >= costFrom[first]!) continue;
			costFrom[first] = cost;
			endFrom[first] = end;
		}
	}

	const ends: number[] = [];
	for (let first = 0; first < breaks.length; first = endFrom[first]! + 1)
		ends.push(endFrom[first]!);
	return {cost: costFrom[0]!, ends};
}

function costOfLine({penalty = 0}: Break): number {
	return lineCost + penalty;
}

/** The fewest lines; of those, the ones with the best breaks; and of those, the most even. Every piece must fit. */
export function breakLines(passage: Passage, width: number): BrokenSpan[] {
	const {breaks} = passage;
	const within = (limit: number): Division =>
		cheapestDivision(breaks, (first) => reachOf(passage, first, limit), costOfLine);
	const best = within(width);
	const {ends} = within(highestThat(width, (limit) => within(limit).cost > best.cost) + 1);
	return ends.map((end, line) => ({
		...breaks[end]!,
		start: startOf(passage, (ends[line - 1] ?? -1) + 1),
	}));
}

/** The lines of each page. A page ends between words if it can. Every piece must fit. */
export function breakPages(passage: Passage, width: number, linesPerPage: number): BrokenSpan[][] {
	const {text, breaks} = passage;
	const lineReach = range(breaks.length + 1).map((first) => reachOf(passage, first, width));
	const pageReach = (first: number): number =>
		range(linesPerPage).reduce((index) => lineReach[index]!, first);
	const costOfPage = (end: Break): number =>
		costOfLine(end) + (end.isBetweenWords ? 0 : splitWordCost);

	const {ends} = cheapestDivision(breaks, pageReach, costOfPage);
	return ends.map((end, page) => {
		const first = (ends[page - 1] ?? -1) + 1;
		return breakLines(
			{text, start: startOf(passage, first), breaks: breaks.slice(first, end + 1)},
			width,
		);
	});
}
