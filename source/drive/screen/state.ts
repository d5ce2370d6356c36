// What `caption drive` shows in the terminal when it has no port.
import type {DrawnLayout} from '../../core/layout/layout.js';
import type {SignSetup} from '../../core/typesetting/lettering.js';
import {costsOf, openAccount, record, type Account, type Costs} from '../../ui/account.js';
import {createFlip, type Flip} from '../../ui/dots/flip.js';
import {updatePlayback, type Playback} from '../../ui/program/playback.js';
import type {Display, ProgramState} from '../../ui/program/program.js';
import {createReducer} from '../../ui/program/store.js';

export interface DriveSetup extends Display, SignSetup {
	readonly shown: DrawnLayout;
	/** Whether the ordinary sign starts from those dots, rather than from their caption in its own alignment. */
	readonly hasSameDots: boolean;
	/** A test pattern is no caption, so no other sign can be compared. */
	readonly isTestPattern?: boolean;
}

export interface DriveState extends ProgramState, Omit<DriveSetup, 'speed'> {
	readonly flip: Flip;
	readonly playback: Playback;
	readonly account: Account;
	readonly latest?: Costs;
	readonly notice?: string;
}

export function createDriveState({speed, ...setup}: DriveSetup): DriveState {
	return {
		...setup,
		flip: createFlip(setup.shown.dots, setup.shown.dots),
		playback: {position: 0, end: 0, isPaused: false, speed},
		account: openAccount(setup.hasSameDots),
	};
}

export function addChange(state: DriveState, before: DrawnLayout, after: DrawnLayout): DriveState {
	const {sign, isAnimated} = state;
	const from = {...state.shown, dots: before.dots};
	const costs = costsOf(state.account, sign, from, after);
	const flip = createFlip(before.dots, after.dots);
	const account = state.isTestPattern ? state.account : record(state.account, sign, from, after);
	return updatePlayback(
		{...state, shown: after, flip, account, latest: costs},
		{end: flip.frames, position: isAnimated ? 0 : flip.frames},
	);
}

/** Its keys go to the terminal, or to the program that feeds it. */
export const reduceDrive = createReducer<DriveState>(
	() => [],
	(state) => state,
);
