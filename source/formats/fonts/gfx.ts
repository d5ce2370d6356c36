// A font for the Adafruit GFX library, which is a C header:
//
//     const uint8_t Bitmaps[] = {0xFE, ...};         each glyph's dots, row after row with no padding
//     const GFXglyph Glyphs[] = {{0, 1, 9, 2, 0, -8}, ...};   offset, width, height, advance, left, top
//     const GFXfont Font = {Bitmaps, Glyphs, 0x20, 0x7E, 14};  the first and last code, the line height
import {InputError} from '../../core/base/errors.js';
import {chunked} from '../../core/base/lists.js';
import {counted, listed, quoted} from '../../core/base/text.js';
import {createBitmap} from '../../core/dots/bitmap.js';
import type {Font} from '../../core/fonts/font.js';
import {lineAt} from '../json.js';
import {assembleFont} from './bearings.js';

const numbersPerGlyph = 6;

export function isGfx(text: string): boolean {
	return /\bGFX(font|glyph)\s{1,80}\w{1,200}\b[\w\s[\]]{0,80}=/.test(text);
}

/** Comments and preprocessor lines become blanks, so that every place keeps its line number. */
function withoutComments(text: string): string {
	return text.replace(/'(?:\\.|[^'\\])'|\/\/.*|\/\*[^]*?(?:\*\/|$(?![^]))|^[ \t]*#.*/gm, (found) =>
		found.startsWith("'") ? ` ${found.at(-2)!.charCodeAt(0)} ` : found.replace(/[^\r\n]+/g, ' '),
	);
}

interface Initialiser {
	readonly items: readonly string[];
	readonly line: number;
}

/** The items between the braces that follow a declaration. Inner braces are passed over. */
function initialiserOf(code: string, declaration: RegExp, what: string): Initialiser {
	const found = declaration.exec(code);
	if (!found)
		throw new InputError(`expected ${what}, but the header has none; it may be cut short`);

	const line = lineAt(code, found.index);
	const start = found.index + found[0].length;
	const end = code.indexOf(';', start);
	if (end === -1) throw new InputError(`the file ends inside ${what}; it was cut short`, {line});
	const items = code.slice(start, end).replace(/[{}]/g, ' ').split(',');
	return {line, items: items.map((item) => item.trim()).filter(Boolean)};
}

function numbersIn({items, line}: Initialiser): number[] {
	return items.map((item) => {
		const [, minus, digits] =
			/^(-?)\s*(0x[\da-f]{1,8}|0b[01]{1,32}|\d{1,9})[ul]*$/i.exec(item) ?? [];
		if (digits === undefined)
			throw new InputError(`expected a number in this list, but found ${quoted(item)}`, {line});
		return minus ? 0 - Number(digits) : Number(digits);
	});
}

function arrayNamedBy(code: string, pointer: string | undefined, what: string): Initialiser {
	const [name = '?'] = /\w{1,200}(?=\W{0,9}$)/.exec(pointer?.slice(-250) ?? '') ?? [];
	return initialiserOf(
		code,
		new RegExp(`\\b${name.replace('?', '\\?')}\\s*\\[[\\w\\s]{0,40}\\][\\w\\s]{0,80}=`),
		`the ${what} ${quoted(name)}`,
	);
}

const fontFields = ['bitmap', 'glyph', 'first', 'last'];
const mostListed = 8;

/** C lets a structure name its fields, as in `.first = 0x20`, and so give them in any order. */
function inFieldOrder({items, line}: Initialiser): Initialiser {
	if (!items[0]?.startsWith('.')) return {items, line};
	const valueOf = (field: string): string | undefined =>
		items.find((item) => new RegExp(`^\\.${field}\\s*=`).test(item))?.replace(/^[^=]*=\s*/, '');
	return {line, items: fontFields.flatMap((field) => valueOf(field) ?? [])};
}

/** The font of that name or else the first, with a notice if there are others. */
function chooseFont(code: string, wanted?: string): {font: Initialiser; notice?: string} {
	const names = Array.from(
		code.matchAll(/\bGFXfont\s{1,80}(\w{1,200})\b[\w\s]{0,80}=/g),
		([, name]) => name!,
	);
	const all = listed(names.slice(0, mostListed).map(quoted), 'and');
	if (wanted !== undefined && !names.includes(wanted))
		throw new InputError(`the header has no font ${quoted(wanted)}, only ${all}`);

	// If there is no font, the search for any name fails with the usual message.
	const name = wanted ?? names[0] ?? '\\w{1,200}';
	const font = initialiserOf(
		code,
		new RegExp(`\\bGFXfont\\s{1,80}${name}\\b[\\w\\s]{0,80}=`),
		'a GFXfont',
	);
	const hasChoice = wanted === undefined && names.length > 1;
	return {
		font: inFieldOrder(font),
		notice: hasChoice
			? `the header holds the fonts ${all}, and the first is taken; pick another as in FILE@${names[1]!}`
			: undefined,
	};
}

export function parseGfx(text: string, name?: string): Font {
	const code = withoutComments(text);
	const {font, notice} = chooseFont(code, name);
	const [first, last] = numbersIn({...font, items: font.items.slice(2, 4)});
	if (first === undefined || last === undefined || first < 0 || first > last || last > 0xffff)
		throw new InputError(
			'expected the bitmaps, the glyphs, and the first and last code in this GFXfont',
			font,
		);

	const bytes = numbersIn(arrayNamedBy(code, font.items[0], 'array of bitmaps'));
	const table = arrayNamedBy(code, font.items[1], 'array of glyphs');
	const entries = chunked(numbersIn(table), numbersPerGlyph);
	// A popular converter writes the last code one too high.
	const count = Math.max(1, entries.length === last - first ? last - first : last - first + 1);
	if (entries[count - 1]?.length !== numbersPerGlyph || entries.at(-1)!.length !== numbersPerGlyph)
		throw new InputError(
			`expected ${counted(count, 'glyph')} of ${numbersPerGlyph} numbers each, but found ${counted(table.items.length, 'number')}`,
			table,
		);

	const glyphs = entries
		.slice(0, count)
		.map(([offset = 0, columns = 0, rows = 0, advance = 0, left = 0, top = 0], index) => {
			const character = String.fromCharCode(first + index);
			const isInside =
				Math.min(offset, columns, rows) >= 0 &&
				Math.max(columns, rows) < 256 &&
				(columns * rows === 0 || offset + (columns * rows) / 8 <= bytes.length);
			if (!isInside)
				throw new InputError(
					`the dots of ${quoted(character)} lie outside the array of bitmaps`,
					table,
				);

			const dots = createBitmap(rows, columns, (row, column) => {
				const bit = row * columns + column;
				return (bytes[offset + (bit >> 3)]! & (0x80 >> (bit & 7))) !== 0;
			});
			return {character, dots, top, left, advance};
		});

	// The header gives no ascent, so the ink alone sets the height.
	const assembled = assembleFont(glyphs, {start: Infinity, end: -Infinity});
	const notices = [
		notice,
		first + count > 0x80 &&
			'a GFX header names no character set, so codes above ASCII are taken for Unicode, and may draw the wrong letters',
	].filter((words) => typeof words === 'string');
	return notices.length === 0 ? assembled : {...assembled, notice: notices.join('; ')};
}
