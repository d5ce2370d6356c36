import {clamp} from '../../core/base/numbers.js';
import {framesPerSecond} from '../dots/flip.js';

export interface Playback {
	/** In frames. Fractions carry over between ticks. */
	readonly position: number;
	/** The last frame. */
	readonly end: number;
	readonly isPaused: boolean;
	readonly speed: number;
}

export interface Playing {
	readonly playback: Playback;
}

export const speeds = {slowest: 1 / 16, fastest: 16};
/** A longer wait for a tick means that the program was suspended, and is not made up. */
const longestTick = 250;

export function frameOf({position}: Playback): number {
	return Math.floor(position);
}

export function isUnfinished({position, end}: Playback): boolean {
	return position < end;
}

export function isMoving({playback}: Playing): boolean {
	return isUnfinished(playback) && !playback.isPaused;
}

export function updatePlayback<State extends Playing>(
	state: State,
	change: Partial<Playback>,
): State {
	const playback = {...state.playback, ...change};
	return {...state, playback: {...playback, position: clamp(playback.position, 0, playback.end)}};
}

export function tick<State extends Playing>(state: State, milliseconds: number): State {
	if (!isMoving(state)) return state;
	const {position, speed} = state.playback;
	const frames = (Math.min(milliseconds, longestTick) * framesPerSecond * speed) / 1000;
	return updatePlayback(state, {position: position + frames});
}

export function describeSpeed({speed}: Playback): string {
	return speed < 1 && Number.isInteger(1 / speed) ? `1/${1 / speed}×` : `${speed}×`;
}

export function togglePause<State extends Playing>(state: State): State {
	return updatePlayback(state, {isPaused: isMoving(state)});
}

export function replay<State extends Playing>(state: State): State {
	return updatePlayback(state, {position: 0, isPaused: false});
}

/** Pauses, so many frames further on. */
export function stepBy<State extends Playing>(state: State, frames: number): State {
	return updatePlayback(state, {position: frameOf(state.playback) + frames, isPaused: true});
}

export function withSpeed<State extends Playing>(state: State, speed: number): State {
	return updatePlayback(state, {speed: clamp(speed, speeds.slowest, speeds.fastest)});
}
