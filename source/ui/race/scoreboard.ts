import {describeSaving, formatEnergy} from '../../core/energy.js';
import {clamp} from '../../core/numbers.js';
import {counted, grouped} from '../../core/text.js';
import {bar, savingCell, savingStyle} from '../../display/bars.js';
import {boxLines} from '../../display/viewport.js';
import {clip, joinLines, span, table, type Line} from '../../display/line.js';
import {styles} from '../../display/palette.js';

import {describeSpeed, isUnfinished} from '../../simulator/playback.js';
import {
	clockOf,
	lanesOf,
	paneSizes,
	raceLines,
	raceView,
	totalsOf,
	type RaceState,
} from '../../simulator/race.js';

/** Bars that fill up over the lap. */
function barLines(state: RaceState, width: number): Line[] {
	const {step, frame} = clockOf(state);
	const lanes = lanesOf(state);
	const laps = Math.floor(step / state.captions.length) + 1;
	const most = Math.max(...lanes.map(({lapFlips}) => lapFlips * laps));
	const figureWidth = Math.max(6, grouped(most).length);
	const rows = lanes.map((lane, index) => {
		const flips = lane.flipsAt(step, frame);
		return [
			[span(lane.name.padEnd(13))],
			[span(grouped(flips).padStart(figureWidth))],
			bar(flips, most, width - 15 - figureWidth, index === 0 ? styles.accent : styles.faint),
		];
	});
	return table(rows, 'lrl', 1);
}

/** Counted over finished changes: halfway through a sweep, either sign can seem to lead. */
export function savingLine(state: RaceState): Line {
	const [ours, theirs] = totalsOf(state);
	const difference = Math.abs(theirs - ours);
	const style = savingStyle(ours, theirs);
	return joinLines([
		[
			span(
				`${ours > theirs ? 'Lost' : 'Saved'} in ${counted(clockOf(state).stepsDone, 'change')}: `,
			),
			span(counted(difference, 'flip'), style),
		],
		[span(formatEnergy(difference, state.flipEnergy), style)],
		[span(describeSaving(ours, theirs, lanesOf(state)[1].name.toLowerCase()), style)],
	]);
}

function progressLine(state: RaceState): Line {
	const {captions, isLoop, playback} = state;
	const {step} = clockOf(state);
	const notes = [
		`Caption ${(step % captions.length) + 1} of ${captions.length}`,
		isLoop && `lap ${grouped(Math.floor(step / captions.length) + 1)}`,
		playback.speed !== 1 && `speed ${describeSpeed(playback)}`,
		isUnfinished(playback) ? playback.isPaused && 'paused' : 'finished',
	];
	return joinLines(notes.filter((note) => note !== false).map((note) => [span(note)]));
}

/** The captions around the present one, with what each costs the two signs. */
function playlistLines(state: RaceState, width: number, height: number): Line[] {
	const {captions} = state;
	const lanes = lanesOf(state);
	const present = clockOf(state).step % captions.length;
	const count = Math.min(captions.length, height - 1);
	const first = clamp(present - (count >> 1), 0, captions.length - count);
	const rows = captions.slice(first, first + count).map((text, offset) => {
		const isPresent = first + offset === present;
		const [ours = 0, theirs = 0] = lanes.map(({stepFlips}) => stepFlips[first + offset]!);
		return [
			clip(
				[
					span(
						`${isPresent ? '›' : ' '} ${text}`.padEnd(24),
						isPresent ? styles.accent : styles.plain,
					),
				],
				Math.min(40, width - 36),
			),
			[span(grouped(ours))],
			[span(grouped(theirs), styles.faint)],
			savingCell(ours, theirs),
		];
	});
	const headings = ['  Flips for each caption', ...lanes.map(({name}) => name.toLowerCase())].map(
		(text) => clip([span(text, styles.faint)], Math.max(13, width - 36)),
	);
	return table([headings, ...rows], 'lrrl');
}

export function scoreboardLines(state: RaceState, width: number): Line[] {
	const view = raceView(state);

	const spare = state.terminal.rows - raceLines - boxLines(view.rows, paneSizes(state, view.size));
	const gap: Line[] = spare >= 14 ? [[]] : [];
	const playlist =
		spare >= 4
			? [[], ...playlistLines(state, width, Math.min(17, spare - 1 - 3 * gap.length)), ...gap]
			: [];
	return [
		...gap,
		...barLines(state, width),
		...gap,
		savingLine(state),
		...playlist,
		progressLine(state),
	];
}
