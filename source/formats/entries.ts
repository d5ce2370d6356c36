// The key "captions" of a sign file. Each entry is a text, or an object that also has pins:
//
//     {"text": "Sale", "pins": [{"glyph": 0, "column": 7}]}

import {InputError, naming} from '../core/base/errors.js';
import {checkCount, limits} from '../core/base/limits.js';
import {grouped, quoted} from '../core/base/text.js';
import type {PinnedText, EntryPin} from '../core/layout/entry-pins.js';
import {isJsonObject} from './json.js';
import {captionOf} from './lines.js';
import {unknownKey} from './misspelling.js';

function checkKeys(object: object, known: readonly string[]): void {
	const stray = Object.keys(object).find((key) => !known.includes(key));
	if (stray !== undefined) throw unknownKey(stray, known);
}

function wholeNumber(key: string, value: unknown, least: number, most: number): number {
	if (typeof value === 'number' && Number.isInteger(value) && value >= least && value <= most)
		return value;
	throw new InputError(`"${key}" needs a whole number from ${least} to ${grouped(most)}`);
}

function parsePin(value: unknown, text: string): EntryPin {
	if (!isJsonObject(value))
		throw new InputError('expected an object, such as {"glyph": 0, "column": 7}');
	checkKeys(value, ['page', 'glyph', 'column', 'wide']);
	if (text === '') throw new InputError('the text is empty, so it has no glyph to pin');
	const {page = 1, glyph, column, wide} = value;
	if (column === undefined && wide === undefined)
		throw new InputError('it needs "column" or "wide"');
	if (wide !== undefined && typeof wide !== 'boolean')
		throw new InputError('"wide" needs true or false, without quotes');
	return {
		page: wholeNumber('page', page, 1, limits.characters.max) - 1,
		glyph: wholeNumber('glyph', glyph, 0, text.length - 1),
		column: column === undefined ? undefined : wholeNumber('column', column, 0, limits.columns.max),
		isWide: wide,
	};
}

function parsePins(value: unknown, text: string): EntryPin[] {
	if (!Array.isArray(value))
		throw new InputError('"pins" needs a list, such as [{"glyph": 0, "column": 7}]');
	const places = new Set<string>();
	return value.map((item, index) =>
		naming(`pin ${index + 1}`, () => {
			const pin = parsePin(item, text);
			const place = `${pin.page} ${pin.glyph}`;
			if (places.has(place)) throw new InputError(`glyph ${pin.glyph} has a pin already`);
			places.add(place);
			return pin;
		}),
	);
}

/** As in a playlist, white space at either end is dropped. */
const plainText = (text: string): string => captionOf({text: text.trim()});

function parseEntry(value: unknown, name: string): PinnedText {
	if (typeof value === 'string') return {text: plainText(value)};
	if (!isJsonObject(value) || typeof value.text !== 'string')
		throw new InputError(`${name} needs text in quotes, or an object with "text" and "pins"`);

	const text = plainText(value.text);
	return naming(`${name}, ${quoted(text)}`, () => {
		checkKeys(value, ['text', 'pins']);
		const pins = parsePins(value.pins ?? [], text);
		return pins.length > 0 ? {text, pins} : {text};
	});
}

/** Blank captions are dropped. */
export function parseEntries(value: unknown): PinnedText[] {
	if (!Array.isArray(value))
		throw new InputError('"captions" needs a list, such as ["Open", "Closed"]');
	checkCount('captions', value.length);
	return value
		.map((item, index) => parseEntry(item, `"captions": item ${index + 1}`))
		.filter(({text}) => text !== '');
}

/** An entry as the file holds it. */
export function entryAsJson({text, pins}: PinnedText): unknown {
	if (!pins) return text;
	const pinAsJson = ({page, glyph, column, isWide}: EntryPin): object => ({
		page: page > 0 ? page + 1 : undefined,
		glyph,
		column,
		wide: isWide,
	});
	return {text, pins: pins.map(pinAsJson)};
}
