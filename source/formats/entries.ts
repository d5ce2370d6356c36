// The key "captions" of a sign file. Each entry is a text, or an object that also has pins:
//
//     {"text": "Sale", "pins": [{"glyph": 0, "column": 7}]}
import * as v from 'valibot';
import {InputError, naming} from '../core/base/errors.js';
import {limits} from '../core/base/limits.js';
import {grouped} from '../core/base/text.js';
import type {EntryPin, PinnedText} from '../core/layout/entry-pins.js';
import {captionOf} from './lines.js';
import {isOn, listOf, objectOf, reading, text, whole} from './schema.js';

const pinExample = '{"glyph": 0, "column": 7}';

/** The file counts pages from 1. */
const pin = v.pipe(
	objectOf(
		{
			page: v.optional(whole(limits.characters.max, 1), 1),
			glyph: whole(limits.characters.max),
			column: v.optional(whole(limits.columns.max)),
			wide: isOn,
		},
		`an object, such as ${pinExample}`,
	),
	v.transform(({page, wide, ...place}): EntryPin => ({...place, page: page - 1, isWide: wide})),
);

export const pinList = listOf(pin, `a list, such as [${pinExample}]`);

export function pinAsJson({page, glyph, column, isWide}: EntryPin): object {
	return {page: page > 0 ? page + 1 : undefined, glyph, column, wide: isWide};
}

function checkPin(
	{page, glyph, column, isWide}: EntryPin,
	caption: string,
	taken: Set<string>,
): void {
	if (caption === '') throw new InputError('the text is empty, so it has no glyph to pin');
	if (glyph >= caption.length)
		throw new InputError(`"glyph" needs a whole number from 0 to ${grouped(caption.length - 1)}`);
	if (column === undefined && isWide === undefined)
		throw new InputError('it needs "column" or "wide"');
	if (taken.has(`${page} ${glyph}`)) throw new InputError(`glyph ${glyph} has a pin already`);
	taken.add(`${page} ${glyph}`);
}

/** As in a playlist, white space at either end is dropped. */
function entryOf(written: PinnedText): PinnedText {
	const caption = captionOf({text: written.text.trim()});
	const {pins = []} = written;
	const taken = new Set<string>();
	for (const [index, each] of pins.entries())
		naming(`pin ${index + 1}`, () => {
			checkPin(each, caption, taken);
		});
	return pins.length > 0 ? {text: caption, pins} : {text: caption};
}

const plainEntry = v.pipe(
	text,
	reading((caption) => entryOf({text: caption})),
);
const pinnedEntry = v.pipe(
	objectOf(
		{text, pins: v.nullish(pinList, [])},
		'text in quotes, or an object with "text" and "pins"',
	),
	reading((written) => entryOf(written)),
);
const entry = v.lazy((value): v.GenericSchema<unknown, PinnedText> =>
	typeof value === 'string' ? plainEntry : pinnedEntry,
);

/** Blank captions are dropped. */
export const entryList = v.pipe(
	listOf(entry, 'a list, such as ["Open", "Closed"]', 'captions'),
	v.transform((entries) => entries.filter((each) => each.text !== '')),
);

export function entryAsJson(each: PinnedText): unknown {
	return each.pins ? {text: each.text, pins: each.pins.map(pinAsJson)} : each.text;
}
