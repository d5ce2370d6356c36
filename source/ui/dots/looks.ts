// How each state of a dot is drawn, and which state each dot of a sign is in.
import {isLit, type Bitmap} from '../../core/dots/bitmap.js';
import type {StuckDots} from '../../core/dots/sign.js';
import {panel, type Colour} from '../palette.js';
import {turnAt, type Flip} from './flip.js';

export interface Look {
	readonly colour: Colour;
	/** One cell, for when there is no colour. */
	readonly mark: string;
	/** The two cells of a big dot that does not fill its place. */
	readonly shape?: string;
}

/** The look of each dot of a sign. */
export type Picture = (row: number, column: number) => Look;

export const looks = {
	unlit: {colour: panel.dark, mark: ' ', shape: '· '},

	lit: {colour: panel.lit, mark: '█'},
	// No sign has both of these, so they can share the shade that is easiest to read beside a full block.
	turnsOn: {colour: panel.turnsOn, mark: '▒'},
	turnsOff: {colour: panel.turnsOff, mark: '▒'},
	idle: {colour: panel.frame, mark: '░'},
	refused: {colour: panel.refused, mark: '?'},
	stuckDark: {colour: panel.stuckDark, mark: 'o'},
	stuckLit: {colour: panel.stuckLit, mark: '*'},
	marker: {colour: panel.white, mark: '+'},
	// These two are for the scoreboard.
	saved: {colour: panel.saved, mark: '░'},
	lost: {colour: panel.refused, mark: '▒'},
} as const satisfies Record<string, Look>;

/** A disc flattens as it turns edge on, and rises again with its other face. */
const turning: readonly Look[] = [
	looks.unlit,
	{colour: panel.turning[0], mark: '░', shape: '▆▆'},
	{colour: panel.turning[1], mark: '▒', shape: '▃▃'},
	{colour: panel.turning[2], mark: '▒', shape: '▁▁'},
	{colour: panel.turning[3], mark: '▓', shape: '▅▅'},
	looks.lit,
];

export const wearLooks: readonly Look[] = panel.heat.map((colour, level) => ({
	colour,
	mark: '.:░▒▓█'[level]!,
}));

export function stillPicture(dots: Bitmap): Picture {
	return (row, column) => (isLit(dots, row, column) ? looks.lit : looks.unlit);
}

/** `turnedOn` is the look of a dot that this flip has lit. */
export function flipPicture(flip: Flip, frame: number, turnedOn: Look = looks.lit): Picture {
	return (row, column) => {
		const look = turning[turnAt(flip, frame, row, column)]!;
		return look === looks.lit && isLit(flip.turnsOn, row, column) ? turnedOn : look;
	};
}

/** One caption, in which the dots that the other caption lacks have another look. */
export function markedPicture(dots: Bitmap, other: Bitmap, changed: Look): Picture {
	return (row, column) => {
		if (!isLit(dots, row, column)) return looks.unlit;
		return isLit(other, row, column) ? looks.lit : changed;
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
