import type {Run} from '../command-line/catalogue.js';
import {defaults, type Flags} from '../command-line/flags.js';
import type {Font} from '../core/font.js';
import {memoize} from '../core/memoize.js';
import {courseOf} from '../core/planner/plan.js';
import {alignedRoute, oneAtATimeRoute} from '../core/planner/policies.js';
import {canShow} from '../core/rules.js';
import {createLane} from '../display/lane.js';
import {frameColumns} from '../display/viewport.js';
import {bundled, locate, packagePath} from '../files/bundled.js';
import {usableWidth} from '../interaction/program.js';
import {clockOf, createRace} from '../race/state.js';
import {displaySetup, fontLabel, requireTerminal} from '../settings/interactive.js';
import {alignedLayouts, loadPlaylist, planWithProgress} from '../settings/playlist.js';
import {gapLimits} from '../settings/problem.js';
import {alignmentOf, hasPort, openDriver} from '../settings/real-sign.js';
import {drawn, readingDwell} from '../signs/schedule.js';
import {terminalSize} from '../terminal/capabilities.js';
import {loadWithInk} from '../terminal/load-ink.js';
import {warn} from '../terminal/notices.js';

/** A bundled demonstration should start at once. */
const demonstrationEffort = 0.2;

/** The usual width, unless the terminal cannot show that and the captions fit in what it can. */
function widthToShow(font: Font, captions: readonly string[], flags: Flags): number {
	const columns = Math.min(defaults.width, usableWidth(terminalSize()) - frameColumns);
	const rules = {font, columns, ...gapLimits(flags)};
	return captions.every((text) => canShow(rules, text)) ? columns : defaults.width;
}

export const run: Run = async ([path], flags) => {
	requireTerminal('play', 'caption plan', path, flags);

	const isExample = path === undefined || locate(path, 'playlist') !== path;
	const {loop = flags.from === undefined, effort = isExample ? demonstrationEffort : undefined} =
		flags;
	const loaded = await loadPlaylist(
		path ?? packagePath(bundled.playlist.bus),
		{...flags, loop},
		(font, captions) => (hasPort(flags) ? defaults.width : widthToShow(font, captions, flags)),
	);
	const driver = hasPort(flags)
		? await openDriver(loaded, flags.from === undefined ? undefined : loaded.from, flags, warn)
		: undefined;
	const playlist = {...loaded, from: driver?.memory.recall().dots ?? loaded.from};
	const {steps} = planWithProgress(playlist, effort);
	const course = courseOf(playlist);
	const centred = alignedRoute(course, 'centred');
	const initial = createRace({
		...displaySetup(flags),
		rules: course.rules,
		fontLabel: fontLabel(flags),
		captions: playlist.captions,
		isLoop: loop,
		leastStep: driver && (flags.dwell ?? readingDwell),
		planned: createLane(
			'Planned',
			course,
			steps.map(({spacings}) => spacings),
		),
		baselines: [
			createLane('Centred', course, centred),
			createLane('Left', course, alignedRoute(course, 'left')),
			createLane('Redraw', course, centred, true),
			createLane('One at a time', course, oneAtATimeRoute(course)),
		],
	});

	const {race} = await loadWithInk(() => import('../ui/race/run.js'));
	const alignment = alignmentOf(flags);
	const layouts = alignment ? alignedLayouts(playlist, alignment) : steps;
	const shownAt = memoize((step: number) => drawn(playlist, layouts[step % layouts.length]!));
	await race(initial, driver && {driver, shownAt: (state) => shownAt(clockOf(state).step)});
};
