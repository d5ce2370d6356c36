// The pixels of a GIF: discs and labels, in a fixed palette.
import {range} from '../../core/base/numbers.js';
import {forEachLit, rowWidth, sideBySide} from '../../core/dots/bitmap.js';
import type {Font} from '../../core/fonts/font.js';
import {glyphsOf} from '../../core/typesetting/characters.js';
import {turnFrames} from '../../ui/dots/flip.js';
import {panel} from '../../ui/palette.js';

export interface Canvas {
	readonly width: number;
	readonly pixels: Uint8Array;
}

const ground = 0x101014;
const inks = {
	dark: '#2c2c33',
	lit: panel.lit.hex,
	glint: panel.turning[2].hex,
	label: panel.label.hex,
	good: '#4cd787',
	bad: panel.refused.hex,
};
export type Ink = keyof typeof inks;

/** Each ink comes in this many steps from the ground, to smooth the edges of discs. */
const shades = 8;

/** Mixes two colours, all as 0xRRGGBB. */
export function blend(from: number, to: number, share: number): number {
	const channel = (shift: number): number =>
		Math.round(((from >> shift) & 255) * (1 - share) + ((to >> shift) & 255) * share) << shift;
	return channel(16) | channel(8) | channel(0);
}

/** Index 0 is the ground. */
export const gifColours: readonly number[] = Object.values(inks).flatMap((ink) =>
	range(shades).map((shade) =>
		blend(ground, Number.parseInt(ink.slice(1), 16), shade / (shades - 1)),
	),
);

function colourIndex(ink: Ink, cover: number): number {
	const shade = Math.round(cover * (shades - 1));
	return shade === 0 ? 0 : Object.keys(inks).indexOf(ink) * shades + shade;
}

/** A square of pixels for each stage of a disc's turn about its upright axis. */
export function discSprites(pitch: number): Uint8Array[] {
	const samples = range(16);
	const radius = pitch * 0.46;
	return range(turnFrames + 1).map((turn) => {
		const facing = -Math.cos((turn / turnFrames) * Math.PI);
		const ink: Ink = facing < 0 ? 'dark' : facing < 0.5 ? 'glint' : 'lit';
		return Uint8Array.from(range(pitch * pitch), (pixel) => {
			const inside = samples.filter((sample) => {
				const x = (pixel % pitch) + ((sample % 4) + 0.5) / 4 - pitch / 2;
				const y = Math.floor(pixel / pitch) + ((sample >> 2) + 0.5) / 4 - pitch / 2;
				return Math.hypot(x / facing, y) <= radius;
			});
			return colourIndex(ink, inside.length / samples.length);
		});
	});
}

export function drawSprite(
	{width, pixels}: Canvas,
	sprite: Uint8Array,
	spriteWidth: number,
	x: number,
	y: number,
): void {
	for (let row = 0; row * spriteWidth < sprite.length; row++) {
		pixels.set(sprite.subarray(row * spriteWidth, (row + 1) * spriteWidth), (y + row) * width + x);
	}
}

/** Pixels for each dot of a label. */
export const letterScale = 2;

export function labelWidth(font: Font, text: string): number {
	return rowWidth(glyphsOf(font, text), 1) * letterScale;
}

export function drawLabel(
	canvas: Canvas,
	font: Font,
	text: string,
	ink: Ink,
	x: number,
	y: number,
): void {
	const dot = new Uint8Array(letterScale ** 2).fill(colourIndex(ink, 1));
	forEachLit(sideBySide(font.height, glyphsOf(font, text)), (row, column) => {
		drawSprite(canvas, dot, letterScale, x + column * letterScale, y + row * letterScale);
	});
}
