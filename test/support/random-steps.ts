// Random steps in the simulator, for the properties that hold whatever is pressed.
import fc from 'fast-check';
import {split} from 'shlex';
import {parseArguments} from '../../source/commands/command-line/arguments.js';
import {readOptions} from '../../source/commands/settings/read-options.js';
import {openSimulator} from '../../source/commands/simulate/opening.js';
import {toRows} from '../../source/core/dots/bitmap.js';
import {shownOf} from '../../source/simulator/model/current-sign.js';
import {settingsIn} from '../../source/simulator/modes/limits/settings.js';
import {display, onSetting, press} from './fixtures.js';

const opened = new Map();

export async function openWords(words) {
	const {command, operands, flags: given} = await parseArguments(words);
	const flags = await readOptions(command, given);
	const {stateOn} = await openSimulator(operands[0], flags, {...display, isAnimated: false});
	return {flags, state: stateOn()};
}

/** Reading the fonts is most of the work, so the few starting points are opened once. */
export function startWith(line) {
	if (!opened.has(line)) opened.set(line, openWords(split(line)));
	return opened.get(line);
}

export const dotsOf = (state) => toRows(shownOf(state).dots);
export const toType = (state) => (state.mode.name === 'type' ? state : press(state, 'escape'));
export const type = (state, text) => press(toType(state), 'ctrl+u', ...text);

export function change(state, [name, key]) {
	const isListed = settingsIn(onSetting(state, 'Letters')).listed.some(
		(setting) => setting.name === name,
	);
	return toType(isListed ? onSetting(state, name, key) : state);
}

const changeOf = (...names) =>
	fc.tuple(fc.constantFrom(...names), fc.constantFrom('left', 'right', 'shift+right'));
export const signChange = changeOf('Width', 'Font', 'Vertical position');
const anyChange = fc.oneof(
	changeOf('Width', 'Font', 'Vertical position', 'Lines', 'Letters', 'Alignment'),
	fc.tuple(fc.constantFrom('Minimum gap', 'Maximum gap'), fc.constantFrom('left', 'right')),
);
export const anyCaption = fc.constantFrom(
	'One',
	'Two',
	'Gate 4',
	'Old Town via Park',
	'Warszawa Centralna Station',
	'12|Central Station',
);
export const action = fc.oneof(
	fc.record({text: anyCaption}),
	fc.record({text: anyCaption}),
	fc.record({setting: anyChange}),
	fc.record({key: fc.constantFrom('ctrl+x', 'ctrl+y')}),
);
export const actions = fc.array(action, {minLength: 2, maxLength: 8});
export const openings = fc.constantFrom(
	'',
	'--sign bus-front',
	'--sign alfazeta-28x14',
	'--height 16 --lines 2 --font 7-row,small --width 70',
);

export function perform(state, {text, setting, key}) {
	if (setting) return change(state, setting);
	return key ? press(state, key) : press(type(state, text), 'enter');
}
