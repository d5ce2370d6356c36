// What `caption drive` shows in the terminal when it has no port.
import type {DrawnLayout} from '../../core/layout/layout.js';
import type {SignSetup} from '../../core/typesetting/lettering.js';
import {createFlips} from '../../ui/dots/flip.js';
import {updatePlayback, type Playback} from '../../ui/program/playback.js';
import type {Display, ProgramState} from '../../ui/program/program.js';
import {createReducer} from '../../ui/program/store.js';
import {
	bothFlips,
	emptyTotals,
	ordinaryDots,
	ordinarySignOf,
	record,
	type BothFlips,
	type FlipTotals,
} from '../../ui/totals.js';

export interface DriveSetup extends Display, SignSetup {
	readonly shown: DrawnLayout;
	/** Whether the ordinary sign starts from those dots, rather than from their caption in its own alignment. */
	readonly hasSameDots: boolean;
	/** A test pattern is no caption, so no other sign can be compared. */
	readonly isTestPattern?: boolean;
	/** Seconds on each caption, if they are given. */
	readonly dwell?: number;
}

export interface DriveState extends ProgramState, Omit<DriveSetup, 'speed'> {
	/** Of the latest change. Before the first, no dot moves. */
	readonly flips: BothFlips;
	readonly hasChanged?: boolean;
	readonly playback: Playback;
	readonly totals: FlipTotals;

	readonly notice?: string;
}

export function createDriveState({speed, ...setup}: DriveSetup): DriveState {
	const {sign, lettering, shown} = setup;
	const totals = emptyTotals(setup.hasSameDots);
	const [ours] = createFlips([{before: shown.dots, after: shown.dots}]);
	const {before} = ordinaryDots(
		{sign, from: shown, to: shown, totals},
		ordinarySignOf(lettering).alignment,
	);
	const [theirs] = createFlips([{before, after: before}]);
	return {
		...setup,
		flips: [ours!, theirs!],
		playback: {position: 0, end: 0, isPaused: false, speed},
		totals,
	};
}

export function addChange(state: DriveState, before: DrawnLayout, after: DrawnLayout): DriveState {
	const {sign, lettering, totals, isAnimated, isTestPattern} = state;
	const change = {sign, from: {...state.shown, dots: before.dots}, to: after, totals};
	const flips = bothFlips(change, ordinarySignOf(lettering).alignment);
	const end = flips[0].frames;
	return updatePlayback(
		{
			...state,
			shown: after,
			flips,
			hasChanged: true,
			totals: isTestPattern ? totals : record(change),
		},
		{end, position: isAnimated ? 0 : end},
	);
}

export const reduceDrive = createReducer<DriveState>((state) => state);
