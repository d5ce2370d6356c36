// Tells font formats apart by their content, and reads those that need no FreeType.
import {attempt, InputError} from '../../core/base/errors.js';
import type {Font} from '../../core/fonts/font.js';
import {decodeText, type Content} from '../decode.js';
import {parseBdf} from './bdf.js';
import {isGfx, parseGfx} from './gfx.js';
import {isPsf, parsePsf} from './psf.js';
import {parseTextFont} from './text-font.js';

const formatsRead =
	'TTF, OTF, OTB, WOFF, WOFF2, BDF, PCF, PSF, Adafruit GFX headers and text fonts';

const redraw = 'to redraw it as a text font, start from: caption font 7-row -o my-font.txt';

/** Fonts that people may try: a pattern that tells each, and its name. */
type OtherFormat = readonly [RegExp, string];

const binaryFormats: readonly OtherFormat[] = [
	[/^\x89PNG/, 'a PNG picture'],
	[/^(GIF8[79]a|\xFF\xD8\xFF|BM[^]{4}\0{4})/, 'a picture'],
	[/^MZ[^]*\0/, 'a Windows FON font'],
	[/^(\x80\x01[^]{4})?%!(PS-AdobeFont|FontType1)/, 'a PostScript Type 1 font'],
];

const textFormats: readonly OtherFormat[] = [
	[/^\s{0,99}(?:\{\s{0,99}"[^"\n]{0,200}"\s{0,9}:|\[\s{0,99}[[{])/, 'JSON'],
	[/^\s{0,99}<(?:\?xml|!doctype|html|svg|font)\b/i, 'XML or a web page'],
	[/^\s{0,9}[ft]lf2a/, 'a FIGlet font'],
	[/^[\dA-F]{4,6}:[\dA-F]{8,}\r?$/im, 'a Unifont .hex font'],
	[/^\S{1,40}:\r?\n(?:\S{1,40}:\r?\n){0,9}[ \t]{1,40}[.@]+\r?$/m, 'a yaff font'],
	[
		/\b(?:char|byte|u?int\d{0,2}(?:_t)?|short)\b[\w \t]{1,80}\[[^=;{}]{0,160}=\s{0,40}[{"]/,
		'a C array that is not an Adafruit GFX font',
	],
];

function otherFormatOf(formats: readonly OtherFormat[], start: string): InputError | undefined {
	const found = formats.find(([pattern]) => pattern.test(start));
	return (
		found &&
		new InputError(`this is ${found[1]}, which we do not read; we read ${formatsRead}; ${redraw}`)
	);
}

function parseFontText(text: string): Font {
	if (/^\s*(COMMENT|STARTFONT)\b/.test(text.slice(0, 4096))) return parseBdf(text);

	// A text font's comments may speak of other formats, so those are looked for only if it fails.
	const font = attempt(() => parseTextFont(text));
	if (!(font instanceof InputError)) return font;
	if (isGfx(text)) return parseGfx(text);
	throw otherFormatOf(textFormats, text.slice(0, 1 << 16)) ?? font;
}

function startOfFile(bytes: Uint8Array): string {
	return String.fromCharCode(...bytes.subarray(0, 32));
}

/** Whether these unpacked bytes are a TTF, OTF, OTB, WOFF, WOFF2 or PCF font. */
export function needsFreeType(bytes: Uint8Array): boolean {
	return /^(\0\x01\0\0|true\0|ttcf|OTTO|wOF[F2]|\x01fcp)/.test(startOfFile(bytes));
}

/** Reads a text, BDF, PSF or Adafruit GFX font, from its text or its unpacked bytes. */
export function parseBitmapFont(content: Content): Font {
	if (typeof content === 'string') return parseFontText(decodeText(content));
	if (isPsf(content)) return parsePsf(content);

	const fault = otherFormatOf(binaryFormats, startOfFile(content));
	if (fault) throw fault;
	return parseFontText(decodeText(content));
}
