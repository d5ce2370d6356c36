// Of the many routes that cost the same, the one that looks best.
import {smallest} from '../base/numbers.js';
import {tidiestBetween} from './between.js';
import {slackOf, slid} from './candidates.js';
import {costBetween, type Placed, type Route} from './route.js';
import {neighboursOf} from './settle.js';

/** Gives each caption the solver's tie rule between its neighbours, which never costs a flip. */
export function tidied(seed: Route): Route {
	const route = [...seed];
	for (const [position, placed] of route.entries())
		route[position] = tidiestBetween(placed, neighboursOf(route, position));
	return route;
}

/** Slides all captions together, as near to the middle of the sign as costs nothing. */
export function centred(route: Route): Route {
	const slides = ({caption, starts}: Placed): boolean =>
		caption.index !== undefined && starts.length > 0;
	const slacks = route.filter(slides).map(slackOf);
	if (slacks.length === 0) return route;

	const ideal = Math.floor(
		(smallest(slacks.map(([, right]) => right)) - smallest(slacks.map(([left]) => left))) / 2,
	);
	const moved = (position: number, columns: number): Placed => {
		const placed = route.at(position)!;
		return slides(placed) ? slid(placed, columns) : placed;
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
