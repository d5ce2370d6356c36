import {memoize} from '../core/base/memoize.js';
import {draw} from '../core/layout/layout.js';
import {startingFrom} from '../core/layout/playlist.js';
import {follow} from '../drive/follow.js';
import {readingDwell} from '../drive/schedule.js';
import {bundled, isFile, packagePath} from '../formats/files/bundled.js';
import {clockOf, createRace} from '../race/state.js';
import {frameColumns} from '../ui/dots/viewport.js';
import {usableWidth} from '../ui/program/program.js';
import {terminalSize} from '../ui/terminal/capabilities.js';
import {loadWithInk} from '../ui/terminal/load-ink.js';
import type {Run} from './command-line/catalogue.js';
import {defaults} from './command-line/flag-table.js';
import {displaySetup, requireTerminal} from './settings/interactive.js';
import {fitPlaylist, layoutsOf, loadPlaylist, planWithProgress} from './settings/playlist.js';
import {quietHoursWarning, withRealSign} from './settings/real-sign.js';

/** Two signs of 7 rows, and the figures under them. */
const rowsForBigDots = 24;

/** The widest sign that the terminal shows in big dots, and then in small ones. Only widths below the usual one count. */
function widthsToShow(): number[] {
	const terminal = terminalSize();
	const inside = usableWidth(terminal) - frameColumns;
	const widths = terminal.rows >= rowsForBigDots ? [Math.floor(inside / 2), inside] : [inside];
	return widths.filter((width) => width < defaults.width);
}

export const run: Run = async ([path], given) => {
	requireTerminal('play', 'caption plan', path, given);

	const {loop = given.from === undefined} = given;
	// The bundled lists must play on any sign, so their long captions become pages.
	const isBundled = path === undefined || (Object.hasOwn(bundled.playlist, path) && !isFile(path));
	const flags = {wrap: isBundled, ...given};
	const loaded = await loadPlaylist(
		path ?? packagePath(bundled.playlist[(flags.zones?.length ?? 0) > 1 ? 'routes' : 'bus']),
		{...flags, loop},
		widthsToShow(),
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
