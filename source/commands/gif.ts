import type {Route} from '../core/planner/course.js';
import {courseOf, type Playlist} from '../core/planner/plan.js';
import {alignedRoute} from '../core/planner/policies.js';
import {at} from '../core/errors.js';
import {checkGifSize, renderGif} from '../display/gif.js';
import {createLane} from '../display/lane.js';
import {writeOutput} from './files.js';
import {withProgress} from './progress.js';
import {flagPlace, readBundledFont} from './settings.js';
import {UsageError} from './usage-error.js';

export function checkGif(path: string, {font, columns, captions}: Playlist): void {
	if (path === '-') throw new UsageError('--gif needs a file: standard output carries the result');
	at(flagPlace('gif'), () => {
		checkGifSize({rows: font.height, columns}, captions.length);
	});
}

/** Writes a route's animation, above that of a sign that centres its captions. */
export async function writeGif(
	path: string,
	playlist: Playlist,
	route: Route,
	name: string,
	flipEnergy: number,
): Promise<void> {
	checkGif(path, playlist);
	const course = courseOf(playlist);
	const lanes = [
		createLane(name, course, route),
		createLane('Centred', course, alignedRoute(course, 'centred')),
	] as const;
	const scene = {lanes, steps: route.length, flipEnergy, lettering: await readBundledFont('7-row')};
	writeOutput(
		path,
		withProgress('Drawing', (onProgress) => renderGif(scene, onProgress)),
	);
}
