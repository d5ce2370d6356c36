// Runs the search that suits a playlist, and turns its route into layouts.
import {leastRotation, rotated} from '../base/lists.js';
import type {Layout} from '../layout/layout.js';
import {isElastic} from '../typesetting/caption.js';
import {centred, tidied} from './finish.js';
import {oneAtATime, type TypesetPlaylist} from './playlist.js';
import {cheapest} from './route.js';
import {layoutsOfRoute, orderOf, routeMaker} from './routes.js';
import {search, type PlanOptions, type Shares} from './stages.js';
import {searchElastic} from './widen-letters.js';

interface Chosen extends Shares {
	/** The place in the playlist of each layout's caption. */
	readonly order: readonly number[];
	readonly layouts: readonly Layout[];
	readonly isOptimal: boolean;
}

/** Never worse than `greedy`, which is the list solved one change at a time. */
export function chooseLayouts(
	given: TypesetPlaylist,
	greedy: readonly Layout[],
	options: PlanOptions,
): Chosen {
	const {captions, start} = given;
	// A loop is always searched from the same caption, so its plan does not depend on where it was cut.
	const cut = start ? 0 : leastRotation(captions.map(({text}) => text));
	const list = {...given, captions: rotated(captions, cut), seed: options.seed};
	const {route: found, ...figures} = (captions.some(isElastic) ? searchElastic : search)(
		list,
		cut === 0 ? greedy : oneAtATime(list),
		options,
	);
	const best = cut === 0 ? found : cheapest([found, routeMaker(list)(rotated(greedy, cut))]);
	// One caption already follows the solver's tie rule.
	const route = captions.length === 1 ? best : centred(tidied(best));

	const order = orderOf(route).map((index) => (index + cut) % captions.length);
	const first = start ? 0 : order.indexOf(0);
	return {
		...figures,
		order: rotated(order, first),
		layouts: rotated(layoutsOfRoute(list, route), first),
	};
}
