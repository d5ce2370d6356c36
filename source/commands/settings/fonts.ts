// Flags and files to fonts.
import {makeProportional} from '../../core/fonts/fitting.js';
import type {Font} from '../../core/fonts/font.js';
import type {Lettering, Zone} from '../../core/typesetting/lettering.js';
import {bundled, isFile, packagePath, type BundledFont} from '../../formats/files/bundled.js';
import {parseFont} from '../../formats/files/fonts.js';
import {readInput, sourceName} from '../../formats/files/read.js';
import {stampOf} from '../../formats/files/stamp.js';
import {warn} from '../../ui/terminal/notices.js';
import {defaults} from '../command-line/flag-table.js';
import type {FontName} from '../command-line/flags.js';
import type {Options, SignFile} from '../command-line/options.js';

/** A name may end in a size, as in "DejaVuSans.ttf@12", or in one font of a header, unless a file has that very name. */
export function splitFontPath(given: string): {path: string; size?: number; inner?: string} {
	const [, path = given, size, inner] =
		(!isFile(given) && /^(.+)@(?:(\d{1,9}(?:\.\d{1,9})?)|([a-z_]\w*))$/is.exec(given)) || [];
	return {path, size: size === undefined ? undefined : Number(size), inner};
}

export async function readFont({name, path: given}: FontName, rows?: number): Promise<Font> {
	const {path, size, inner} = splitFontPath(given);
	const reading = {size, name: inner, rows};
	const stamp = stampOf(path);
	const font = await readInput(path, (bytes) => parseFont(bytes, reading), 'font');
	if (font.notice !== undefined) warn(`${sourceName(path)}: ${font.notice}`);
	return {...font, name, ...(isFile(path) && {source: {path: given, stamp, rows}})};
}

export async function readBundledFont(name: BundledFont): Promise<Font> {
	const font = await readFont({name, path: packagePath(bundled.font[name])});
	return {...font, source: undefined};
}

export function shapeFont(font: Font, {proportional}: SignFile): Font {
	return proportional ? makeProportional(font) : font;
}

/** The sign's fonts and its zones. A font that several of them name is read once. */
export async function loadFonts(
	options: Options,
	own?: Font,
): Promise<Pick<Lettering, 'fonts' | 'zones'>> {
	const known = new Map<string, Font>();
	const load = async (names: readonly FontName[], rows = options.height): Promise<Font[]> => {
		const keyOf = ({path}: FontName): string => `${path} ${rows ?? ''}`;
		for (const named of names) {
			if (!named.loaded && !known.has(keyOf(named)))
				known.set(keyOf(named), shapeFont(await readFont(named, rows), options));
		}

		return names.map((named) => named.loaded ?? known.get(keyOf(named))!);
	};

	// Without the flag, a problem file brings its own font.
	const fonts = options.font
		? await load(options.font)
		: [shapeFont(own ?? (await readBundledFont(defaults.font)), options)];
	const zones: Zone[] = [];
	for (const {font, ...zone} of options.zones ?? [])
		zones.push({...zone, fonts: font && (await load(font, zone.height))});
	return {fonts, zones};
}

/** Whether a flag takes its file from standard input. */
export function readsStandardInput({font = [], sign, stuck}: Options): boolean {
	return [...font.map(({path}) => path), sign, stuck].includes('-');
}
