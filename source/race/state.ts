// The state of `caption play`: two signs on one clock.
import {withWrittenBreaks} from '../core/base/text.js';
import type {Sign} from '../core/dots/sign.js';
import type {TypesetPlaylist} from '../core/layout/playlist.js';
import type {PlanResult} from '../core/planner/plan.js';
import type {Lettering} from '../core/typesetting/lettering.js';
import {cellsFor} from '../ui/dots/cells.js';
import {framesPerSecond, redrawLag} from '../ui/dots/flip.js';
import {boxLines, frameColumns} from '../ui/dots/viewport.js';
import {frameOf, type Playback} from '../ui/program/playback.js';
import {usableWidth, type Display, type ProgramState} from '../ui/program/program.js';
import {createLanes, plannedLayouts, type Lane} from './lane.js';

export interface RaceSetup extends Display {
	readonly lettering: Lettering;
	/** Seconds on each caption, for the yearly figures. */
	readonly dwell?: number;
	/** The least seconds on each caption, where a real sign follows. */
	readonly leastStep?: number;
	/** Whether it was opened from the simulator, to which Esc returns. */
	readonly canReturn?: boolean;
}

export interface RaceState extends ProgramState, Omit<RaceSetup, 'speed'> {
	readonly sign: Sign;
	readonly result: PlanResult;
	readonly captions: readonly string[];
	readonly isLoop: boolean;
	readonly planned: Lane;
	/** The ordinary sign comes first. */
	readonly baselines: readonly Lane[];
	/** Which of the baselines the lower sign follows. */
	readonly rival: number;
	readonly showsWear: boolean;
	readonly hasReturned?: boolean;
	readonly playback: Playback;
	/** Each change takes this many frames, and then the caption rests. */
	readonly flipFrames: number;
	readonly scroll: {readonly top: number; readonly left?: number};
}

const restFrames = framesPerSecond;
/** The title bar, the figures, the hints and a short table. */
const linesBesideBoth = 13;

export function stepFrames({
	flipFrames,
	leastStep = 0,
}: Pick<RaceState, 'flipFrames' | 'leastStep'>): number {
	return Math.max(flipFrames + restFrames, Math.ceil(leastStep * framesPerSecond));
}

export function createRace(
	list: TypesetPlaylist,
	result: PlanResult,
	{speed, ...setup}: RaceSetup,
): RaceState {
	const {sign, captions, start} = list;
	const [planned, ...baselines] = createLanes(list, plannedLayouts(result), true);
	const flipFrames = planned.flipAt(0).frames + redrawLag;
	const end = start
		? (captions.length - 1) * stepFrames({...setup, flipFrames}) + flipFrames
		: Infinity;
	return {
		...setup,
		sign,
		result,
		captions: result.plan.steps.map(({text}) => withWrittenBreaks(text)),
		isLoop: !start,
		planned,
		baselines,
		rival: 0,
		showsWear: false,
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

export function hasRoomForBoth({sign, terminal}: Pick<RaceState, 'sign' | 'terminal'>): boolean {
	const lines = 2 * boxLines(sign.rows, 'big', 2) + linesBesideBoth;
	return (
		lines <= terminal.rows && cellsFor(sign.columns, 'big') + frameColumns <= usableWidth(terminal)
	);
}

/** Whether both states fall in the rest after one change. */
export function areInSamePause(earlier: RaceState, later: RaceState): boolean {
	const first = clockOf(earlier);
	const second = clockOf(later);
	return first.step === second.step && first.frame >= earlier.flipFrames;
}

/** The screen keeps to one unit of energy, and with a dwell it gives the saving a year in watt-hours. */
export function showsJoules({dwell}: RaceState): boolean {
	return dwell === undefined;
}
