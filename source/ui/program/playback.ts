import {clamp} from '../../core/base/numbers.js';
import {framesPerSecond} from '../dots/flip.js';
import type {Binding} from './program.js';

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

/** The controls of an animation. They are function keys, which neither typing nor habit presses. */
export function playbackBindings<State extends Playing>(): Record<
	'pause' | 'step' | 'speed' | 'replay',
	Binding<State>
> {
	const isUnderWay = ({playback}: State): boolean => isUnfinished(playback);
	const step = (frames: number) => (state: State) =>
		updatePlayback(state, {position: frameOf(state.playback) + frames, isPaused: true});
	const hurry = (factor: number) => (state: State) =>
		updatePlayback(state, {
			speed: clamp(state.playback.speed * factor, speeds.slowest, speeds.fastest),
		});

	return {
		pause: {
			keys: {f6: (state) => updatePlayback(state, {isPaused: isMoving(state)})},
			label: 'F6',
			help: 'pause or go on',
			hint: (state) => isUnderWay(state) && (state.playback.isPaused ? 'go on' : 'pause'),
		},
		step: {
			keys: {f7: step(-1), f8: step(1)},
			label: 'F7/F8',
			help: 'step a frame back or on',
			hint: (state) => isUnderWay(state) && 'step',
		},
		speed: {
			keys: {'shift+f7': hurry(1 / 2), 'shift+f8': hurry(2)},
			label: 'Shift+F7/F8',
			help: 'slower or faster',
			hint: (state) => isUnderWay(state) && 'speed',
		},
		replay: {
			keys: {f5: (state) => updatePlayback(state, {position: 0, isPaused: false})},
			label: 'F5',
			help: 'replay',
			hint: ({playback}) => playback.end > 0 && 'replay',
		},
	};
}
