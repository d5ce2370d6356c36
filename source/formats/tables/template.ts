// The one place where a row becomes a caption. A template such as `{route}|{destination}\nvia {via}` says how.
// A list of fields, and the fields that are ticked in the simulator, are made into templates too.

import {InputError} from '../../core/base/errors.js';
import {checkLimit} from '../../core/base/limits.js';
import {clamp, range} from '../../core/base/numbers.js';
import {isLineBreak} from '../../core/base/text.js';
import {withPlainBars, zoneSeparator} from '../../core/typesetting/areas.js';
import {checkTextLength} from '../../core/typesetting/characters.js';
import {captionOf} from '../lines.js';

/** What a table must know of the sign. */
export interface SignShape {
	/** Where it is above 1, a line break is kept. Otherwise it is a space. */
	readonly lines?: number;
	/** Several fields go to these in order, and any left over are joined in the last. */
	readonly zones?: readonly {readonly lines?: number}[];
}

/** Plain text, and the indices of fields. */
type TemplateLine = readonly (string | number)[];

export interface Template {
	/** Each is a heading, a number from 1, or a path of keys. */
	readonly fields: readonly string[];
	/** The lines of each part between bars. */
	readonly parts: readonly (readonly TemplateLine[])[];
	/** Whether those parts are for the sign's zones. */
	readonly isZoned: boolean;
	/** Set for a single field that is a whole caption: its bars divide zones, and in JSON a list holds several captions. */
	readonly isWholeCaption?: boolean;
}

export const wholeCaption: Template = {
	fields: [],
	parts: [[[0]]],
	isZoned: false,
	isWholeCaption: true,
};

const tokens = /\{\{|\}\}|\{([^{}]*)\}|\\n|\r\n|[^]/gu;

/** @throws InputError naming the character at which the template is wrong. */
export function parseTemplate(text: string): Template {
	checkLimit('characters', text.length);
	const fields: string[] = [];
	const parts: (string | number)[][][] = [[[]]];
	for (const {0: token, 1: inBraces, index} of text.matchAll(tokens)) {
		const place = `at character ${index + 1}`;
		const field = inBraces?.trim();
		if (token === '{')
			throw new InputError(`the brace ${place} never closes; write {{ to show a brace`);
		if (token === '}')
			throw new InputError(`the brace ${place} closes nothing; write }} to show a brace`);
		if (field === '') throw new InputError(`the braces ${place} name no field`);

		const lines = parts.at(-1)!;
		const line = lines.at(-1)!;
		if (field !== undefined) {
			if (!fields.includes(field)) fields.push(field);
			line.push(fields.indexOf(field));
		} else if (token === zoneSeparator) parts.push([[]]);
		else if (isLineBreak(token)) lines.push([]);
		else addText(line, token === '{{' || token === '}}' ? token[0]! : captionOf({text: token}));
	}

	if (fields.length === 0)
		throw new InputError('the template names no field; put one in braces, as in {Name}');
	return {fields, parts, isZoned: parts.length > 1};
}

function addText(line: (string | number)[], text: string): void {
	const last = line.at(-1);
	if (typeof last === 'string') line[line.length - 1] = last + text;
	else line.push(text);
}

/** Fields go to the zones in order, and the rest are joined with spaces. */
export function templateOfFields(fields: readonly string[], {zones = []}: SignShape): Template {
	if (fields.length === 1) return {...wholeCaption, fields};
	const lastPart = clamp(zones.length, 1, fields.length) - 1;
	const rest = range(fields.length - lastPart, lastPart).flatMap((field) => [' ', field]);
	const parts = [...range(lastPart).map((field) => [[field]]), [rest]];
	return {fields, parts, isZoned: zones.length > 0};
}

/** A template can repeat a long cell many times, so its length is checked before the text is made. */
function checkFilledLength({parts, isWholeCaption}: Template, cells: readonly string[]): void {
	if (isWholeCaption) return;
	let length = 0;
	for (const line of parts.flat())
		for (const piece of line) length += (typeof piece === 'number' ? cells[piece]! : piece).length;
	checkTextLength(length);
}

/** An empty field beside words or signs of the template, which are then shown without it, as in "Apron $". */
export function bareFieldOf(
	{fields, parts}: Template,
	cells: readonly string[],
): string | undefined {
	if (cells.every(Boolean)) return undefined;
	for (const line of parts.flat()) {
		const isLeftOut = line.every((piece) => typeof piece === 'string' || cells[piece] === '');
		const isText = (piece: TemplateLine[number] | undefined): boolean =>
			typeof piece === 'string' && piece.trim() !== '';
		const bare = line.find(
			(piece, place) =>
				typeof piece === 'number' &&
				cells[piece] === '' &&
				(isText(line[place - 1]) || isText(line[place + 1])),
		);
		if (bare !== undefined && !isLeftOut) return fields[bare as number];
	}

	return undefined;
}

/** A line whose fields are all empty is left out. An empty field leaves no double space. */
function fillLine(line: TemplateLine, values: readonly string[]): string {
	const fields = line.filter((piece) => typeof piece === 'number');
	if (fields.length > 0 && !fields.some((field) => values[field])) return '';

	let text = '';
	let followsEmptyField = false;
	for (const piece of line) {
		const isField = typeof piece === 'number';
		const added = isField ? values[piece]! : piece;
		text += followsEmptyField && text.endsWith(' ') ? added.trimStart() : added;
		followsEmptyField = isField && added === '';
	}

	return text.trim();
}

/** The caption of a row, whose cells are in the order of the template's fields. It is empty if they all are. */
export function fillTemplate(
	template: Template,
	cells: readonly string[],
	{lines = 1, zones = []}: SignShape,
): string {
	if (!cells.some(Boolean)) return '';
	checkFilledLength(template, cells);
	const hasDividingBars = zones.length > 0 && !template.isWholeCaption;
	const values = hasDividingBars ? cells.map(withPlainBars) : cells;
	return template.parts
		.map((part, index) => {
			const linesAllowed = (template.isZoned ? zones[index]?.lines : undefined) ?? lines;
			const text = part
				.map((line) => fillLine(line, values))
				.filter(Boolean)
				.join('\n');
			return linesAllowed > 1 ? text : text.replaceAll('\n', ' ');
		})
		.join(zoneSeparator);
}
