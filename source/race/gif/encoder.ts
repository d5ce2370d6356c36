import omggif from 'omggif';

export interface GifEncoder {
	/** `pixels` are indexes into the palette, row after row. `duration` is in milliseconds. */
	readonly addFrame: (pixels: Uint8Array, duration: number) => void;
	readonly finish: () => Uint8Array;
}

/** Stands for a pixel that is as it was in the frame before. */
const unchanged = 255;

/** The smallest rectangle that holds every pixel that differs. */
function changedArea(
	pixels: Uint8Array,
	previous: Uint8Array,
	width: number,
): [x: number, y: number, width: number, height: number] {
	let left = width;
	let top = -1;
	let right = 0;
	let bottom = 0;
	for (let y = 0, start = 0; start < pixels.length; y++, start += width) {
		if (
			Buffer.compare(
				pixels.subarray(start, start + width),
				previous.subarray(start, start + width),
			) === 0
		)
			continue;

		let first = 0;
		let last = width - 1;
		while (first < left && pixels[start + first] === previous[start + first]) first++;
		while (last > right && pixels[start + last] === previous[start + last]) last--;
		left = first;
		top = top < 0 ? y : top;
		right = last;
		bottom = y;
	}

	return top < 0 ? [0, 0, 1, 1] : [left, top, right - left + 1, bottom - top + 1];
}

/** An endlessly looping GIF that stores only what changes. `colours` are up to 255 of 0xRRGGBB. */
export function createGifEncoder(
	width: number,
	height: number,
	colours: readonly number[],
): GifEncoder {
	// At worst, a pixel takes 12 bits.
	const buffer = Buffer.alloc(width * height * 2 + 4096);
	const palette = Array.from({length: 256}, (_, index) => colours[index] ?? 0);
	const writer = new omggif.GifWriter(buffer, width, height, {palette, loop: 0});
	const previous = new Uint8Array(width * height).fill(unchanged);
	const chunks: Uint8Array[] = [];
	const collect = (): void => {
		chunks.push(Uint8Array.from(buffer.subarray(0, writer.getOutputBufferPosition())));
		writer.setOutputBufferPosition(0);
	};

	return {
		addFrame(pixels, duration) {
			const [left, top, columns, rows] = changedArea(pixels, previous, width);
			const patch = new Uint8Array(columns * rows);
			for (let y = 0; y < rows; y++) {
				for (let x = 0, index = (top + y) * width + left; x < columns; x++, index++) {
					patch[y * columns + x] = pixels[index] === previous[index] ? unchanged : pixels[index]!;
				}
			}

			// The library's types ask for an array, but it only indexes.
			writer.addFrame(left, top, columns, rows, patch as unknown as number[], {
				delay: Math.round(duration / 10),
				transparent: unchanged,
				disposal: 1,
			});
			previous.set(pixels);
			collect();
		},
		finish() {
			writer.end();
			collect();
			return Buffer.concat(chunks);
		},
	};
}
