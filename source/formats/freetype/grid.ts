// Finds the grid of dots on which the outlines of a pixel font were drawn.
import type {FontFace, Glyph, RenderMode} from '@julusian/freetype2';
import {range} from '../../core/base/numbers.js';

export interface Grid {
	/** Dots to the em. It need not be a whole number. */
	readonly size: number;
	/** For outlines that lie only roughly on the grid: in dots, the height of some row's centre above the baseline. */
	readonly rowCentre?: number;
}

const sizes = {least: 4, most: 48};
/** Their slopes are steps in a pixel font, and are smooth in any other. */
const slopedLetters = 'AKMNVXYZ247kxyz';
const otherLetters = 'EHILTgimt1.';
/** The size at which letters are drawn to find their edges. */
const probeSize = 256;
/** How well edges must keep to a grid, from 0 to 1. */
const leastRegularity = 0.8;

/** The glyphs of these letters, or in a font of another script, its first few. */
function sampleOf(face: FontFace, letters: string): number[] {
	const indexes = Array.from(
		letters,
		(letter) => face.getCharIndex(letter.charCodeAt(0)) ?? 0,
	).filter((index) => index > 0);
	const isMissing = indexes.length === 0;
	for (
		let next = face.getFirstChar();
		isMissing && next && indexes.length < letters.length;
		next = face.getNextChar(next.charCode)
	)
		indexes.push(next.glyphIndex);
	return indexes;
}

function commonDivisor(a: number, b: number): number {
	return b === 0 ? a : commonDivisor(b, a % b);
}

/** Where outlines lie exactly on a grid, its dot divides all their widths and heights. */
function exactGrid(face: FontFace): Grid | undefined {
	const metrics = sampleOf(face, slopedLetters + otherLetters).map(
		(index) => face.loadGlyph(index, {noScale: true}).metrics,
	);
	const dot = metrics.flatMap(({width, height}) => [width, height]).reduce(commonDivisor, 0);
	const size = face.properties().unitsPerEM / dot;
	if (!(size >= sizes.least && size <= sizes.most)) return undefined;

	// Some fonts stand half a dot to the side, or above the baseline.
	const isAligned = metrics.every(
		({horiBearingX, horiBearingY}) => horiBearingX % dot === 0 && horiBearingY % dot === 0,
	);
	return isAligned ? {size} : {size, rowCentre: ((metrics[0]!.horiBearingY / dot) % 1) - 0.5};
}

/** How many edges there are at each position. */
type Edges = Map<number, number>;

/** The top and bottom edges of ink by their height above the baseline, and its left edges from the glyph's own left. */
function edgesOf(glyphs: readonly Glyph[]): Record<'tops' | 'bottoms' | 'lefts', Edges> {
	const edges = {
		tops: new Map<number, number>(),
		bottoms: new Map<number, number>(),
		lefts: new Map<number, number>(),
	};
	const count = (own: Edges, position: number): void =>
		void own.set(position, (own.get(position) ?? 0) + 1);
	for (const {bitmap, bitmapTop} of glyphs) {
		if (!bitmap) continue;
		const {buffer, pitch, width, height} = bitmap;
		const isInk = (row: number, column: number): boolean =>
			row >= 0 &&
			row < height &&
			column >= 0 &&
			(buffer[row * pitch + (column >> 3)]! & (0x80 >> (column & 7))) !== 0;
		for (let row = 0; row < height; row++) {
			for (let column = 0; column < width; column++) {
				if (!isInk(row, column)) continue;
				if (!isInk(row - 1, column)) count(edges.tops, bitmapTop! - row);
				if (!isInk(row + 1, column)) count(edges.bottoms, bitmapTop! - row - 1);
				if (!isInk(row, column - 1)) count(edges.lefts, column);
			}
		}
	}

	return edges;
}

/** One term of the edges' Fourier transform: how regularly they fall at this period, and where in it. */
function rhythmOf(edges: Edges, period: number): {regularity: number; phase: number} {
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

/** Dots that are round, or overlap, or were rounded to the font's units, still repeat at a steady pitch. */
function roughGrid(
	face: FontFace,
	oneBit: RenderMode,
): (Grid & {thickness: number}) | 'irregular' | undefined {
	face.setPixelSizes(0, probeSize);
	const {tops, bottoms, lefts} = edgesOf(
		sampleOf(face, slopedLetters).map((index) =>
			face.loadGlyph(index, {render: true, noHinting: true, loadTarget: oneBit}),
		),
	);
	const regularityAt = (size: number): number => rhythmOf(tops, probeSize / size).regularity;
	const step = 0.02;
	let size = range((sizes.most - sizes.least) / step)
		.map((steps) => sizes.least + steps * step)
		.find((each) => regularityAt(each) > leastRegularity);
	if (size === undefined) return undefined;

	while (regularityAt(size + step) > regularityAt(size)) size += step;
	if (rhythmOf(lefts, probeSize / size).regularity < leastRegularity) return 'irregular';

	const top = rhythmOf(tops, probeSize / size).phase;
	const bottom = rhythmOf(bottoms, probeSize / size).phase;
	// A dot is between 0.25 and 1.25 of the pitch tall, since dots may overlap a little.
	const thickness = 0.25 + ((top - bottom + 1.75) % 1);
	return {size, thickness, rowCentre: top - thickness / 2};
}

/** The grid; or 'irregular' for a font that has rows of dots but no square grid; or undefined for a smooth font. */
export function findGrid(face: FontFace, oneBit: RenderMode): Grid | 'irregular' | undefined {
	const exact = exactGrid(face);
	const rough = roughGrid(face, oneBit);
	// Where dots stand apart, the common divisor is the gap between them, not their pitch.
	const standsApart = typeof rough === 'object' && rough.thickness < 0.9;
	return standsApart ? rough : (exact ?? rough);
}
