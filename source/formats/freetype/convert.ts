// The child process that turns a font into BDF with FreeType. It takes the font on standard input and
// its options as JSON in its argument, and prints a `Conversion`.
import process from 'node:process';
import {buffer} from 'node:stream/consumers';
import {InputError} from '../../core/base/errors.js';
import type {Conversion, FontOptions} from '../files/fonts.js';
import {formatBdf} from './bdf-text.js';
import {unwrapFont, variableFontFault} from './containers.js';
import {encodingOf} from './encoding.js';
import {chooseSize} from './sizes.js';

async function convert(file: Buffer, options: FontOptions): Promise<Conversion> {
	const bytes = await unwrapFont(file);
	const {default: freetype} = await import('@julusian/freetype2').catch(() => {
		throw new InputError(
			'this format needs the optional package @julusian/freetype2; install again with "npm install --include=optional"',
		);
	});

	const face = freetype.NewMemoryFace(bytes);
	if (face.properties().faceFlags.multipleMasters) throw new InputError(variableFontFault);

	const {render, notice, lineRows} = chooseSize(face, options, freetype.RenderMode.MONO);
	const encoding = encodingOf(face, bytes);
	return {bdf: formatBdf(encoding, render, lineRows), notice};
}

const result = await convert(
	await buffer(process.stdin),
	JSON.parse(process.argv[2]!) as FontOptions,
).catch((error: unknown): Conversion => ({
	fault:
		error instanceof InputError
			? error.reason
			: `the font is damaged (${(error as Error).message}); get a fresh copy of the file`,
}));
process.stdout.write(JSON.stringify(result));
