// Shows a known list of pictures, one after another.
import {draw, type TypesetLayout} from '../../core/layout/layout.js';
import {readingDwell} from '../../core/layout/playlist.js';
import type {Compose} from '../driver.js';
import {finitePatience, type Schedule} from '../schedule.js';

/** For one caption's pages, or the test pattern. Unless it loops, it gives up on a lost link at once, and stops at the quiet hours. */
export async function showInTurn(
	schedule: Schedule,
	pictures: readonly Compose[],
	dwell: number,
	isLoop = false,
): Promise<void> {
	if (!isLoop) schedule.options.driver.giveUpAfter(0);
	do {
		for (const [index, picture] of pictures.entries()) {
			await schedule.rest();
			if (schedule.isQuiet && !isLoop) {
				schedule.noteQuiet(index === 0 ? 'nothing is sent' : 'nothing more is sent');
				return;
			}

			await schedule.show(picture, dwell);
		}
	} while (isLoop);
}

/** A playlist loops if it has `reread`, which gives the layouts for the next lap if they have changed. */
export async function showPlaylist(
	schedule: Schedule,
	first: readonly TypesetLayout[],
	reread?: () => Promise<readonly TypesetLayout[] | undefined>,
): Promise<void> {
	const {driver, sign} = schedule.options;
	if (!reread) driver.giveUpAfter(finitePatience);
	let layouts = first;
	for (;;) {
		for (const layout of layouts) await schedule.show(() => draw(sign, layout), readingDwell);
		if (!reread) return;
		await schedule.rest();
		layouts = (await reread()) ?? layouts;
	}
}
