// Of the many routes that cost the same, the one that looks best.
import {smallest} from '../base/numbers.js';
import type {Box} from '../dots/bitmap.js';
import {tidiestBetween} from './between.js';
import {costBetween, placeLine, withLines, type Placed, type PlacedLine} from './placed.js';
import type {Route} from './route.js';
import {neighboursOf} from './settle.js';

/** Gives each caption the solver's tie rule between its neighbours, which never costs a flip. */
export function tidied(seed: Route): Route {
	const route = [...seed];
	for (const [position, placed] of route.entries())
		route[position] = tidiestBetween(placed, neighboursOf(route, position));
	return route;
}

function boxKey({top, left, rows, columns}: Box): string {
	return [top, left, rows, columns].join();
}

/** The different boxes that the playlist's lines stand in. */
function boxesOf(route: Route): Box[] {
	const boxes = route.flatMap(({caption}) =>
		caption.index === undefined ? [] : caption.lines.map(({box}) => box),
	);
	return [...new Map(boxes.map((box) => [boxKey(box), box])).values()];
}

/** How far a line can slide to the left and to the right. */
function slackOf({line: {leeway}, starts, widened}: PlacedLine): {left: number; right: number} {
	const {floors, ceilings, mostFirstShift} = leeway;
	const shifts = starts.map((start, glyph) => start - leeway.starts[glyph]!);
	// The end of the line has a floor and a ceiling too.
	shifts.push(shifts.at(-1)! + Number(widened.includes(starts.length - 1)));
	return {
		left: Math.min(shifts[0]!, smallest(shifts.map((shift, glyph) => shift - floors[glyph]!))),
		right: Math.min(
			mostFirstShift - shifts[0]!,
			smallest(shifts.map((shift, glyph) => ceilings[glyph]! - shift)),
		),
	};
}

/** The slide that brings these lines together to their edge, or else to the middle. */
function idealSlide(lines: readonly PlacedLine[]): number {
	const slacks = lines.map(slackOf);
	const left = smallest(slacks.map((slack) => slack.left));
	const right = smallest(slacks.map((slack) => slack.right));
	const used = new Set(lines.map(({line}) => line.leeway.alignment));
	if (used.has('left')) return used.size === 1 ? -left : 0;
	if (used.has('right')) return used.size === 1 ? right : 0;
	return Math.floor((right - left) / 2);
}

function slid({line, starts, widened}: PlacedLine, columns: number): PlacedLine {
	return placeLine(
		line,
		starts.map((start) => start + columns),
		widened,
	);
}

/** Slides some lines of all captions together, as near to their ideal place as costs nothing. */
function centreLines(route: Route, isChosen: (box: Box) => boolean): Route {
	const isSliding = ({caption}: Placed, {line}: PlacedLine): boolean =>
		caption.index !== undefined && isChosen(line.box);
	const ideal = idealSlide(
		route.flatMap((placed) => placed.lines.filter((line) => isSliding(placed, line))),
	);
	const moved = (position: number, columns: number): Placed => {
		const placed = route.at(position)!;
		return withLines(placed, (line) => (isSliding(placed, line) ? slid(line, columns) : line));
	};

	for (let columns = ideal; columns !== 0; columns -= Math.sign(ideal)) {
		const isFree = route.every(
			(placed, position) =>
				costBetween(moved(position - 1, columns), moved(position, columns)) ===
				costBetween(route.at(position - 1)!, placed),
		);
		if (isFree) return route.map((_, position) => moved(position, columns));
	}

	return route;
}

/** Centres the lines of each width together, and then, if there are several boxes, those of each box. */
export function centred(seed: Route): Route {
	const boxes = boxesOf(seed);
	const haveSameColumns = (one: Box, other: Box): boolean =>
		one.left === other.left && one.columns === other.columns;
	let route = seed;
	for (const box of boxes) {
		if (boxes.find((other) => haveSameColumns(other, box)) === box)
			route = centreLines(route, (other) => haveSameColumns(other, box));
	}

	if (boxes.length === 1) return route;
	for (const box of boxes) route = centreLines(route, (other) => boxKey(other) === boxKey(box));
	return route;
}
