// Flipping the signs from row to row of the list.
import {arrangementOf} from '../../core/layout/arrangement.js';
import {align} from '../../core/layout/layout.js';
import {readingDwell} from '../../core/layout/playlist.js';
import {framesPerSecond} from '../../ui/dots/flip.js';
import {isUnfinished, updatePlayback} from '../../ui/program/playback.js';
import type {LinkStatus} from '../../ui/program/program.js';
import type {BothFlips} from '../../ui/totals.js';
import {finishAnimation} from '../model/current-sign.js';
import {
	listFlipsOf,
	listFrame,
	neighbourOf,
	pickedPosition,
	plannedPlaceOf,
	type ListPosition,
} from '../model/list-change.js';
import {pickedRow, planOf, withPick} from '../model/list.js';
import type {ListPlan} from '../model/plan-list.js';
import {modeOfSigns, type State} from '../model/state.js';

/** While the list plays, each caption rests for a second. A real sign keeps it for the whole dwell. */
function stepFrames({link, document}: State, flips: BothFlips): number {
	const least = link ? (document.listSettings.dwell ?? readingDwell) * framesPerSecond : 0;
	return Math.max(flips[0].frames + framesPerSecond, Math.ceil(least));
}

/** The driver sends `shownOf(state)`, which this changes. It adds nothing to the totals. */
function sendToRealSign(state: State): State {
	if (!state.link) return state;
	const {layout: to} = plannedPlaceOf(state)!;
	const {sign, lettering, present} = state.document;
	const {caption} = to;
	const layout = state.fixedLayout
		? align(caption, state.fixedLayout)
		: {caption, ...arrangementOf(to)};
	return {...state, played: {sign, lettering, layout, replaces: present.layout}};
}

function runFrom(state: State, flips: BothFlips, position: number): State {
	const {isPlaying} = state.player;
	const end = isPlaying ? stepFrames(state, flips) : flips[0].frames;
	const running = updatePlayback(state, {end, position, isPaused: false});
	return isPlaying ? sendToRealSign(running) : running;
}

export function flipTo(state: State, position: ListPosition): State {
	const moved = withPick(state, position.row, position.page);
	const flips = listFlipsOf(moved);
	if (!flips) return finishAnimation(moved);
	const flipping = {...moved, player: {...moved.player, hasFlipped: true}};
	return runFrom(flipping, flips, state.isAnimated ? 0 : flips[0].frames);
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
		plan?.order[0] !== undefined &&
		!isUnfinished(state.playback) &&
		!(state.player.isPlaying && state.isSignBehind) &&
		!nextPosition(state, plan)
	);
}

export function play(state: State): State {
	const playing = withPlaying(state, true);
	if (isFinished(state)) return flipTo(playing, {row: planOf(state)!.order[0]!, page: 0});
	const flips = listFlipsOf(state);
	const isUnderWay = flips && isUnfinished(state.playback);
	return isUnderWay ? runFrom(playing, flips, state.playback.position) : playing;
}

/** Pauses, so many frames further on. */
export function pauseAfter(state: State, frames: number): State {
	const paused = withPlaying(state, false);
	const flips = listFlipsOf(state);
	if (!flips) return paused;
	const position = listFrame(state, flips) + frames;
	return updatePlayback(paused, {end: flips[0].frames, position, isPaused: true});
}

/** A caption that reaches the real sign after its time is up gets that time again. */
export function withLinkStatus(state: State, link: LinkStatus, isSignBehind: boolean): State {
	const noted = {...state, link, isSignBehind};
	const isLate = state.isSignBehind && !isSignBehind && !isUnfinished(state.playback);
	const flips = isLate && state.player.isPlaying ? listFlipsOf(state) : undefined;
	return flips
		? updatePlayback(noted, {
				end: flips[0].frames + stepFrames(state, flips),
				position: flips[0].frames,
			})
		: noted;
}

/** Goes on to the next page, once the last has had its time and the plan is known. */
export function keepPlaying(state: State): State {
	if (!state.player.isPlaying) return state;
	if (modeOfSigns(state) !== 'list') return withPlaying(state, false);
	// The driver keeps only the latest picture, so going on would skip this one on a slow link.
	if (isUnfinished(state.playback) || state.isSignBehind) return state;
	const plan = planOf(state);
	if (!plan) return state;
	const next = nextPosition(state, plan);
	return next ? flipTo(state, next) : withPlaying(state, false);
}

/** Whether both states fall in the rest after one change, so that the screen need not be drawn again. */
export function areInSamePause(earlier: State, later: State): boolean {
	if (!earlier.player.isPlaying || earlier.player !== later.player) return false;
	const flips = listFlipsOf(earlier);
	return flips !== undefined && earlier.playback.position >= flips[0].frames;
}
