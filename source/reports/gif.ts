import {UsageError} from '../command-line/usage-error.js';
import {at} from '../core/errors.js';
import type {Route} from '../core/planner/course.js';
import {courseOf, type Playlist} from '../core/planner/plan.js';
import {alignedRoute} from '../core/planner/policies.js';
import {createLane} from '../display/lane.js';
import {writeOutput} from '../files/write.js';
import {checkGifSize, renderGif} from '../gif/race.js';
import {readBundledFont} from '../settings/problem.js';
import {flagPlace} from '../settings/values.js';
import {withProgress} from '../terminal/progress.js';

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
