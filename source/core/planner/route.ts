// A route: its cost, and how it is made from layouts and turned back into them.
// plan.ts explains the planner's terms.
import {smallest, sum} from '../base/numbers.js';
import {wholeBox, type Bitmap} from '../dots/bitmap.js';
import {joinArrangements, type Arrangement} from '../layout/arrangement.js';
import {arrangementAt, spacedLines, type TypesetLayout} from '../layout/layout.js';
import type {TypesetPlaylist} from '../layout/playlist.js';
import {fixedLeeway, leewayOf} from '../solver/leeway.js';
import {noPins, pinnedLines, type PinnedLine} from '../solver/pins.js';
import type {Caption} from '../typesetting/caption.js';
import {
	costBetween,
	createWorkspace,
	place,
	placeLine,
	planLine,
	type Placed,
	type PlacedLine,
	type PlannedCaption,
} from './placed.js';

/** A layout for each caption, in order. The first follows the last. */
export type Route = readonly Placed[];

/** What a search gives. */
export interface Found {
	readonly route: Route;
	/** Whether it is proved that no route is cheaper. */
	readonly isOptimal: boolean;
}

export function costOf(route: Route): number {
	return sum(route.map((placed, index) => costBetween(route.at(index - 1)!, placed)));
}

/** The place so many steps round a route. */
export function stepped({length}: readonly unknown[], position: number, steps: number): number {
	return (position + steps + length) % length;
}

export function cheapest(routes: readonly Route[]): Route {
	const costs = routes.map(costOf);
	return routes[costs.indexOf(smallest(costs))]!;
}

/** The flips of an average change. The searches scale their thresholds by it. */
export function meanFlips(route: Route): number {
	return (costOf(route) - 2 * sum(route.map(({penalty}) => penalty))) / route.length;
}

/** A glyph that is pinned in its wide form is planned as if that were its only form. */
const linesOf = (caption: Caption): PinnedLine[] => pinnedLines(caption, caption.pins ?? noPins);

/** Gives a function from layouts, which must keep their pins, to their route. All such routes share their captions. */
export function routeMaker(
	{sign, captions, start}: TypesetPlaylist,
	seed?: number,
): (layouts: readonly TypesetLayout[]) => Route {
	const workspace = createWorkspace(sign, seed);
	const planned = captions.map((caption, index): PlannedCaption => ({
		index,
		lines: linesOf(caption).map(({line, columns, wide}) =>
			planLine(workspace, line, leewayOf(line, columns), wide),
		),
		isEnd: false,
		workspace,
	}));
	// A list that does not loop is closed by two captions that cannot move: its start, as one glyph, and an end.
	const immovable = (pictures: readonly Bitmap[], isEnd: boolean): Placed => {
		const lines = pictures.map((dots) =>
			planLine(workspace, {box: wholeBox(sign), glyphs: [dots]}, fixedLeeway([0])),
		);
		return place(
			{index: undefined, lines, isEnd, workspace},
			lines.map((line) => placeLine(line, [0])),
		);
	};

	const first = start ? [immovable([start], false)] : [];
	const last = start ? [immovable([], true)] : [];
	return (layouts) => [
		...first,
		...planned.map((caption, index) =>
			place(
				caption,
				spacedLines(layouts[index]!).map(({starts, widened}, number) => {
					const line = caption.lines[number]!;
					return placeLine(
						line,
						starts,
						widened.filter((glyph) => !line.pinnedWide.includes(glyph)),
					);
				}),
			),
		),
		...last,
	];
}

/** The place in the playlist of each caption along a route. */
export function orderOf(route: Route): number[] {
	return route.flatMap(({caption}) => caption.index ?? []);
}

function arrangementOfLine(placed: PlacedLine): Arrangement {
	const {line, widened} = placed;
	return {
		...arrangementAt(line, placed),
		widened: [...line.pinnedWide, ...widened].sort((a, b) => a - b),
	};
}

export function layoutsOfRoute({captions}: TypesetPlaylist, route: Route): TypesetLayout[] {
	return route.flatMap(({caption: {index}, lines}) =>
		index === undefined
			? []
			: {
					caption: captions[index]!,
					...joinArrangements(lines.map(arrangementOfLine)),
				},
	);
}

/** A route's layouts in another order. Its ends stay. */
export function rearranged(route: Route, order: readonly number[]): Route {
	const byIndex = new Map(route.map((placed) => [placed.caption.index, placed]));
	let next = 0;
	return route.map((placed) =>
		placed.caption.index === undefined ? placed : byIndex.get(order[next++])!,
	);
}
