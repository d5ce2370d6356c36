import {loadWithInk} from '../../ui/terminal/load-ink.js';
import type {Run} from '../command-line/catalogue.js';
import {displaySetup, requireTerminal} from '../settings/interactive.js';
import {withRealSign} from '../settings/real-sign.js';
import {createHost} from './host.js';
import {withAdvice} from './likely-command.js';
import {openSimulator} from './opening.js';

export const run: Run = async ([path], flags) => {
	const {sign, given, stateOn} = await withAdvice(path, () => {
		requireTerminal('the simulator', 'caption solve', path, flags);
		return openSimulator(path, flags, displaySetup(flags));
	});
	await withRealSign(sign, given, flags, async (driver) => {
		const initial = stateOn(driver);
		const {simulate} = await loadWithInk(() => import('../../simulator/screen/run.js'));
		await simulate(initial, createHost(initial, flags, path, driver));
	});
};
