import {clamp} from '../../../core/base/numbers.js';
import {grouped} from '../../../core/base/text.js';
import {scrolledList} from '../../../ui/list-window.js';
import {Refusal, type Key, type KeyGroup} from '../../../ui/program/program.js';
import {changeSpacing, settingStep} from '../../actions/change-settings.js';
import type {LimitsMode} from '../../model/modes.js';
import type {Outcome, State} from '../../model/state.js';
import {settingsIn, type ListedSetting} from './settings.js';

type Move = (state: State, key: Key) => Outcome;

function pickRow(state: State, row: number): State {
	const {length} = settingsIn(state).listed;
	return {
		...state,
		mode: {...(state.mode as LimitsMode), picked: clamp(row, 0, length - 1), top: undefined},
	};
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

function changeBy(state: State, steps: number): Outcome {
	const {picked} = settingsIn(state);
	const {least, most, current, isList} = picked.values;
	if (isList) return choose(state, picked, (current + Math.sign(steps) + most + 1) % (most + 1));

	const value = clamp(current + steps, least, most);
	if (value === current)
		return new Refusal(`${picked.name} goes from ${grouped(least)} to ${grouped(most)}.`);
	return choose(state, picked, value);
}

/** What a click on a cell of the heat map does. */
export function chooseGaps(state: State, minGap: number, maxGap: number): State {
	return changeSpacing(state, {minGap, maxGap});
}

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
				'press list': (state, {spot}) => pickRow(state, spot!.row),
				'wheel list': turnWheel,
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
				'press cell': (state, {spot}) => chooseGaps(state, spot!.row, spot!.column),
			},
			label: '← →',
			help: 'change it; with Shift, by 10',
			hint: () => 'change',
			step: settingStep,
		},
	],
};
