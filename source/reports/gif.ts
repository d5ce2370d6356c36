import {at} from '../core/base/errors.js';
import type {Layout} from '../core/layout/layout.js';
import {checkPlaylist, type Playlist} from '../core/planner/playlist.js';
import {createLane, fixedLanes} from '../display/lane.js';
import {writeOutput} from '../files/write.js';
import {checkGifSize, renderGif} from '../gif/race.js';
import {readBundledFont} from '../settings/problem.js';
import {flagPlace} from '../settings/values.js';
import {withProgress} from '../terminal/progress.js';

export function checkGif({font, columns, captions}: Playlist): void {
	at(flagPlace('gif'), () => {
		checkGifSize({rows: font.height, columns}, captions.length);
	});
}

/** Writes the animation of some layouts, above that of the best fixed alignment. */
export async function writeGif(
	path: string,
	sign: Omit<Playlist, 'captions'>,
	steps: readonly Layout[],
	name: string,
	flipEnergy: number,
): Promise<void> {
	const playlist = {...sign, captions: steps.map(({text}) => text)};
	checkGif(playlist);
	const list = checkPlaylist(playlist);
	const lanes = [
		createLane(
			name,
			list,
			steps.map(({spacings}) => spacings),
		),
		fixedLanes(list)[0]!,
	] as const;
	const scene = {lanes, steps: steps.length, flipEnergy, lettering: await readBundledFont('7-row')};
	writeOutput(
		path,
		withProgress('Drawing', (onProgress) => renderGif(scene, onProgress)),
	);
}
