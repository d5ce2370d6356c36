import {framesPerSecond} from '../dots/flip.js';
import {isMoving, tick, type Playing} from './playback.js';
import {quit, type Action, type Key, type ProgramState} from './program.js';

export type Reducer<State> = (state: State, action: Action) => State;

/** Adds time, resizing and quitting to a program's own handling of keys. */
export function createReducer<State extends AnyState>(
	press: (state: State, key: Key) => State,
): Reducer<State> {
	return (state, action) => {
		if (action.type === 'resize') return {...state, terminal: action.terminal};
		if (action.type === 'tick') return tick(state, action.milliseconds);
		return action.key.name === 'ctrl+c' ? quit(state) : press(state, action.key);
	};
}

export type AnyState = ProgramState & Playing;

export interface Store<State> {
	readonly current: () => State;
	/** The state for Ink's text, which takes too long to draw at every frame of an animation. */
	readonly sampled: () => State;
	readonly dispatch: (action: Action) => void;
	/** For news from outside, such as a lost link. */
	readonly update: (change: (state: State) => State) => void;
	readonly subscribe: (listener: () => void) => () => void;
	readonly stop: () => void;
}

interface ClockRules<State> {
	/** Whether time has passed between two states with nothing to show for it. */
	readonly isAtRest?: (earlier: State, later: State) => boolean;
	/** Whether something covers the sign. Its animation then waits. */
	readonly isCovered?: (state: State) => boolean;
}

const frameMilliseconds = 1000 / framesPerSecond;
/** Counters that move 15 times a second look as smooth as the dots. */
const ticksPerSample = 4;

/** Holds the state, and runs a clock for it only while something is moving. */
export function createStore<State extends AnyState>(
	reduce: Reducer<State>,
	initial: State,
	{isAtRest, isCovered}: ClockRules<State> = {},
): Store<State> {
	const listeners = new Set<() => void>();
	let current = initial;
	let sampled = initial;
	let ticks = 0;
	let timer: NodeJS.Timeout | undefined;

	// Each tick is aimed at the next whole frame, so that a late one does not slow the rest.
	const awaitTick = (since: number): void => {
		const due = since + frameMilliseconds;
		timer = setTimeout(
			() => {
				const frames = Math.max(1, Math.floor((performance.now() - since) / frameMilliseconds));
				awaitTick(since + frames * frameMilliseconds);
				dispatch({type: 'tick', milliseconds: frames * frameMilliseconds});
			},
			Math.max(0, due - performance.now()),
		);
	};

	const stop = (): void => {
		clearTimeout(timer);
		timer = undefined;
	};

	const syncClock = (): void => {
		if (!isMoving(current) || isCovered?.(current) || current.hasQuit) stop();
		else if (!timer) awaitTick(performance.now());
	};

	const update = (change: (state: State) => State, isTick = false): void => {
		if (current.hasQuit) return;
		current = change(current);
		if (isTick && isMoving(current) && isAtRest?.(sampled, current)) return;
		if (!isTick || !isMoving(current) || ++ticks % ticksPerSample === 0) sampled = current;
		syncClock();
		for (const listener of listeners) listener();
	};

	const dispatch = (action: Action): void => {
		update((state) => reduce(state, action), action.type === 'tick');
	};

	syncClock();
	return {
		current: () => current,
		sampled: () => sampled,
		dispatch,
		update,
		subscribe(listener) {
			listeners.add(listener);
			return () => listeners.delete(listener);
		},
		stop,
	};
}
