// Choosing the fields of a table that make up a caption.
import {limits} from '../../../core/base/limits.js';
import {clamp} from '../../../core/base/numbers.js';
import {withWrittenBreaks} from '../../../core/base/text.js';
import {jointsOf, writeTemplate, type Joint, type Tick} from '../../../formats/tables/choice.js';
import {scrolledList} from '../../../ui/list-window.js';
import {tooLongToAdd} from '../../actions/edit-caption.js';
import {addCells} from '../../actions/paste-cells.js';
import {promptBindings} from '../../actions/prompt-keys.js';
import {Refusal, type KeyGroup} from '../../model/bindings.js';
import {choiceOf, ticksOf, usedFields} from '../../model/field-choice.js';
import type {FieldsMode} from '../../model/modes.js';
import {insert, promptOf, textOf, type Prompt} from '../../model/prompt.js';
import type {Outcome, State} from '../../model/state.js';

const editInstead = new Refusal(
	'Press e to change the template. If you empty it, the ticks come back.',
);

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

/** Ticks must not undo what was written by hand, so a tick only adds its field to that. */
function addToTemplate(state: State, written: Prompt): Outcome {
	const mode = fieldsModeOf(state);
	const field = mode.readings[0]!.fields[mode.picked];
	if (!field || usedFields(mode).includes(mode.picked)) return editInstead;
	return change(state, {written: promptOf(`${textOf(written)} {${field.key}}`)});
}

/** Whole lines cannot be joined with a field. */
function toggle(state: State): Outcome {
	const {chosen, picked, readings, written} = fieldsModeOf(state);
	if (written) return addToTemplate(state, written);
	if (chosen.includes(picked))
		return change(state, {chosen: chosen.filter((index) => index !== picked)});
	const isField = (index: number): boolean => index < readings[0]!.fields.length;
	return change(state, {chosen: isField(picked) ? [...chosen.filter(isField), picked] : [picked]});
}

/** Changes what stands before the picked field: a new line, a space, or the next zone if the field can start one. */
function switchJoint(state: State): Outcome {
	const mode = fieldsModeOf(state);
	const {chosen, picked, joints, written} = mode;
	const place = chosen.indexOf(picked);
	if (written) return editInstead;
	if (place < 1) return new Refusal('Pick a ticked field that follows another one.');

	const jointWith = (joint: Tick['joint']): Joint =>
		jointsOf(ticksOf({...mode, joints: {...joints, [picked]: joint}}), state.document.lettering)[
			place - 1
		]!;
	const afterSpace = jointWith(undefined) === 'zone' ? undefined : 'line';
	const next = ({zone: 'line', line: 'space', space: afterSpace} as const)[
		jointWith(joints[picked])
	];
	return change(state, {joints: {...joints, [picked]: next}});
}

function open(state: State): Outcome {
	const mode = fieldsModeOf(state);
	const {source} = mode;
	const choice = choiceOf(mode, state.document.lettering);
	return 'path' in source
		? {...state, request: {kind: 'open fields', path: source.path, choice}}
		: addCells(state, source.pasted, choice);
}

function startEditing(state: State): Outcome {
	const mode = fieldsModeOf(state);
	const text = writeTemplate(ticksOf(mode), state.document.lettering);
	return change(state, {written: mode.written ?? promptOf(text), isEditing: true});
}

/** A template that is empty, or as the ticks make it, gives way to the ticks. */
function stopEditing(state: State): State {
	const mode = fieldsModeOf(state);
	const text = textOf(mode.written!);
	const isOwn =
		text.trim() !== '' && text !== writeTemplate(ticksOf(mode), state.document.lettering);
	return change(state, {written: isOwn ? mode.written : undefined, isEditing: false});
}

/** A template with a fault stays open, so that it can be mended. */
function openAsWritten(state: State): Outcome {
	const stopped = stopEditing(state);
	return open(fieldsModeOf(stopped).written ? state : stopped);
}

function editTemplate(state: State, edit: (prompt: Prompt) => Prompt): State {
	return change(state, {written: edit(fieldsModeOf(state).written!)});
}

export function typeInTemplate(state: State, text: string): Outcome {
	if (fieldsModeOf(state).written!.characters.length + text.length > limits.characters.max)
		return tooLongToAdd;
	return editTemplate(state, (prompt) => insert(prompt, withWrittenBreaks(text)));
}

export function isEditingTemplate({mode}: State): boolean {
	return mode.name === 'fields' && mode.isEditing === true;
}

export const templateKeys: KeyGroup<State> = {
	title: 'Fields',
	isActive: isEditingTemplate,
	bindings: [
		{keys: {enter: openAsWritten}, label: 'Enter', hint: () => 'open'},
		{keys: {}, label: '\\n', hint: () => 'new line'},
		{
			keys: {},
			label: '|',
			hint: ({document}) => Boolean(document.lettering.zones?.length) && 'next zone',
		},
		{
			keys: {
				escape: stopEditing,
				tab: stopEditing,
				'shift+tab': stopEditing,
				'press tab': stopEditing,
				'press list': stopEditing,
			},
			label: 'Esc',
			hint: () => 'back to the fields',
		},
		...promptBindings(editTemplate),
	],
};

function otherReading(state: State): State {
	return change(state, {
		readings: fieldsModeOf(state).readings.toReversed(),
		chosen: [],
		joints: {},
		picked: 0,
	});
}

export const fieldsKeys: KeyGroup<State> = {
	title: 'Fields',
	isActive: ({mode}) => mode.name === 'fields' && !mode.isEditing,
	bindings: [
		{
			keys: {
				' ': toggle,
				'press list': (state, {spot}) =>
					toggle(change(state, {picked: spot!.row, top: spot!.firstShown})),
			},
			label: 'Space',
			help: 'choose a field, in order',
			hint: () => 'choose',
		},
		{keys: {enter: open}, label: 'Enter', help: 'open the list', hint: () => 'open'},
		{keys: {e: startEditing}, label: 'e', help: 'edit the template', hint: () => 'edit'},
		{
			keys: {l: switchJoint},
			label: 'l',
			help: 'a new line or a space',
			hint(state) {
				const {chosen, picked, written} = fieldsModeOf(state);
				return !written && chosen.indexOf(picked) > 0 && 'line or space';
			},
		},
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
