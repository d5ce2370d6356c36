import {clamp, range} from '../../../core/base/numbers.js';
import {grouped} from '../../../core/base/text.js';
import {scrolledList} from '../../../ui/list-window.js';
import type {Key} from '../../../ui/program/program.js';
import {changeGaps, settingStep} from '../../actions/change-settings.js';
import {flipTo} from '../../actions/play-list.js';
import {Refusal, type KeyGroup} from '../../model/bindings.js';
import {rowOrderOf} from '../../model/list.js';
import type {LimitsMode} from '../../model/modes.js';
import type {Outcome, State} from '../../model/state.js';
import {settingsIn, type ListedSetting} from './settings.js';

type Move = (state: State, key: Key) => Outcome;

function pickRow(state: State, row: number): State {
	const {length} = settingsIn(state).listed;
	return {
		...state,
		mode: {
			...(state.mode as LimitsMode),
			picked: clamp(row, 0, length - 1),
			top: undefined,
			typed: undefined,
		},
	};
}

function firstOfGroup(state: State): number {
	const {listed, picked} = settingsIn(state);
	return listed.findIndex(({group}) => group === picked.group);
}

const pickBy =
	(steps: number): Move =>
	(state) => {
		const {listed, picked} = settingsIn(state);
		return pickRow(state, listed.indexOf(picked) + steps);
	};

/** The change may add or remove rows above the setting, which stays picked. */
function choose(state: State, {name, values}: ListedSetting, value: number): Outcome {
	const chosen = values.choose(value);
	if (chosen instanceof Refusal) return chosen;
	return pickRow(
		chosen,
		settingsIn(chosen).listed.findIndex((setting) => setting.name === name),
	);
}

const mostDigits = 7;

function outOfRange({name, values: {least, most}}: ListedSetting): Refusal {
	return new Refusal(`${name} goes from ${grouped(least)} to ${grouped(most)}.`);
}

function changeBy(state: State, steps: number): Outcome {
	const {picked} = settingsIn(state);
	const {least, most, current, isList} = picked.values;
	if (isList) return choose(state, picked, (current + Math.sign(steps) + most + 1) % (most + 1));

	const value = clamp(current + steps, least, most);
	return value === current ? outOfRange(picked) : choose(state, picked, value);
}

function withTyped(state: State, typed: string | undefined): State {
	return {...state, mode: {...(state.mode as LimitsMode), typed}};
}

function typedIn({mode}: State): string {
	return (mode as LimitsMode).typed ?? '';
}

const typeDigit: Move = (state, {name}) =>
	withTyped(state, (typedIn(state) + name).slice(0, mostDigits));
const eraseDigit: Move = (state) => withTyped(state, typedIn(state).slice(0, -1) || undefined);

function takeNumber(state: State): Outcome {
	const {picked} = settingsIn(state);
	const value = Number(typedIn(state));
	return value < picked.values.least || value > picked.values.most
		? outOfRange(picked)
		: choose(state, picked, value);
}

/** They come before all other keys, since Enter and Esc mean something else while a number is typed. */
export const numberKeys: KeyGroup<State> = {
	title: 'Limits',
	isActive: ({mode}) => mode.name === 'limits' && mode.typed !== undefined,
	bindings: [
		{keys: {enter: takeNumber}, label: 'Enter', hint: () => 'set', step: settingStep},
		{
			keys: {escape: (state) => withTyped(state, undefined), backspace: eraseDigit},
			label: 'Esc',
			hint: () => 'cancel',
		},
	],
};

function turnWheel(state: State, key: Key): State {
	const mode = state.mode as LimitsMode;
	return {...state, mode: {...mode, ...scrolledList(mode, key)}};
}

export const limitsKeys: KeyGroup<State> = {
	title: 'Limits',
	isActive: ({mode}) => mode.name === 'limits',
	bindings: [
		{
			keys: {
				up: pickBy(-1),
				down: pickBy(1),
				home: pickBy(-Infinity),
				end: pickBy(Infinity),
				'press list': (state, {spot}) => pickRow(state, firstOfGroup(state) + spot!.row),
				'press group': (state, {spot}) => pickRow(state, spot!.row),
				'wheel list': turnWheel,
				'press row': (state, {spot}) =>
					flipTo(state, {row: rowOrderOf(state)[spot!.row]!, page: 0}),
			},
			label: '↑ ↓',
			help: 'pick a setting, or click it',
			hint: () => 'pick',
		},
		{
			keys: {
				left: (state) => changeBy(state, -1),
				right: (state) => changeBy(state, 1),
				'shift+left': (state) => changeBy(state, -10),
				'shift+right': (state) => changeBy(state, 10),
				'press arrow': (state, {spot}) => changeBy(state, spot!.column),
				'press value': (state, {spot}) => choose(state, settingsIn(state).picked, spot!.row),
				'press cell': (state, {spot}) =>
					changeGaps(withTyped(state, undefined), {minGap: spot!.row, maxGap: spot!.column}),
			},
			label: '← →',
			help: 'change it; with Shift, by 10',
			hint: () => 'change',
			step: settingStep,
		},
		{
			keys: Object.fromEntries(range(10).map((digit) => [digit, typeDigit])),
			label: '0–9',
			help: 'type a number, then Enter',
			isActive: (state) => !settingsIn(state).picked.values.isList,
		},
	],
};
