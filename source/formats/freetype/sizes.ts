// Chooses the size at which a font is drawn.
import type {FontFace, Glyph, RenderMode} from '@julusian/freetype2';
import {InputError} from '../../core/base/errors.js';
import {largest, range, smallest} from '../../core/base/numbers.js';
import {listed} from '../../core/base/text.js';
import type {FontOptions} from '../files/fonts.js';
import type {Extent} from '../fonts/bearings.js';
import type {Render} from './bdf-text.js';
import {findGrid, type Grid} from './grid.js';
import {pcfMetrics} from './pcf.js';

export interface Sized {
	readonly render: Render;
	readonly notice?: string;
	/** The font's own ascent and descent, where they are in whole dots. */
	readonly lineRows?: Extent;
}

const defaultRows = 14;
const askForSize = 'name the font as FILE@N, for N dots to the em';

const noSureGrid = `this font is made of dots, but no grid fits them for sure, so its letters may be garbled; to try a size, ${askForSize}`;

/** The rows that the ink of ASCII takes. */
function asciiRows(face: FontFace, render: Render): number {
	const glyphs = range(94, 33)
		.flatMap((code) => face.getCharIndex(code) || [])
		.flatMap((index) => render(index) ?? [])
		.filter(({bitmap}) => bitmap?.height);
	if (glyphs.length === 0) return face.properties().size.yppem;
	return (
		largest(glyphs.map(({bitmapTop}) => bitmapTop!)) -
		smallest(glyphs.map(({bitmapTop, bitmap}) => bitmapTop! - bitmap!.height))
	);
}

/** The binding takes only whole points, so a fraction of a dot is asked for as many points at 1 dot an inch. */
function setSize(face: FontFace, size: number): void {
	const points = Math.round(size * 72);
	face.setCharSize(points, points, 1, 1);
}

function bitmapsAt(face: FontFace, strike: number, oneBit: RenderMode): Sized {
	face.selectSize(strike);
	const load = (index: number): Glyph => face.loadGlyph(index, {render: true, loadTarget: oneBit});

	return {
		render(index) {
			try {
				return load(index);
			} catch (error) {
				// FreeType's answer for a glyph that has no bitmap at this size.
				if (/invalid argument|missing bitmap/i.test((error as Error).message)) return undefined;
				throw error;
			}
		},
	};
}

/** Hinting moves a smooth outline onto whole dots, which is what makes it readable at these sizes. */
function smoothAt(face: FontFace, size: number, oneBit: RenderMode): Sized {
	setSize(face, size);
	return {
		render: (index) => face.loadGlyph(index, {render: true, noBitmap: true, loadTarget: oneBit}),
	};
}

/** Each dot of the font becomes `scale` by `scale` dots. Hinting would only move them. */
function gridAt(
	face: FontFace,
	{size, rowCentre, thickness = 1}: Grid,
	scale: number,
	oneBit: RenderMode,
): Sized {
	setSize(face, size * scale);
	const load = (index: number): Glyph =>
		face.loadGlyph(index, {render: true, noHinting: true, loadTarget: oneBit});
	if (rowCentre === undefined) return {render: load};

	// A dot is lit where the outline covers its centre, so each glyph is moved until its own dots are centred.
	return {
		render(index) {
			const {width, horiBearingX} = face.loadGlyph(index, {noHinting: true}).metrics;
			const pitch = 64 * scale;
			const dots = Math.ceil(width / pitch - Math.max(0.3, thickness - 0.7));
			const left = Math.round(horiBearingX / pitch) * pitch;
			const shift = left + (dots * pitch - width) / 2 - horiBearingX;
			const lift = 0.5 - rowCentre;
			// FreeType counts in 64ths of a dot.
			face.setTransform(undefined, [
				Math.round(shift),
				Math.round(pitch * (lift - Math.round(lift))),
			]);
			return load(index);
		},
	};
}

/** The last choice at which ASCII fits, or else the first. */
function largestThatFits(face: FontFace, rows: number, choices: readonly (() => Sized)[]): Sized {
	return (choices.findLast((choose) => asciiRows(face, choose().render) <= rows) ?? choices[0]!)();
}

/** A PCF font has one size. The binding fails to describe a font that has no family name, so the file itself is asked. */
export function sizeOfPcf(
	face: FontFace,
	file: Buffer,
	{size}: FontOptions,
	oneBit: RenderMode,
): Sized {
	const {ascent, descent, pixelSize} = pcfMetrics(file);
	if (size !== undefined && size !== pixelSize)
		throw new InputError(`the font has no size ${size}, only ${pixelSize}`);
	face.selectSize(0);
	return {
		render: (index) => face.loadGlyph(index, {render: true, loadTarget: oneBit}),
		lineRows: {start: -ascent, end: descent},
	};
}

export function chooseSize(
	face: FontFace,
	{size, rows = defaultRows}: FontOptions,
	oneBit: RenderMode,
): Sized {
	const {availableSizes, faceFlags} = face.properties();
	const strikes = availableSizes
		.map(({yppem}, index) => ({size: Math.round(yppem / 64), index}))
		.sort((a, b) => a.size - b.size);
	const wanted = strikes.filter((strike) => size === undefined || strike.size === size);
	if (wanted.length > 0)
		return largestThatFits(
			face,
			rows,
			wanted.map(
				({index}) =>
					() =>
						bitmapsAt(face, index, oneBit),
			),
		);
	if (strikes.length > 0 && !faceFlags.scalable)
		throw new InputError(
			`the font has no size ${size!}, only ${listed(
				strikes.map((strike) => String(strike.size)),
				'and',
			)}`,
		);

	const grid = findGrid(face, oneBit);
	if (typeof grid === 'object') {
		const scale = size === undefined ? 1 : Math.round(size / grid.size);
		if (size === undefined && grid.isDoubtful)
			return {...gridAt(face, grid, scale, oneBit), notice: noSureGrid};
		if (size === undefined || Math.abs(size - scale * grid.size) < 0.1 * scale)
			return gridAt(face, grid, scale, oneBit);
		const own = Number(grid.size.toFixed(grid.rowCentre === undefined ? 2 : 1));
		return {
			...smoothAt(face, size, oneBit),
			notice: `this pixel font was drawn for ${own} dots to the em, so at ${size} its letters are uneven`,
		};
	}

	if (size !== undefined) return smoothAt(face, size, oneBit);
	if (grid === 'irregular')
		throw new InputError(
			`this looks like a pixel font, but its grid is not square, so it needs a size; ${askForSize}`,
		);

	// No font's ASCII is less than half an em tall.
	const smooth = largestThatFits(
		face,
		rows,
		range(2 * rows, 1).map((each) => () => smoothAt(face, each, oneBit)),
	);
	if (grid !== 'dotted') return smooth;
	return {...smooth, notice: noSureGrid};
}
