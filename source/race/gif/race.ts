// A race as a picture to share: our sign above an ordinary one, each with its running count.
import {InputError} from '../../core/base/errors.js';
import {clamp} from '../../core/base/numbers.js';
import {counted, grouped} from '../../core/base/text.js';
import type {Size} from '../../core/dots/bitmap.js';
import type {Font} from '../../core/fonts/font.js';
import {framesPerSecond, maxScanFrames, turnAt} from '../../ui/dots/flip.js';
import {formatEnergy} from '../../ui/energy.js';
import {describeSaving} from '../../ui/figures.js';
import type {Lane} from '../lane.js';
import {
	discSprites,
	drawLabel,
	drawSprite,
	gifColours,
	labelWidth,
	letterScale,
	type Canvas,
	type Ink,
} from './canvas.js';
import {createGifEncoder} from './encoder.js';

export interface GifScene {
	/** Ours, and the ordinary sign's. */
	readonly lanes: readonly [Lane, Lane];
	readonly steps: number;
	readonly flipEnergy: number;
	/** For the labels and counts. */
	readonly labelFont: Font;
}

/** GIF delays are in hundredths of a second, and every third frame makes a whole five. */
const frameStride = 3;
const milliseconds = {
	frame: (frameStride * 1000) / framesPerSecond,
	opening: 800,
	caption: 1000,
	ending: 2500,
};
const margin = 16;
const minWidth = 520;
const maxColumns = 5000;
const maxPixels = 5e9;

interface Arrangement {
	readonly width: number;
	readonly height: number;
	readonly pitch: number;
	readonly textHeight: number;
	readonly laneHeight: number;
}

function arrange({rows, columns}: Size, labelRows: number): Arrangement {
	const pitch = clamp(Math.floor(900 / columns), 3, 14);
	const textHeight = labelRows * letterScale + margin / 2;
	const laneHeight = textHeight + rows * pitch + margin;
	return {
		width: Math.max(minWidth, columns * pitch + 2 * margin),
		height: 2 * laneHeight + textHeight + 1.5 * margin,
		pitch,
		textHeight,
		laneHeight,
	};
}

/** Refuses a picture that would take minutes to draw, before anything is spent on it. */
export function checkGifSize(sign: Size, steps: number): void {
	if (sign.columns > maxColumns) {
		throw new InputError(
			`the sign has ${grouped(sign.columns)} columns; the limit for a GIF is ${grouped(maxColumns)}`,
		);
	}

	const {width, height} = arrange(sign, 7);
	const most = Math.floor(
		maxPixels / (width * height * (Math.min(sign.columns, maxScanFrames) / frameStride + 2)),
	);
	if (steps > most) {
		throw new InputError(
			`the playlist has ${counted(steps, 'caption')}; the limit for a GIF of this sign is ${grouped(most)}`,
		);
	}
}

export function renderGif(
	{lanes, steps, flipEnergy, labelFont}: GifScene,
	onProgress?: (fraction: number) => void,
): Uint8Array {
	const {rows, columns} = lanes[0].flipAt(0).before;
	const {width, height, pitch, textHeight, laneHeight} = arrange({rows, columns}, labelFont.height);
	const canvas: Canvas = {width, pixels: new Uint8Array(width * height)};
	const sprites = discSprites(pitch);
	const shownTurns = lanes.map(() => new Int8Array(rows * columns).fill(-1));
	const encoder = createGifEncoder(width, height, gifColours);

	const writeLine = (y: number, text: string, ink: Ink, figures: string): void => {
		canvas.pixels.fill(0, y * width, (y + textHeight) * width);
		drawLabel(canvas, labelFont, text, ink, margin, y);
		drawLabel(
			canvas,
			labelFont,
			figures,
			'label',
			width - margin - labelWidth(labelFont, figures),
			y,
		);
	};

	const drawLane = (lane: Lane, index: number, step: number, frame: number): number => {
		const top = margin + index * laneHeight;
		const left = (width - columns * pitch) >> 1;
		const shown = shownTurns[index]!;
		const flip = lane.flipAt(step);
		shown.forEach((shownTurn, dot) => {
			const row = Math.floor(dot / columns);
			const column = dot % columns;
			const turn = turnAt(flip, frame, row, column);
			if (turn === shownTurn) return;
			shown[dot] = turn;
			drawSprite(
				canvas,
				sprites[turn]!,
				pitch,
				left + column * pitch,
				top + textHeight + row * pitch,
			);
		});

		const flips = lane.flipsAt(step, frame);
		writeLine(
			top,
			lane.name,
			index === 0 ? 'lit' : 'label',
			`${counted(flips, 'flip')} · ${formatEnergy(flips, flipEnergy)}`,
		);
		return flips;
	};

	for (let step = 0; step < steps; step++) {
		const {frames} = lanes[0].flipAt(step);
		for (
			let frame = step === 0 ? 0 : frameStride;
			frame < frames + frameStride;
			frame += frameStride
		) {
			const [ours = 0, theirs = 0] = lanes.map((lane, index) => drawLane(lane, index, step, frame));
			const hasLanded = frame >= frames;
			// Halfway through a scan the comparison would only show which sign's text lies further left.
			if (hasLanded) {
				writeLine(
					margin + 2 * laneHeight,
					describeSaving(ours, theirs, lanes[1].name.toLowerCase()),
					ours > theirs ? 'bad' : 'good',
					`${step + 1} / ${steps}`,
				);
			}

			const rest = step === steps - 1 ? milliseconds.ending : milliseconds.caption;
			encoder.addFrame(
				canvas.pixels,
				hasLanded ? rest : frame === 0 ? milliseconds.opening : milliseconds.frame,
			);
		}

		onProgress?.((step + 1) / steps);
	}

	return encoder.finish();
}
