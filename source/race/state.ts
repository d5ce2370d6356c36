// The state of `caption play`: two signs on one clock.
import {signSize, type Rules} from '../core/layout.js';
import {range} from '../core/numbers.js';
import type {Plan} from '../core/planner/plan.js';
import {cellsFor, detailSize, type View} from '../display/dots.js';
import {framesPerSecond, redrawLag, sweepColumn} from '../display/flip.js';
import type {Lane} from '../display/lane.js';
import {
	boxLines,
	fitViewport,
	frameColumns,
	pageAround,
	scrollTo,
	squeezed,
	type Viewport,
} from '../display/viewport.js';
import {frameOf, type Playback} from '../interaction/playback.js';
import {hintLines, usableWidth, type Display, type ProgramState} from '../interaction/program.js';

export interface RaceSetup extends Display {
	readonly rules: Rules;
	readonly fontLabel: string;
	readonly captions: readonly string[];
	readonly isLoop: boolean;
	readonly planned: Lane;
	/** The best fixed alignment comes first. */
	readonly baselines: readonly Lane[];
	readonly plan: Plan;
	/** Seconds on each caption, for the yearly figures. */
	readonly dwell?: number;
	/** The least seconds on each caption, where a real sign follows. */
	readonly leastStep?: number;
}

export interface RaceState extends ProgramState, Omit<RaceSetup, 'speed'> {
	/** Which of the baselines the lower sign follows. */
	readonly rival: number;
	readonly showsWear: boolean;
	readonly playback: Playback;
	/** Each change takes this many frames, and then the caption rests. */
	readonly flipFrames: number;
	readonly scroll: {readonly top: number; readonly left?: number};
}

const restFrames = framesPerSecond;

export function stepFrames({
	flipFrames,
	leastStep = 0,
}: Pick<RaceState, 'flipFrames' | 'leastStep'>): number {
	return Math.max(flipFrames + restFrames, Math.ceil(leastStep * framesPerSecond));
}

export function createRace({speed, ...setup}: RaceSetup): RaceState {
	const flipFrames = setup.planned.flipAt(0).frames + redrawLag;
	const end = setup.isLoop
		? Infinity
		: (setup.captions.length - 1) * stepFrames({...setup, flipFrames}) + flipFrames;
	return {
		...setup,
		rival: 0,
		showsWear: hasRoomForBoth(setup),
		flipFrames,
		scroll: {top: 0},
		playback: {position: 0, end, isPaused: false, speed},
	};
}

export interface RaceClock {
	/** The change under way or just made, counted from 0. */
	readonly step: number;
	readonly frame: number;
	readonly stepsDone: number;
}

export function clockOf(state: RaceState): RaceClock {
	const position = frameOf(state.playback);
	const step = Math.floor(position / stepFrames(state));
	const frame = state.isAnimated ? position % stepFrames(state) : state.flipFrames;
	const isDone = frame >= Math.max(...lanesOf(state).map((lane) => lane.flipAt(step).frames));
	return {step, frame, stepsDone: step + Number(isDone)};
}

export function lanesOf({planned, baselines, rival}: RaceState): [Lane, Lane] {
	return [planned, baselines[rival]!];
}

/** The flips of our sign and another over the finished changes. */
export function totalsOf(
	state: RaceState,
	theirs = lanesOf(state)[1],
): [ours: number, theirs: number] {
	const {step, stepsDone} = clockOf(state);
	const ours = state.planned;
	const frame = stepsDone > step ? state.flipFrames : 0;
	return [ours.flipsAt(step, frame), theirs.flipsAt(step, frame)];
}

/** What is on the screen beside the title bar, the signs and the saving. Each is a number of lines. */
export interface RaceLayout {
	readonly viewport: Viewport;
	/** Whether the wear maps have room beside the captions, or must take their place. */
	readonly hasBoth: boolean;
	readonly progress: number;
	readonly hints: number;
	readonly notes: number;
	readonly bars: number;
	readonly table: number;
	readonly gap: number;
}

/** The title bar, the saving and one line of hints. */
const leastLines = 3;
/** With those, what big dots must leave room for: the progress, more hints and the bars. */
const usualLines = 7;
const mostTableLines = 17;

function raceViewport(
	{rules, terminal, showsWear, hasColour}: RaceState,
	hasBoth: boolean,
): Viewport {
	const sign = signSize(rules);
	const isWear = showsWear && !hasBoth;
	const fit = (lines: number): Viewport =>
		fitViewport(sign, {rows: terminal.rows - lines, columns: usableWidth(terminal)}, (size) =>
			range(2).map(() => (isWear ? detailSize(size, hasColour) : size)),
		);
	const roomy = fit(usualLines);
	const viewport = roomy.rows === sign.rows ? roomy : fit(leastLines);
	return isWear ? viewport : squeezed(viewport, sign);
}

function hasRoomForBoth({rules, terminal}: Pick<RaceState, 'rules' | 'terminal'>): boolean {
	const lines = 2 * boxLines(rules.font.height, ['big', 'big']) + usualLines + 6;
	return (
		lines <= terminal.rows && cellsFor(rules.columns, 'big') + frameColumns <= usableWidth(terminal)
	);
}

/** Shares out the terminal: the signs first, then the rest for as long as there are lines. */
export function raceLayout(state: RaceState): RaceLayout {
	const {terminal, showsWear, hasColour, dwell, plan, captions} = state;
	const hasBoth = hasRoomForBoth(state);
	const viewport = raceViewport(state, hasBoth);
	const size = showsWear ? detailSize(viewport.size, hasColour) : viewport.size;
	let spare =
		terminal.rows -
		leastLines -
		boxLines(viewport.rows, [size, size]) * (hasBoth && showsWear ? 2 : 1);
	const take = (most: number, least = most): number => {
		const lines = spare < least ? 0 : Math.min(spare, most);
		spare -= lines;
		return lines;
	};

	const notes = take((dwell === undefined ? 0 : 2) + (plan.bestFixedReordered ? 1 : 0));
	const [progress, hints, bars] = [take(1), 1 + take(hintLines - 1), take(2)];
	const table = take(Math.min(mostTableLines, captions.length + 2), 4);
	return {viewport, hasBoth, progress, hints, notes, bars, table, gap: take(3) / 3};
}

export function raceView(state: RaceState): View {
	const {rules, planned, scroll} = state;
	const sign = signSize(rules);
	const {viewport} = raceLayout(state);
	const {step, frame} = clockOf(state);
	// A sign only a little too wide shows its middle, rather than jump to and fro.
	const followed =
		sign.columns < 1.3 * viewport.columns
			? (sign.columns - viewport.columns) >> 1
			: pageAround(sweepColumn(planned.flipAt(step), frame), viewport);
	return scrollTo(viewport, sign, scroll.top, scroll.left ?? followed);
}
