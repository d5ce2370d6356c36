// Filmed screens to a GIF. Blocks are drawn as shapes, seamless as in a terminal.
import {createRequire} from 'node:module';
import {createCanvas, GlobalFonts} from '@napi-rs/canvas';
import {blend, drawSprite} from '../../source/race/gif/canvas.js';
import {createGifEncoder} from '../../source/race/gif/encoder.js';
import {theme, type Cell, type Shot} from './recorder.js';

const cell = {width: 9, height: 18};
const margin = 12;
const edgeShades = 5;

for (const face of ['DejaVuSansMono', 'DejaVuSansMono-Bold']) {
	GlobalFonts.registerFromPath(
		createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${face}.ttf`),
		face,
	);
}

/** The part of a cell's height that a block character fills, from the top. */
const blocks = new Map<string, [number, number]>([
	['▀', [0, 0.5]],
	...[...'▁▂▃▄▅▆▇█'].map((block, index): [string, [number, number]] => [
		block,
		[(7 - index) / 8, 1],
	]),
]);

/** How much of each pixel a character covers, from 0 to 255. */
function coverOf({text, isBold}: Cell): Uint8ClampedArray {
	const context = createCanvas(cell.width, cell.height).getContext('2d');
	const block = blocks.get(text)?.map((share) => Math.round(share * cell.height));
	if (block) {
		context.fillRect(0, block[0], cell.width, block[1] - block[0]);
	} else {
		context.font = `15px DejaVuSansMono${isBold ? '-Bold' : ''}`;
		context.fillText(text, 0, 14);
	}

	return context
		.getImageData(0, 0, cell.width, cell.height)
		.data.filter((_, index) => index % 4 === 3);
}

export function toGif(shots: Shot[]): Uint8Array {
	const colours = [theme.paper];
	const tiles = new Map<string, Uint8Array>();
	const keyOf = ({text, ink, paper, isBold}: Cell): string => [text, ink, paper, isBold].join();
	for (const each of shots.flatMap(({cells}) => cells.flat())) {
		if (tiles.has(keyOf(each))) continue;
		const tile = Uint8Array.from(coverOf(each), (cover) => {
			const colour = blend(
				each.paper,
				each.ink,
				Math.round((cover / 255) * edgeShades) / edgeShades,
			);
			return colours.includes(colour) ? colours.indexOf(colour) : colours.push(colour) - 1;
		});
		tiles.set(keyOf(each), tile);
	}

	if (colours.length > 255) throw new Error(`A GIF cannot hold ${colours.length} colours`);

	const width = shots[0].cells[0].length * cell.width + 2 * margin;
	const height = shots[0].cells.length * cell.height + 2 * margin;
	const encoder = createGifEncoder(width, height, colours);
	const canvas = {width, pixels: new Uint8Array(width * height)};
	for (const {cells, milliseconds} of shots) {
		cells.forEach((line, row) =>
			line.forEach((each, column) => {
				drawSprite(
					canvas,
					tiles.get(keyOf(each))!,
					cell.width,
					margin + column * cell.width,
					margin + row * cell.height,
				);
			}),
		);
		encoder.addFrame(canvas.pixels, milliseconds);
	}

	return encoder.finish();
}
