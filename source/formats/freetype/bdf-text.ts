// FreeType's glyphs as BDF, which the parent process reads as it does any other BDF font.
import type {Glyph} from '@julusian/freetype2';
import {range, sum} from '../../core/base/numbers.js';
import type {Extent} from '../fonts/bearings.js';
import type {Encoding} from './encoding.js';

/** Gives a glyph with its bitmap, or undefined if the font has none for it at this size. */
export type Render = (glyphIndex: number) => Glyph | undefined;

/** FreeType's pixel modes. */
const oneBit = 1;
const eightBits = 2;

function hexRows({bitmap}: Glyph): string[] | undefined {
	if (!bitmap || bitmap.width === 0) return [];
	const {buffer, pitch, width, height, pixelMode} = bitmap;
	const mode: number = pixelMode;
	if (mode === oneBit)
		return range(height).map((row) =>
			buffer.toString('hex', row * pitch, row * pitch + Math.ceil(width / 8)),
		);
	if (mode !== eightBits) return undefined;

	// In a bitmap of greys, a dot that is at least half covered is lit.
	const digitAt = (row: number, first: number): string =>
		sum(
			range(Math.min(4, width - first)).map(
				(bit) => (buffer[row * pitch + first + bit]! >> 7) << (3 - bit),
			),
		).toString(16);
	return range(height).map((row) =>
		range(Math.ceil(width / 4))
			.map((digit) => digitAt(row, 4 * digit))
			.join(''),
	);
}

export function formatBdf({charset, glyphs}: Encoding, render: Render, lineRows?: Extent): string {
	const characters = glyphs.flatMap(([code, index]) => {
		const glyph = render(index);
		const rows = glyph && hexRows(glyph);
		if (!glyph || !rows) return [];

		const {bitmap, bitmapLeft, bitmapTop, metrics} = glyph;
		const box = [bitmap?.width ?? 0, rows.length, bitmapLeft ?? 0, (bitmapTop ?? 0) - rows.length];
		const lines = [
			`ENCODING ${code}`,
			`DWIDTH ${Math.round(metrics.horiAdvance / 64)} 0`,
			`BBX ${box.join(' ')}`,
		];
		return ['STARTCHAR', ...lines, 'BITMAP', ...rows, 'ENDCHAR'].join('\n');
	});
	return [
		'STARTFONT 2.1',
		`FONT -${charset.replace(/[^\w.-]/g, '')}`,
		...(lineRows ? [`FONT_ASCENT ${0 - lineRows.start}`, `FONT_DESCENT ${lineRows.end}`] : []),
		...characters,
		'ENDFONT',
	].join('\n');
}
