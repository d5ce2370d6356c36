import {InputError} from '../../core/errors.js';
import type {Font} from '../../core/font.js';
import {decodeText, unpack, type Content} from '../decode.js';
import {parseBdf} from './bdf.js';
import {isPsf, parsePsf} from './psf.js';
import {parseTextFont} from './text-font.js';

const otf2bdf = 'otf2bdf -p 12 -r 72 -o font.bdf FILE';

/** Fonts that people may try, by their first four bytes, with the command that makes BDF of them. */
const otherFormats: readonly (readonly [RegExp, string, string])[] = [
	[/^(\0\x01\0\0|true|ttcf)/, 'a TrueType (TTF)', otf2bdf],
	[/^OTTO/, 'an OpenType (OTF)', otf2bdf],
	[/^wOF[F2]/, 'a web (WOFF)', otf2bdf],
	[/^\x01fcp/, 'a PCF', 'pcf2bdf -o font.bdf FILE'],
];

function refuseOtherFormats(bytes: Uint8Array): void {
	const signature = String.fromCharCode(...bytes.subarray(0, 4));
	for (const [pattern, name, command] of otherFormats) {
		if (pattern.test(signature)) {
			throw new InputError(
				`this is ${name} font, not a text, BDF or PSF one; convert it with: ${command}`,
			);
		}
	}
}

function parseFontText(text: string): Font {
	const isBdf = /^\s*(COMMENT|STARTFONT)\b/.test(text.slice(0, 4096));
	return isBdf ? parseBdf(text) : parseTextFont(text);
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
	refuseOtherFormats(bytes);
	return parseFontText(decodeText(bytes));
}
