// Converts between a playlist's layouts and the planner's routes.
import {wholeBox, type Bitmap} from '../dots/bitmap.js';
import {joinArrangements} from '../layout/arrangement.js';
import {arrangementAt, spacedLines, type Layout} from '../layout/layout.js';
import {leewayOf} from '../solver/table.js';
import {
	createWorkspace,
	fixedLeeway,
	place,
	placeLine,
	planLine,
	type Placed,
	type PlannedCaption,
} from './placed.js';
import type {TypesetPlaylist} from './playlist.js';
import type {Route} from './route.js';

/** Gives a function from layouts to their route. All the routes that it gives share their captions. */
export function routeMaker({
	sign,
	captions,
	start,
	seed,
}: TypesetPlaylist): (layouts: readonly Layout[]) => Route {
	const workspace = createWorkspace(sign, seed);
	const planned = captions.map(({lines}, index): PlannedCaption => ({
		index,
		lines: lines.map((line) => planLine(workspace, line, leewayOf(line))),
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

	const [first, last] = start ? [[immovable([start], false)], [immovable([], true)]] : [[], []];
	return (layouts) => [
		...first,
		...planned.map((caption, index) =>
			place(
				caption,
				spacedLines(layouts[index]!).map(({starts, widened}, line) =>
					placeLine(caption.lines[line]!, starts, widened),
				),
			),
		),
		...last,
	];
}

/** The place in the playlist of each caption along a route. */
export function orderOf(route: Route): number[] {
	return route.flatMap(({caption}) => caption.index ?? []);
}

export function layoutsOfRoute({captions}: TypesetPlaylist, route: Route): Layout[] {
	return route.flatMap(({caption: {index}, lines}) =>
		index === undefined
			? []
			: {
					caption: captions[index]!,
					...joinArrangements(lines.map((placed) => arrangementAt(placed.line, placed))),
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
