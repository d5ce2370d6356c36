// Flags and files to fonts.
import {defaults, type Flags} from '../command-line/flags.js';
import {makeProportional} from '../core/fonts/fitting.js';
import type {Font} from '../core/fonts/font.js';
import {bundled, packagePath, type BundledFont} from '../files/bundled.js';
import {readInput, sourceName} from '../files/read.js';
import {parseFont} from '../formats/fonts/font.js';
import {warn} from '../terminal/notices.js';

export async function readFont(name: string, path = name): Promise<Font> {
	const font = await readInput(path, parseFont, 'font');
	if (font.notice !== undefined) warn(`${sourceName(name)}: ${font.notice}`);
	return {...font, name};
}

export function readBundledFont(name: BundledFont): Promise<Font> {
	return readFont(name, packagePath(bundled.font[name]));
}

export function shapeFont(font: Font, {proportional}: Flags): Font {
	return proportional ? makeProportional(font) : font;
}

/** The fonts that the flags name, or else a problem's own font, or else the default. */
export async function loadFonts(flags: Flags, own?: Font): Promise<Font[]> {
	const font =
		flags.font === undefined
			? (own ?? (await readBundledFont(defaults.font)))
			: await readFont(flags.font);
	return [shapeFont(font, flags)];
}
