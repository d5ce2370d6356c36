import {InputError} from '../../core/base/errors.js';
import type {Font} from '../../core/fonts/font.js';
import {decodeText, unpack, type Content} from '../decode.js';
import {parseBdf} from './bdf.js';
import {isPsf, parsePsf} from './psf.js';
import {parseTextFont} from './text-font.js';

const otf2bdf = 'otf2bdf -p 12 -r 72 -o font.bdf FILE';

/** Fonts that people may try: a pattern that tells each, its name, and what to do. */
type OtherFormat = readonly [RegExp, string, string];

const binaryFormats: readonly OtherFormat[] = [
	[/^(\0\x01\0\0|true|ttcf)/, 'a TrueType (TTF)', `convert it with: ${otf2bdf}`],
	[/^OTTO/, 'an OpenType (OTF)', `convert it with: ${otf2bdf}`],
	[/^wOF[F2]/, 'a web (WOFF)', `convert it with: ${otf2bdf}`],
	[/^\x01fcp/, 'a PCF', 'convert it with: pcf2bdf -o font.bdf FILE'],
];

const textFormats: readonly OtherFormat[] = [
	[
		/^\s{0,9}[ft]lf2a/,
		'a FIGlet',
		'it draws with characters, not dots, so redraw it as a text font, starting from: caption font 7-row -o my-font.txt',
	],
	[
		/^[\w \t]{0,40}\bGFX(font|glyph)\s+\w{2}/m,
		'an Adafruit GFX',
		`use the BDF file that the header was made from, or convert its TTF with: ${otf2bdf}`,
	],
];

function refuseOthers(formats: readonly OtherFormat[], text: string): void {
	const found = formats.find(([pattern]) => pattern.test(text));
	if (found)
		throw new InputError(`this is ${found[1]} font, not a text, BDF or PSF one; ${found[2]}`);
}

function parseFontText(text: string): Font {
	const isBdf = /^\s*(COMMENT|STARTFONT)\b/.test(text.slice(0, 4096));
	if (isBdf) return parseBdf(text);
	refuseOthers(textFormats, text);
	return parseTextFont(text);
}

/**
 * Reads a text, BDF or PSF font, gzipped or not, telling which by its content.
 *
 * @throws InputError if the file is damaged, past a limit, or of another format.
 */
export function parseFont(content: Content): Font {
	if (typeof content === 'string') return parseFontText(decodeText(content));

	const bytes = unpack(content);
	if (isPsf(bytes)) return parsePsf(bytes);
	refuseOthers(binaryFormats, String.fromCharCode(...bytes.subarray(0, 4)));
	return parseFontText(decodeText(bytes));
}
