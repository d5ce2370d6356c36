// Reads a font of any format. Those that need FreeType are converted to BDF in a child process.
import {spawnSync} from 'node:child_process';
import process from 'node:process';
import {attempt, InputError} from '../../core/base/errors.js';
import {quoted} from '../../core/base/text.js';
import type {Font} from '../../core/fonts/font.js';
import {decodeText, unpack, type Content} from '../decode.js';
import {parseBdf} from '../fonts/bdf.js';
import {needsFreeType, parseBitmapFont} from '../fonts/font.js';
import {isGfx, parseGfx} from '../fonts/gfx.js';
import {packagePath} from './bundled.js';

export interface FontOptions {
	/** Dots to the em. By default, a font of dots has the size for which it was drawn. */
	readonly size?: number;
	/** The rows that ASCII must fit, for a font that has no size of its own. The default is 14. */
	readonly rows?: number;
	/** Of a GFX header that holds several fonts: the one to read. The default is the first. */
	readonly name?: string;
}

/** What the child process prints, as JSON. */
export type Conversion =
	{readonly bdf: string; readonly notice?: string} | {readonly fault: string};

/** In seconds. Unifont, with 5 MB, takes a few on a desktop, and a Raspberry Pi is ten times slower. */
const timeLimit = {base: 10, perMegabyte: 12};
const mostOutput = 128 * 1024 * 1024;
const sizes = {least: 1, most: 256};

/** FreeType is native code, which a damaged file can crash or hang. In a child process that is only an error. */
export function convertFont(
	bytes: Uint8Array,
	{size, rows}: FontOptions,
): Extract<Conversion, {bdf: string}> {
	const seconds = Math.round(timeLimit.base + (timeLimit.perMegabyte * bytes.length) / 1e6);
	const {stdout, status, signal, error} = spawnSync(
		process.execPath,
		[packagePath('dist/formats/freetype/convert.js'), JSON.stringify({size, rows})],
		{
			input: bytes,
			encoding: 'utf8',
			timeout: 1000 * seconds,
			killSignal: 'SIGKILL',
			maxBuffer: mostOutput,
			stdio: ['pipe', 'pipe', 'ignore'],
		},
	);
	const {code} = (error ?? {}) as NodeJS.ErrnoException;
	if (code === 'ETIMEDOUT')
		throw new InputError(`reading the font took over ${seconds} s; it may be damaged`);
	if (code === 'ENOBUFS')
		throw new InputError('the font has too many dots at this size; ask for a smaller one');
	if (status !== 0)
		throw new InputError(
			`FreeType stopped while reading the font (${signal ?? code ?? `exit code ${status!}`}); it may be damaged`,
		);

	const conversion = JSON.parse(stdout) as Conversion;
	if ('fault' in conversion) throw new InputError(conversion.fault);
	return conversion;
}

/**
 * Reads a font, gzipped or not, and tells its format by its content.
 *
 * @throws InputError if the file is damaged, past a limit, or of a format that we do not read.
 */
export function parseFont(content: Content, options: FontOptions = {}): Font {
	const {size, rows, name} = options;
	if (size !== undefined && !(size >= sizes.least && size <= sizes.most))
		throw new InputError(
			`the size is ${size}; it must be from ${sizes.least} to ${sizes.most} dots to the em`,
		);

	const unpacked = typeof content === 'string' ? content : unpack(content);
	if (name !== undefined) {
		const text = attempt(() => decodeText(unpacked));
		if (typeof text === 'string' && isGfx(text)) return parseGfx(text, name);
		throw new InputError(
			`only a GFX header holds fonts by name; leave ${quoted(name)} out, or give a size`,
		);
	}

	if (typeof unpacked === 'string' || !needsFreeType(unpacked)) {
		const font = parseBitmapFont(unpacked);
		if (size !== undefined) throw new InputError('this font has only one size; leave the size out');
		return font;
	}

	const {bdf, notice} = convertFont(unpacked, {size, rows});
	const font = attempt(() => parseBdf(bdf));
	// A line number would be of the converted text, which nobody sees.
	if (font instanceof InputError) throw new InputError(font.reason);
	return notice === undefined ? font : {...font, notice};
}
