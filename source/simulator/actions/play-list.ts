// Flipping the signs from row to row of the list.
import {arrangementOf} from '../../core/layout/arrangement.js';
import {align} from '../../core/layout/layout.js';
import {readingDwell} from '../../core/layout/playlist.js';
import {framesPerSecond} from '../../ui/dots/flip.js';
import {isUnfinished, updatePlayback} from '../../ui/program/playback.js';
import {finishAnimation} from '../model/current-sign.js';
import {
	listChangeOf,
	listFrame,
	neighbourOf,
	pickedPosition,
	type ListChange,
	type ListPosition,
} from '../model/list-change.js';
import {pickedRow, planOf, withPick} from '../model/list.js';
import type {ListPlan} from '../model/plan-list.js';
import {modeOfSigns, type State} from '../model/state.js';

/** While the list plays, each caption rests for a second. A real sign keeps it for the whole dwell. */
function stepFrames({link, document}: State, {flips}: ListChange): number {
	const least = link ? (document.listSettings.dwell ?? readingDwell) * framesPerSecond : 0;
	return Math.max(flips[0].frames + framesPerSecond, Math.ceil(least));
}

/** The driver sends `shownOf(state)`, which this changes. It adds nothing to the totals. */
function sendToRealSign(state: State, {to}: ListChange): State {
	if (!state.link) return state;
	const {sign, lettering, present} = state.document;
	const {caption} = to;
	const layout = state.fixedLayout
		? align(caption, state.fixedLayout)
		: {caption, ...arrangementOf(to)};
	return {...state, played: {sign, lettering, layout, replaces: present.layout}};
}

function runFrom(state: State, change: ListChange, position: number): State {
	const {isPlaying} = state.player;
	const end = isPlaying ? stepFrames(state, change) : change.flips[0].frames;
	const running = updatePlayback(state, {end, position, isPaused: false});
	return isPlaying ? sendToRealSign(running, change) : running;
}

export function flipTo(state: State, position: ListPosition): State {
	const moved = withPick(state, position.row, position.page);
	const change = listChangeOf(moved);
	if (!change) return finishAnimation(moved);
	const flipping = {...moved, player: {...moved.player, hasFlipped: true}};
	return runFrom(flipping, change, state.isAnimated ? 0 : change.flips[0].frames);
}

function withPlaying(state: State, isPlaying: boolean): State {
	return {...state, player: {...state.player, isPlaying}};
}

/** The page to play next. A row that is left out is passed over. */
function nextPosition(state: State, plan: ListPlan): ListPosition | undefined {
	const here = pickedPosition(state);
	const {loop} = state.document.listSettings;
	if (here) return state.player.hasFlipped ? neighbourOf(plan, plan.order, here, 1, loop) : here;
	const row = plan.order.find((each) => each > pickedRow(state)) ?? plan.order[0];
	return row === undefined ? undefined : {row, page: 0};
}

/** Whether a list that does not loop stands at its last page. */
export function isFinished(state: State): boolean {
	const plan = planOf(state);
	return (
		plan?.order[0] !== undefined && !isUnfinished(state.playback) && !nextPosition(state, plan)
	);
}

export function play(state: State): State {
	const playing = withPlaying(state, true);
	if (isFinished(state)) return flipTo(playing, {row: planOf(state)!.order[0]!, page: 0});
	const change = listChangeOf(state);
	const isUnderWay = change && isUnfinished(state.playback);
	return isUnderWay ? runFrom(playing, change, state.playback.position) : playing;
}

/** Pauses, so many frames further on. */
export function pauseAfter(state: State, frames: number): State {
	const paused = withPlaying(state, false);
	const change = listChangeOf(state);
	if (!change) return paused;
	const position = listFrame(state, change) + frames;
	return updatePlayback(paused, {end: change.flips[0].frames, position, isPaused: true});
}

/** Goes on to the next page, once the last has had its time and the plan is known. */
export function keepPlaying(state: State): State {
	if (!state.player.isPlaying) return state;
	if (modeOfSigns(state) !== 'list') return withPlaying(state, false);
	if (isUnfinished(state.playback)) return state;
	const plan = planOf(state);
	if (!plan) return state;
	const next = nextPosition(state, plan);
	return next ? flipTo(state, next) : withPlaying(state, false);
}

/** Whether both states fall in the rest after one change, so that the screen need not be drawn again. */
export function areInSamePause(earlier: State, later: State): boolean {
	if (!earlier.player.isPlaying || earlier.player !== later.player) return false;
	const change = listChangeOf(earlier);
	return change !== undefined && earlier.playback.position >= change.flips[0].frames;
}
