// Choosing the fields of a table that make up a caption.
import {clamp} from '../../../core/base/numbers.js';
import {scrolledList} from '../../../ui/list-window.js';
import type {KeyGroup} from '../../../ui/program/program.js';
import {chosenFields} from '../../model/list-change.js';
import type {FieldsMode} from '../../model/modes.js';
import type {State} from '../../model/state.js';

function fieldsModeOf({mode}: State): FieldsMode {
	return mode as FieldsMode;
}

function change(state: State, changes: Partial<FieldsMode>): State {
	return {...state, mode: {...fieldsModeOf(state), ...changes}};
}

/** The fields, and whole lines after them if those are offered. */
function choiceCount({readings, wholeLines}: FieldsMode): number {
	return readings[0]!.fields.length + (wholeLines ? 1 : 0);
}

function pick(state: State, row: number): State {
	return change(state, {
		picked: clamp(row, 0, choiceCount(fieldsModeOf(state)) - 1),
		top: undefined,
	});
}

const pickBy = (steps: number) => (state: State) => pick(state, fieldsModeOf(state).picked + steps);

/** Whole lines cannot be joined with a field. */
function toggle(state: State): State {
	const {chosen, picked, readings} = fieldsModeOf(state);
	if (chosen.includes(picked))
		return change(state, {chosen: chosen.filter((index) => index !== picked)});
	const isField = (index: number): boolean => index < readings[0]!.fields.length;
	return change(state, {chosen: isField(picked) ? [...chosen.filter(isField), picked] : [picked]});
}

function open(state: State): State {
	const mode = fieldsModeOf(state);
	const fields = chosenFields(mode).map(({key}) => key);
	const choice = fields.length > 0 ? {fields, headerRow: mode.readings[0]!.headerRow} : {};
	return {...state, request: {kind: 'open fields', path: mode.path, ...choice}};
}

function otherReading(state: State): State {
	return change(state, {
		readings: fieldsModeOf(state).readings.toReversed(),
		chosen: [],
		picked: 0,
	});
}

export const fieldsKeys: KeyGroup<State> = {
	title: 'Fields',
	isActive: ({mode}) => mode.name === 'fields',
	bindings: [
		{
			keys: {
				' ': toggle,
				'press list': (state, {spot}) =>
					change(toggle(pick(state, spot!.row)), {top: spot!.firstShown}),
			},
			label: 'Space',
			help: 'choose a field, in order',
			hint: () => 'choose',
		},
		{keys: {enter: open}, label: 'Enter', help: 'open the list', hint: () => 'open'},
		{
			keys: {
				up: pickBy(-1),
				down: pickBy(1),
				home: pickBy(-Infinity),
				end: pickBy(Infinity),
				'wheel list': (state, key) => change(state, scrolledList(fieldsModeOf(state), key)),
			},
			label: '↑ ↓',
			help: 'pick a field',
			hint: () => 'pick',
		},
		{
			keys: {h: otherReading},
			label: 'h',
			help: 'with or without headings',
			hint: (state) =>
				fieldsModeOf(state).readings[0]!.headerRow === undefined ? 'has headings' : 'no headings',
			isActive: (state) => fieldsModeOf(state).readings.length > 1,
		},
		{
			keys: {escape: (state) => ({...state, mode: {name: 'list'}})},
			label: 'Esc',
			help: 'open nothing',
			hint: () => 'cancel',
		},
	],
};
