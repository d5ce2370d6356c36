// Turns a font into BDF with FreeType, which a damaged file can crash.
import {InputError} from '../../core/base/errors.js';
import type {Conversion, FontOptions} from '../files/fonts.js';
import {formatBdf} from './bdf-text.js';
import {unwrapFont, variableFontFault} from './containers.js';
import {encodingOf} from './encoding.js';
import {chooseSize} from './sizes.js';

export async function toBdf(file: Buffer, options: FontOptions): Promise<Conversion> {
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
