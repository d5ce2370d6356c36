// Finds the grid of dots on which the outlines of a pixel font were drawn.
import type {FontFace, RenderMode} from '@julusian/freetype2';
import {largest, range, sum} from '../../core/base/numbers.js';
import {
	countSummits,
	drawProbe,
	edgesOf,
	probeHeight,
	rhythmOf,
	sampleOf,
	slopedLetters,
	type Edges,
	type Letter,
} from './probe.js';

export interface Grid {
	/** Dots to the em. It need not be a whole number. */
	readonly size: number;
	/** For outlines that lie only roughly on the grid: in dots, the height of some row's centre above the baseline. */
	readonly rowCentre?: number;
	/** How much of the pitch a dot fills from side to side. It is above 1 where dots overlap. */
	readonly thickness?: number;
	/** Set if many dots lie between its places. */
	readonly isDoubtful?: boolean;
}

/** The rows of dots that a letter may have. The em is no guide, since a designer may give it any size. */
const letterRows = {least: 3, most: 36};
const otherLetters = 'EHILTgimt1.';
/** How well edges keep to a pitch, from 0 to 1. The edges of round dots score low, so even a low score is checked. */
const regularities = {worthChecking: 0.5, plain: 0.8};
/** The share of dots that may be only partly inked, on a grid that is sure. */
const mostDoubt = 0.03;
/** A font whose letters have more summits than this, on average, is made of dots. */
const leastSummits = 4.5;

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
	const rows = largest(metrics.map(({height}) => height)) / dot;
	if (!(rows >= letterRows.least && rows <= letterRows.most)) return undefined;

	// Some fonts stand half a dot to the side, or above the baseline.
	const isAligned = metrics.every(
		({horiBearingX, horiBearingY}) => horiBearingX % dot === 0 && horiBearingY % dot === 0,
	);
	return isAligned ? {size} : {size, rowCentre: ((metrics[0]!.horiBearingY / dot) % 1) - 0.5};
}

/** In pixels, from the coarsest: the pitches at which the top edges have a peak of regularity. */
function likelyPitches(tops: Edges): number[] {
	const step = 0.01;
	const pitches = range((letterRows.most - letterRows.least) / step).map(
		(steps) => probeHeight / (letterRows.least + steps * step),
	);
	const scores = pitches.map((pitch) => rhythmOf(tops, pitch).regularity);
	return pitches.filter((_, index) => {
		const own = scores[index]!;
		const isPeak = own > (scores[index - 1] ?? 1) && own >= (scores[index + 1] ?? 1);
		return isPeak && own > regularities.worthChecking;
	});
}

/** Of 25 points round the centre of a place in the grid, how many have ink. */
function inkAround({isInk}: Letter, row: number, column: number, pitch: number): number {
	const offsets = range(5, -2).map((step) => (step * pitch) / 14);
	const inkInRow = (down: number): number =>
		offsets.filter((across) => isInk(Math.floor(row + down), Math.floor(column + across))).length;
	return sum(offsets.map(inkInRow));
}

/** The share of a grid's inked places that hold only part of a dot. It is near 0 for the right grid. */
function doubtOf(
	letters: readonly Letter[],
	pitch: number,
	centre: {x: number; y: number},
): number {
	const inks = letters.flatMap((letter) => {
		const firstRow = (((letter.top - centre.y) % pitch) + pitch) % pitch;
		const rows = range(Math.ceil(letter.height / pitch)).map((row) => firstRow + row * pitch);
		const columns = range(Math.ceil(letter.width / pitch)).map(
			(column) => centre.x + column * pitch,
		);
		return rows.flatMap((row) => columns.map((column) => inkAround(letter, row, column, pitch)));
	});
	const inked = inks.filter((ink) => ink > 0);
	const full = largest(inked);
	return inked.filter((ink) => ink < 0.6 * full).length / inked.length;
}

/**
 * How much of the pitch a dot fills in one direction, and where its centre is, from its two edges. The edges
 * cannot tell 0.4 of a pitch from 1.4. Runs of ink that are longer than a pitch show that the dots overlap.
 */
function dotBetween(
	starts: Edges,
	ends: Edges,
	pitch: number,
): {thickness: number; centre: number} {
	const weighted = (edges: Edges): number =>
		sum(Array.from(edges, ([position, count]) => position * count));
	const meanRun = (weighted(ends) - weighted(starts)) / sum(starts.values());
	const least = meanRun > 1.2 * pitch ? 0.7 : 0.25;
	const start = rhythmOf(starts, pitch).phase;
	const thickness = least + ((rhythmOf(ends, pitch).phase - start + 2 - least) % 1);
	return {thickness, centre: start + thickness / 2};
}

/** Dots that are round, or overlap, or were rounded to the font's units, still repeat at a steady pitch. */
function roughGrid(letters: readonly Letter[], em: number): Grid | 'irregular' | undefined {
	const {tops, bottoms, lefts, rights} = edgesOf(letters);
	for (const pitch of likelyPitches(tops)) {
		const down = dotBetween(bottoms, tops, pitch);
		const across = dotBetween(lefts, rights, pitch);
		const grid = {size: em / pitch, thickness: across.thickness, rowCentre: down.centre};
		const leftRegularity = rhythmOf(lefts, pitch).regularity;
		const doubt = doubtOf(letters, pitch, {x: across.centre * pitch, y: down.centre * pitch});
		if (leftRegularity > regularities.worthChecking && doubt <= mostDoubt) return grid;
		if (rhythmOf(tops, pitch).regularity > regularities.plain)
			return leftRegularity > regularities.plain ? {...grid, isDoubtful: true} : 'irregular';
	}

	return undefined;
}

/**
 * The grid, if there is one. Otherwise 'irregular' for a font that has rows of dots but no square grid,
 * 'dotted' for any other font of dots, and undefined for a smooth font.
 */
export function findGrid(
	face: FontFace,
	oneBit: RenderMode,
): Grid | 'irregular' | 'dotted' | undefined {
	const exact = exactGrid(face);
	const {letters, em} = drawProbe(face, oneBit);
	const rough = roughGrid(letters, em);
	const hasDots = sum(letters.map(countSummits)) > leastSummits * letters.length;
	// Where dots stand apart or overlap, the common divisor is a part of their pitch.
	if (
		typeof rough === 'object' &&
		!rough.isDoubtful &&
		(hasDots || !exact || exact.size > 1.5 * rough.size)
	)
		return rough;
	return exact ?? rough ?? (hasDots ? 'dotted' : undefined);
}
