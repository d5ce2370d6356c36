// How each state of a dot is drawn, and which state each dot of a sign is in.
import {isLit, type Bitmap} from '../../core/dots/bitmap.js';
import type {StuckDots} from '../../core/dots/sign.js';
import {panel, type Colour} from '../palette.js';
import {turnAt, type Flip} from './flip.js';

export interface Look {
	readonly colour: Colour;
	/** The big dot in colour, and its own colour if that differs. */
	readonly shape: string;
	readonly bigColour?: Colour;
	/** One cell, for when there is no colour. */
	readonly mark: string;
	/** The same for a big dot. */
	readonly bigMark: string;
}

/** The look of each dot of a sign. */
export type Picture = (row: number, column: number) => Look;

function round(colour: Colour, mark: string, bigMark = mark): Look {
	return {colour, shape: '●', mark, bigMark};
}

export const looks = {
	unlit: {...round(panel.dark, ' ', '·'), bigColour: panel.disc},
	selected: {...round(panel.selected, ':'), bigColour: panel.selectedDisc},
	lit: round(panel.lit, '█', '●'),
	turnsOn: round(panel.turnsOn, '▒', '█'),
	turnsOff: {...round(panel.turnsOff, '·', '○'), shape: '○', bigColour: panel.ring},
	idle: round(panel.frame, '░'),
	refused: round(panel.refused, '?'),
	stuckDark: round(panel.stuckDark, 'o'),
	stuckLit: round(panel.stuckLit, '*'),
	marker: round(panel.white, '+'),
} as const satisfies Record<string, Look>;

/** A disc flattens as it turns edge on, and rises again with its other face. */
const turning: readonly Look[] = [
	looks.unlit,
	{colour: panel.turning[0], shape: '●', mark: '░', bigMark: '·'},
	{colour: panel.turning[1], shape: '•', mark: '▒', bigMark: '•'},
	{colour: panel.turning[2], shape: '─', mark: '▒', bigMark: '─'},
	{colour: panel.turning[3], shape: '•', mark: '▓', bigMark: '•'},
	looks.lit,
];

export const wearLooks: readonly Look[] = panel.heat.map((colour, level) =>
	round(colour, '.:░▒▓█'[level]!),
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
