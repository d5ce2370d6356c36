// What the binding of FreeType cannot tell of a PCF font.
import {range} from '../../core/base/numbers.js';

const pcfTables = {properties: 1, accelerators: 1 << 1, encodings: 1 << 5};
const noGlyph = 0xffff;

export function isPcf(file: Buffer): boolean {
	return file.toString('latin1', 0, 4) === '\u0001fcp';
}

/** Reads numbers from a table of a PCF file, counted from the end of the word that gives its byte order. */
function pcfTable(
	file: Buffer,
	type: number,
): {start: number; numberAt: (offset: number, bytes: number) => number} {
	const entry = range(file.readUInt32LE(4))
		.map((index) => 8 + 16 * index)
		.find((place) => file.readUInt32LE(place) === type)!;
	const start = file.readUInt32LE(entry + 12) + 4;
	const isBigEndian = (file[start - 4]! & 4) !== 0;
	return {
		start,
		numberAt: (offset, bytes) =>
			isBigEndian ? file.readUIntBE(start + offset, bytes) : file.readUIntLE(start + offset, bytes),
	};
}

function pcfProperty(file: Buffer, name: string): string | number | undefined {
	// Each property takes 9 bytes: where its name is, whether its value is text, and the value.
	const {start, numberAt} = pcfTable(file, pcfTables.properties);
	const count = numberAt(0, 4);
	const strings = start + 4 + 4 * Math.ceil((9 * count) / 4) + 4;
	const textAt = (offset: number): string => {
		const first = strings + numberAt(offset, 4);
		return file.toString('latin1', first, file.indexOf(0, first));
	};

	const place = range(count)
		.map((index) => 4 + 9 * index)
		.find((offset) => textAt(offset) === name);
	if (place === undefined) return undefined;
	return numberAt(place + 4, 1) === 0 ? numberAt(place + 5, 4) : textAt(place + 5);
}

export function pcfMetrics(file: Buffer): {ascent: number; descent: number; pixelSize: number} {
	const {numberAt} = pcfTable(file, pcfTables.accelerators);
	// Both are signed.
	const ascent = numberAt(8, 4) | 0;
	const descent = numberAt(12, 4) | 0;
	return {ascent, descent, pixelSize: Number(pcfProperty(file, 'PIXEL_SIZE') ?? ascent + descent)};
}

/** The binding cannot select any character map but Unicode's, so that of an older PCF font is read here. */
export function pcfEncoding(file: Buffer): {
	charset: string;
	glyphs: (readonly [number, number])[];
} {
	const {numberAt} = pcfTable(file, pcfTables.encodings);
	const [firstLow = 0, lastLow = 0, firstHigh = 0, lastHigh = 0] = range(4).map((field) =>
		numberAt(2 * field, 2),
	);
	const codes = range(lastHigh - firstHigh + 1, firstHigh).flatMap((high) =>
		range(lastLow - firstLow + 1, firstLow).map((low) => 256 * high + low),
	);
	const glyphs = codes.flatMap((code, place) => {
		const index = numberAt(10 + 2 * place, 2);
		// FreeType puts a default glyph of its own before the font's.
		return index === noGlyph ? [] : [[code, index + 1] as const];
	});
	const charset = ['CHARSET_REGISTRY', 'CHARSET_ENCODING']
		.flatMap((name) => pcfProperty(file, name) ?? [])
		.join('-');
	return {charset, glyphs};
}
