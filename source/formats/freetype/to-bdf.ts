// Turns a font into BDF with FreeType, which a damaged file can crash.
import type {FontFace} from '@julusian/freetype2';
import {InputError} from '../../core/base/errors.js';
import type {Conversion, FontOptions} from '../files/fonts.js';
import {formatBdf} from './bdf-text.js';
import {unwrapFont, variableFontFault} from './containers.js';
import {encodingOf} from './encoding.js';
import {isPcf} from './pcf.js';
import {chooseSize, sizeOfPcf} from './sizes.js';

function checkFace(face: FontFace): void {
	let isVariable: boolean;
	try {
		isVariable = face.properties().faceFlags.multipleMasters;
	} catch {
		throw new InputError(
			'the font has no family name, without which we cannot read it; give it one in a font editor',
		);
	}

	if (isVariable) throw new InputError(variableFontFault);
}

export async function toBdf(file: Buffer, options: FontOptions): Promise<Conversion> {
	const bytes = await unwrapFont(file);
	const {default: freetype} = await import('@julusian/freetype2').catch(() => {
		throw new InputError(
			'this format needs the optional package @julusian/freetype2; install again with "npm install --include=optional"',
		);
	});

	const face = freetype.NewMemoryFace(bytes);
	const oneBit = freetype.RenderMode.MONO;
	if (!isPcf(bytes)) checkFace(face);

	const {render, notice, lineRows} = isPcf(bytes)
		? sizeOfPcf(face, bytes, options, oneBit)
		: chooseSize(face, options, oneBit);
	const encoding = encodingOf(face, bytes);
	return {bdf: formatBdf(encoding, render, lineRows), notice};
}
