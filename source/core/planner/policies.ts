// Routes that need no look ahead. They are the plan's baselines, and where its search starts.
import {findBestLayout} from '../best-layout.js';
import {blankBitmap} from '../bitmap.js';
import {align, drawGlyphs, type Alignment} from '../layout.js';
import {overlapsWith} from '../overlap.js';
import type {Course, Route} from './course.js';

/** Solves each change in turn. A loop starts blank and keeps the layouts of its third lap. */
export function oneAtATimeRoute({rules, captions, start}: Course): Route {
	let dots = start ?? blankBitmap(rules.font.height, rules.columns);
	let route: Route = [];
	for (let laps = start ? 1 : 3; laps > 0; laps--) {
		route = captions.map((glyphs) => {
			const {spacings} = findBestLayout(overlapsWith(dots), glyphs, rules);
			dots = drawGlyphs(rules, glyphs, spacings);
			return spacings;
		});
	}

	return route;
}

export function alignedRoute({rules, captions}: Course, alignment: Alignment): Route {
	return captions.map((glyphs) => align(glyphs, rules, alignment));
}
