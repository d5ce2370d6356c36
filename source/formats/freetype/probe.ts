// A few letters of a font, drawn large, and what can be measured on them.
import type {FontFace, RenderMode} from '@julusian/freetype2';
import {clamp, largest} from '../../core/base/numbers.js';

/** Their slopes are steps in a pixel font, and are smooth in any other. */
export const slopedLetters = 'AKMNVXYZ247kxyz';
/** In pixels, for the tallest of them. */
export const probeHeight = 256;
const largestEm = 8192;

/** The glyphs of these letters, or in a font of another script, its first few. */
export function sampleOf(face: FontFace, letters: string): number[] {
	const indexes = Array.from(
		letters,
		(letter) => face.getCharIndex(letter.charCodeAt(0)) ?? 0,
	).filter((index) => index > 0);
	if (indexes.length > 0) return indexes;

	for (
		let next = face.getFirstChar();
		next && indexes.length < letters.length;
		next = face.getNextChar(next.charCode)
	)
		indexes.push(next.glyphIndex);
	return indexes;
}

export interface Letter {
	readonly width: number;
	readonly height: number;
	/** The height of its first row above the baseline. */
	readonly top: number;
	readonly isInk: (row: number, column: number) => boolean;
}

/** The sloped letters, and the pixels to the em at which they were drawn. */
export function drawProbe(face: FontFace, oneBit: RenderMode): {letters: Letter[]; em: number} {
	const indexes = sampleOf(face, slopedLetters);
	const tallest = largest([
		1,
		...indexes.map((index) => face.loadGlyph(index, {noScale: true}).metrics.height),
	]);
	const em = clamp(
		Math.round((probeHeight * face.properties().unitsPerEM) / tallest),
		1,
		largestEm,
	);
	face.setPixelSizes(0, em);
	const letters = indexes.flatMap((index) => {
		const {bitmap, bitmapTop} = face.loadGlyph(index, {
			render: true,
			noHinting: true,
			loadTarget: oneBit,
		});
		if (!bitmap) return [];
		const {buffer, pitch, width, height} = bitmap;
		const isInk = (row: number, column: number): boolean =>
			row >= 0 &&
			row < height &&
			column >= 0 &&
			column < width &&
			(buffer[row * pitch + (column >> 3)]! & (0x80 >> (column & 7))) !== 0;
		return {width, height, top: bitmapTop!, isInk};
	});
	return {letters, em};
}

/** How many edges there are at each position. */
export type Edges = Map<number, number>;

/** The top and bottom edges of ink by their height above the baseline, and its side edges from the letter's own left. */
export function edgesOf(
	letters: readonly Letter[],
): Record<'tops' | 'bottoms' | 'lefts' | 'rights', Edges> {
	const tops: Edges = new Map();
	const bottoms: Edges = new Map();
	const lefts: Edges = new Map();
	const rights: Edges = new Map();
	const count = (own: Edges, position: number): void =>
		void own.set(position, (own.get(position) ?? 0) + 1);
	for (const {width, height, top, isInk} of letters) {
		for (let row = 0; row < height; row++) {
			for (let column = 0; column < width; column++) {
				if (!isInk(row, column)) continue;
				if (!isInk(row - 1, column)) count(tops, top - row);
				if (!isInk(row + 1, column)) count(bottoms, top - row - 1);
				if (!isInk(row, column - 1)) count(lefts, column);
				if (!isInk(row, column + 1)) count(rights, column + 1);
			}
		}
	}

	return {tops, bottoms, lefts, rights};
}

/** One term of the edges' Fourier transform: how regularly they fall at this period, and where in it. */
export function rhythmOf(edges: Edges, period: number): {regularity: number; phase: number} {
	let x = 0;
	let y = 0;
	let total = 0;
	for (const [position, count] of edges) {
		x += count * Math.cos((2 * Math.PI * position) / period);
		y += count * Math.sin((2 * Math.PI * position) / period);
		total += count;
	}

	return {regularity: Math.hypot(x, y) / total, phase: Math.atan2(y, x) / (2 * Math.PI)};
}

/** The runs of ink that have none above them. A smooth letter has up to three, and one of dots has one for most dots. */
export function countSummits({width, height, isInk}: Letter): number {
	let summits = 0;
	for (let row = 0; row < height; row++) {
		let isCovered = false;
		for (let column = 0; column < width; column++) {
			if (!isInk(row, column)) continue;
			isCovered ||= [-1, 0, 1].some((step) => isInk(row - 1, column + step));
			if (isInk(row, column + 1)) continue;
			summits += Number(!isCovered);
			isCovered = false;
		}
	}

	return summits;
}
