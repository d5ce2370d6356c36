import {at} from '../core/base/errors.js';
import type {TypesetPlaylist} from '../core/layout/playlist.js';
import {writeOutput} from '../formats/files/write.js';
import {checkGifSize, renderGif} from '../race/gif/race.js';
import {createLanes, type OurLayouts} from '../race/lane.js';
import {withProgress} from '../ui/terminal/progress.js';
import {flagPlace} from './command-line/value.js';
import {readBundledFont} from './settings/fonts.js';

export function checkGif({sign, captions}: TypesetPlaylist): void {
	at(flagPlace('gif'), () => {
		checkGifSize(sign, captions.length);
	});
}

/** Writes the animation of our layouts, above that of the ordinary sign. */
export async function writeGif(
	path: string,
	list: TypesetPlaylist,
	ours: OurLayouts,
	flipEnergy: number,
): Promise<void> {
	checkGif(list);
	const lanes = createLanes(list, ours);
	const scene = {
		lanes,
		steps: ours.layouts.length,
		flipEnergy,
		labelFont: await readBundledFont('7-row'),
	};
	writeOutput(
		path,
		withProgress('Drawing', (onProgress) => renderGif(scene, onProgress)),
	);
}
