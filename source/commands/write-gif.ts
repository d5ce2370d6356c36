import {at} from '../core/base/errors.js';
import type {TypesetPlaylist} from '../core/layout/playlist.js';
import {ordinaryOf} from '../core/savings/ordinary.js';
import {checkGifSize, renderGif} from '../race/gif/race.js';
import {createLane, namedOrdinaryRun, type Lane, type NamedRun} from '../race/lane.js';
import {withProgress} from '../ui/terminal/progress.js';
import {flagPlace} from './command-line/value.js';
import {readBundledFont} from './settings/fonts.js';
import {writeResult} from './write-result.js';

export function checkGif({sign, captions}: TypesetPlaylist): void {
	at(flagPlace('gif'), () => {
		checkGifSize(sign, captions.length);
	});
}

/** Writes the animation of our layouts, above that of the ordinary sign. */
export async function writeGif(
	path: string,
	list: TypesetPlaylist,
	{name, layouts}: Omit<NamedRun, 'list'>,
	flipEnergy: number,
	nextOutput?: string,
): Promise<void> {
	checkGif(list);
	const theirs = namedOrdinaryRun(list, ordinaryOf(list));
	const draw = await gifDrawer(
		[createLane(name, {list, layouts}), createLane(theirs.name, theirs)],
		flipEnergy,
	);
	writeResult(path, withProgress('Drawing', draw), nextOutput);
}

/** Gives the slow part of making a GIF, as a function that reports its progress. */
export async function gifDrawer(
	lanes: [Lane, Lane],
	flipEnergy: number,
): Promise<(onProgress: (fraction: number) => void) => Uint8Array> {
	const scene = {
		lanes,
		steps: lanes[0].layouts.length,
		flipEnergy,
		labelFont: await readBundledFont('7-row'),
	};
	return (onProgress) => renderGif(scene, onProgress);
}
