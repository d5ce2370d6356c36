import {attempt} from '../../core/base/errors.js';
import {typesetPlaylist} from '../../core/layout/playlist.js';
import type {Driver} from '../../drive/driver.js';
import {follow} from '../../drive/follow.js';
import {createRace, type RaceState} from '../../race/state.js';
import {captionsFlipped} from '../../simulator/flipping.js';
import {shownOf} from '../../simulator/shown.js';
import type {State} from '../../simulator/state.js';
import type {StoreListener} from '../../ui/program/store.js';
import {abilitiesOf, terminalSize} from '../../ui/terminal/capabilities.js';
import {loadWithInk} from '../../ui/terminal/load-ink.js';
import type {Run} from '../command-line/catalogue.js';
import {displaySetup, requireTerminal} from '../settings/interactive.js';
import {planWithProgress} from '../settings/playlist.js';
import {withRealSign} from '../settings/real-sign.js';
import {withAdvice} from './likely-command.js';
import {openSimulator} from './opening.js';
import {reopenCommand} from './reopen.js';
import {saveRequested} from './save-files.js';

/** Nothing is sent until the sign on the screen first changes. */
function followerOf(driver: Driver, initial: State): StoreListener<State> {
	let hasChanged = false;
	return follow(driver, (state) => {
		hasChanged ||=
			state.present !== initial.present ||
			state.lettering.fonts !== initial.lettering.fonts ||
			state.lettering.valign !== initial.lettering.valign;
		return hasChanged ? shownOf(state) : undefined;
	});
}

function raceOfFlipped(state: State): RaceState {
	const {sign, lettering, flipEnergy, isAnimated, playback} = state;
	const playlist = typesetPlaylist({
		sign,
		lettering,
		texts: captionsFlipped(state),
		start: undefined,
	});
	return createRace(playlist, planWithProgress(playlist, {}), {
		lettering,
		terminal: terminalSize(),
		speed: playback.speed,
		flipEnergy,
		isAnimated,
		...abilitiesOf(),
	});
}

export const run: Run = async ([path], flags) => {
	const {sign, given, stateOn} = await withAdvice(path, () => {
		requireTerminal('the simulator', 'caption solve', path, flags);
		return openSimulator(path, flags, displaySetup(flags));
	});
	await withRealSign(sign, given, flags, async (driver) => {
		const initial = stateOn(driver);
		const {simulate} = await loadWithInk(() => import('../../simulator/screen/run.js'));
		await simulate(initial, {
			follower: driver && followerOf(driver, initial),
			save: saveRequested,
			raceOf: (state) => attempt(() => raceOfFlipped(state)),
			reopen: (state) =>
				reopenCommand(
					state,
					flags,
					flags.font === undefined && state.lettering.fonts === initial.lettering.fonts
						? path
						: undefined,
				),
		});
	});
};
