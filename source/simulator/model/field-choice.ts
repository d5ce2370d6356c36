// What is chosen in the list of a table's fields, and the caption that it gives.

import {attempt, InputError} from '../../core/base/errors.js';
import {parsePlaylistEntries} from '../../formats/playlist.js';
import {isChosen, writeTemplate, type FieldChoice, type Tick} from '../../formats/tables/choice.js';
import {splitFormat} from '../../formats/tables/field-format.js';
import type {TableReading} from '../../formats/tables/fields.js';
import {parseTemplate, type SignShape} from '../../formats/tables/template.js';
import type {FieldsMode, FieldsOffer} from './modes.js';
import {promptOf, textOf} from './prompt.js';
import type {State} from './state.js';

/** The fields that are ticked, or else the one that is picked. None, for whole lines. */
export function ticksOf({readings, chosen, picked, joints}: FieldsMode): Tick[] {
	return (chosen.length > 0 ? chosen : [picked]).flatMap((index) => {
		const field = readings[0]!.fields[index];
		return field ? {field: field.key, joint: joints[index]} : [];
	});
}

export function choiceOf(mode: FieldsMode, shape: SignShape): FieldChoice {
	const {fields, headerRow} = mode.readings[0]!;
	if (mode.written) return {template: textOf(mode.written), headerRow};
	const ticks = ticksOf(mode);
	if (ticks.length === 0) return {};
	const {key, holdsCaptions} = fields.find((field) => field.key === ticks[0]!.field)!;
	return holdsCaptions && ticks.length === 1
		? {fields: [key]}
		: {template: writeTemplate(ticks, shape), ticks, headerRow};
}

function firstCaption(mode: FieldsMode, {lines, zones}: SignShape): string | InputError {
	const choice = choiceOf(mode, {lines, zones});
	if (!isChosen(choice)) return mode.wholeLines![0]!;
	const {text, table} = mode.sample;
	return attempt(() => parsePlaylistEntries(text, {table, ...choice, lines, zones})[0]!.text);
}

/** The first caption that the choice would give, or why there is none. */
export function previewOf({caches, document}: State, mode: FieldsMode): string | InputError {
	return caches.of(firstCaption)(mode, document.lettering);
}

/** The list of fields, with what was chosen from this table before. */
export function fieldsModeFor(offer: FieldsOffer): FieldsMode {
	const {previous} = offer;
	const isSame = ({headerRow}: TableReading): boolean => headerRow === previous?.headerRow;
	const keepsReading = previous?.headerRow !== undefined || previous?.ticks !== undefined;
	const readings = keepsReading
		? offer.readings.toSorted((a, b) => Number(isSame(b)) - Number(isSame(a)))
		: offer.readings;
	const fresh: FieldsMode = {...offer, readings, name: 'fields', picked: 0, chosen: [], joints: {}};
	const ticks = previous?.ticks ?? previous?.fields?.map((field): Tick => ({field})) ?? [];
	const chosen = ticks.map(({field}) => indexOfField(readings[0]!, field));
	if (ticks.length > 0 && !chosen.includes(-1)) {
		const joints = Object.fromEntries(ticks.map(({joint}, place) => [chosen[place]!, joint]));
		return {...fresh, chosen, joints};
	}

	return previous?.template === undefined
		? fresh
		: {...fresh, written: promptOf(previous.template)};
}

function indexOfField({fields}: TableReading, name: string): number {
	const isSame = (key: string, other: string): boolean => key.toLowerCase() === other.toLowerCase();
	const exact = fields.findIndex(({key}) => isSame(key, name));
	return exact === -1
		? fields.findIndex(({key}) => isSame(splitFormat(key).name, splitFormat(name).name))
		: exact;
}

/** The indices of the fields that the caption has, in its order. */
export function usedFields(mode: FieldsMode): readonly number[] {
	const {written, chosen, readings} = mode;
	if (!written) return chosen;
	const template = attempt(() => parseTemplate(textOf(written)));
	return template instanceof InputError
		? []
		: template.fields.map((name) => indexOfField(readings[0]!, name));
}
