import {memoize} from '../core/base/memoize.js';
import type {Font} from '../core/fonts/font.js';
import {draw} from '../core/layout/layout.js';
import {startingFrom} from '../core/layout/playlist.js';
import {grownToShow} from '../core/typesetting/growth.js';
import type {SignSetup} from '../core/typesetting/lettering.js';
import {canShow} from '../core/typesetting/typeset.js';
import {follow} from '../drive/follow.js';
import {readingDwell} from '../drive/schedule.js';
import {bundled, isFile, packagePath} from '../formats/files/bundled.js';
import {mostRaceRows} from '../race/geometry.js';
import {clockOf, createRace} from '../race/state.js';
import {loadWithInk} from '../ui/terminal/load-ink.js';
import type {Run} from './command-line/catalogue.js';
import {readBundledFont, shapeFont} from './settings/fonts.js';
import {
	choosesSign,
	columnsOnScreen,
	displaySetup,
	requireTerminal,
} from './settings/interactive.js';
import {fitPlaylist, layoutsOf, loadPlaylist, planWithProgress} from './settings/playlist.js';
import {quietHoursWarning, withRealSign} from './settings/real-sign.js';
import {withColumns} from './settings/setup.js';

/**
 * A sign that suits the terminal. With `smallFont`, it grows for long captions as in the simulator. Otherwise
 * it is offered only if they fit it as it is.
 */
function signOnScreen(
	usual: SignSetup,
	texts: readonly string[],
	smallFont: Font | undefined,
	mostRows: number,
): SignSetup | undefined {
	const narrow = withColumns(usual, columnsOnScreen());
	const {sign, lettering} = smallFont
		? grownToShow(narrow, texts, [...usual.lettering.fonts, smallFont], mostRows)
		: narrow;
	const showsAll = texts.every((text) => canShow(sign, lettering, text));
	return showsAll && !lettering.zones?.length ? {sign, lettering} : undefined;
}

export const run: Run = async ([path], given) => {
	requireTerminal('play', 'caption plan', path, given);

	const {loop = given.from === undefined} = given;
	// The bundled lists must play on any sign, so their long captions become pages.
	const isBundled = path === undefined || (Object.hasOwn(bundled.playlist, path) && !isFile(path));
	const flags = {wrap: isBundled, ...given};
	const mayGrow = !flags.wrap && !choosesSign(flags);
	const smallFont = mayGrow ? shapeFont(await readBundledFont('small'), flags) : undefined;
	const loaded = await loadPlaylist(
		path ?? packagePath(bundled.playlist[(flags.zones?.length ?? 0) > 1 ? 'routes' : 'bus']),
		{...flags, loop},
		{
			prefer: (usual, texts) =>
				signOnScreen(usual, texts, smallFont, mostRaceRows(displaySetup(flags))),
			mayWiden: true,
		},
	);
	const fitted = fitPlaylist(loaded, flags);
	await withRealSign(
		loaded.sign,
		flags.from === undefined ? undefined : loaded.from,
		flags,
		async (driver) => {
			const playlist = driver ? startingFrom(fitted, driver.shown.dots) : fitted;
			const result = planWithProgress(playlist, flags);
			const initial = createRace(playlist, result, {
				...displaySetup(flags),

				lettering: loaded.lettering,
				dwell: flags.dwell === 0 ? undefined : flags.dwell,
				leastStep: driver && (flags.dwell ?? readingDwell),
			});

			const {race} = await loadWithInk(() => import('../race/screen/race.js'));
			const layouts = layoutsOf(playlist, flags, () => result);
			const shownAt = memoize((step: number) =>
				draw(playlist.sign, layouts[step % layouts.length]!),
			);
			await race(
				{...initial, linkWarning: quietHoursWarning(flags)},
				driver && follow(driver, (state) => shownAt(clockOf(state).step)),
			);
		},
	);
};
