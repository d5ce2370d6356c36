// Between a playlist's layouts and the planner's routes.
import {glyphStarts, spacingsOf} from '../layout/layout.js';
import {leewayOf} from '../solver/best-layout.js';
import type {CheckedPlaylist, Layouts} from './playlist.js';
import {createCaption, fixedLeeway, place, planSign, type Route} from './route.js';

/** Gives the route of some layouts. All the routes that it gives share their captions. */
export function routeMaker({rules, captions, start}: CheckedPlaylist): (layouts: Layouts) => Route {
	const sign = planSign(rules);
	const free = captions.map((glyphs, index) =>
		createCaption(sign, glyphs, leewayOf(glyphs, rules), index),
	);
	// A list that does not loop is closed by two captions that cannot move: its start, as one glyph, and an end.
	const ends = start && [
		place(createCaption(sign, [start], fixedLeeway([0])), [0]),
		place(createCaption(sign, [], fixedLeeway([]), undefined, true), []),
	];
	return (layouts) => {
		const route = free.map((caption, index) =>
			place(caption, glyphStarts(caption.glyphs, layouts[index]!)),
		);
		return ends ? [ends[0]!, ...route, ends[1]!] : route;
	};
}

/** The playlist's captions in the order of a route: each one's place in the playlist, and its layout. */
export function layoutsOfRoute(route: Route): {order: number[]; layouts: Layouts} {
	const listed = route.filter(({caption}) => caption.index !== undefined);
	return {
		order: listed.map(({caption}) => caption.index!),
		layouts: listed.map(({caption, starts}) => spacingsOf(caption.glyphs, starts)),
	};
}

export function inOrder(list: CheckedPlaylist, order: readonly number[]): CheckedPlaylist {
	return {...list, captions: order.map((index) => list.captions[index]!)};
}

/** A route's layouts in another order. Its ends stay. */
export function rearranged(route: Route, order: readonly number[]): Route {
	const byIndex = new Map(route.map((placed) => [placed.caption.index, placed]));
	let next = 0;
	return route.map((placed) =>
		placed.caption.index === undefined ? placed : byIndex.get(order[next++])!,
	);
}
