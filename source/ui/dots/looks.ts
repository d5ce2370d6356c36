// How each state of a dot is drawn, and which state each dot of a sign is in.
import {isLit, type Bitmap} from '../../core/dots/bitmap.js';
import type {StuckDots} from '../../core/dots/sign.js';
import {panel, type Colour} from '../palette.js';
import {turnAt, type Flip} from './flip.js';

export interface Look {
	readonly colour: Colour;
	/** The big dot in colour. */
	readonly shape: string;
	/** One cell, for when there is no colour. */
	readonly mark: string;
}

/** The look of each dot of a sign. */
export type Picture = (row: number, column: number) => Look;

function solid(colour: Colour, mark: string): Look {
	return {colour, shape: '▇', mark};
}

export const looks = {
	unlit: solid(panel.dark, ' '),
	selected: solid(panel.selected, ':'),
	lit: solid(panel.lit, '█'),
	turnsOn: solid(panel.turnsOn, '▓'),
	turnsOff: solid(panel.turnsOff, '·'),
	idle: solid(panel.frame, '░'),
	refused: solid(panel.refused, '?'),
	stuckDark: solid(panel.stuckDark, 'o'),
	stuckLit: solid(panel.stuckLit, '*'),
	marker: solid(panel.white, '+'),
} as const satisfies Record<string, Look>;

/** A disc flattens as it turns edge on, and rises again with its other face. */
const turning: readonly Look[] = [
	looks.unlit,
	{colour: panel.turning[0], shape: '▄', mark: '░'},
	{colour: panel.turning[1], shape: '▂', mark: '▒'},
	{colour: panel.turning[2], shape: '▁', mark: '▒'},
	{colour: panel.turning[3], shape: '▄', mark: '▓'},
	looks.lit,
];

export const wearLooks: readonly Look[] = panel.heat.map((colour, level) =>
	solid(colour, '·:░▒▓█'[level]!),
);

export function stillPicture(dots: Bitmap): Picture {
	return (row, column) => (isLit(dots, row, column) ? looks.lit : looks.unlit);
}

export function flipPicture(flip: Flip, frame: number): Picture {
	return (row, column) => turning[turnAt(flip, frame, row, column)]!;
}

export function changePicture(before: Bitmap, after: Bitmap): Picture {
	return (row, column) => {
		const wasLit = isLit(before, row, column);
		if (isLit(after, row, column)) return wasLit ? looks.lit : looks.turnsOn;
		return wasLit ? looks.turnsOff : looks.unlit;
	};
}

/** `counts` holds each dot's flips, row after row. The looks run from 1 flip to `worst`. */
export function wearPicture(counts: Uint32Array, columns: number, worst: number): Picture {
	return (row, column) => {
		const count = counts[row * columns + column] ?? 0;
		if (count === 0) return looks.unlit;
		return wearLooks[Math.round(((count - 1) / (worst - 1 || 1)) * (wearLooks.length - 1))]!;
	};
}

export function withStuck(picture: Picture, stuck: StuckDots | undefined): Picture {
	if (!stuck) return picture;
	return (row, column) => {
		if (isLit(stuck.dark, row, column)) return looks.stuckDark;
		return isLit(stuck.lit, row, column) ? looks.stuckLit : picture(row, column);
	};
}

export interface Dot {
	readonly row: number;
	readonly column: number;
}

export function withMarker(picture: Picture, marker: Dot | undefined): Picture {
	if (!marker) return picture;
	return (row, column) =>
		row === marker.row && column === marker.column ? looks.marker : picture(row, column);
}
