import type {Run} from '../command-line/catalogue.js';
import {defaults, type Flags} from '../command-line/flags.js';
import {memoize} from '../core/base/memoize.js';
import type {Font} from '../core/fonts/font.js';
import {canShow} from '../core/layout/checks.js';
import {frameColumns} from '../display/viewport.js';
import {follow} from '../drive/follow.js';
import {layoutsOf} from '../drive/layouts.js';
import {withRealSign} from '../drive/real-sign.js';
import {drawn, readingDwell} from '../drive/schedule.js';
import {bundled, packagePath} from '../files/bundled.js';
import {usableWidth} from '../interaction/program.js';
import {raceOf} from '../race/setup.js';
import {clockOf, createRace} from '../race/state.js';
import {planWithProgress} from '../reports/planning.js';
import {displaySetup, fontLabel, requireTerminal} from '../settings/interactive.js';
import {loadPlaylist} from '../settings/playlist.js';
import {gapLimits} from '../settings/problem.js';
import {hasPort} from '../settings/real-sign.js';
import {terminalSize} from '../terminal/capabilities.js';
import {loadWithInk} from '../terminal/load-ink.js';

/** The usual width, unless the terminal cannot show that and the captions fit in what it can. */
function widthToShow(font: Font, captions: readonly string[], flags: Flags): number {
	const columns = Math.min(defaults.width, usableWidth(terminalSize()) - frameColumns);
	const rules = {font, columns, ...gapLimits(flags)};
	return captions.every((text) => canShow(rules, text)) ? columns : defaults.width;
}

export const run: Run = async ([path], flags) => {
	requireTerminal('play', 'caption plan', path, flags);

	const {loop = flags.from === undefined} = flags;
	const loaded = await loadPlaylist(
		path ?? packagePath(bundled.playlist.bus),
		{...flags, loop},
		{
			width: (font, captions) =>
				hasPort(flags) || flags.stuck !== undefined
					? defaults.width
					: widthToShow(font, captions, flags),
		},
	);
	await withRealSign(
		loaded,
		flags.from === undefined ? undefined : loaded.from,
		flags,
		async (driver) => {
			const playlist = {...loaded, from: driver?.memory.recall().dots ?? loaded.from};
			const plan = planWithProgress(playlist, flags);
			const initial = createRace({
				...displaySetup(flags),
				...raceOf(playlist, plan),
				fontLabel: fontLabel(flags),
				dwell: flags.dwell === 0 ? undefined : flags.dwell,
				leastStep: driver && (flags.dwell ?? readingDwell),
			});

			const {race} = await loadWithInk(() => import('../ui/race/run.js'));
			const layouts = layoutsOf(playlist, flags, () => plan);
			const shownAt = memoize((step: number) => drawn(playlist, layouts[step % layouts.length]!));
			await race(initial, driver && follow(driver, (state) => shownAt(clockOf(state).step)));
		},
	);
};
