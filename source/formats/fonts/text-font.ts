// A text font: blocks of glyphs (see block.ts) one under another, and `//` comment lines.
import {at, InputError} from '../../core/base/errors.js';
import {checkCount} from '../../core/base/limits.js';
import {range} from '../../core/base/numbers.js';
import {counted, quoted} from '../../core/base/text.js';
import {toRows, type Bitmap} from '../../core/dots/bitmap.js';
import {createFont, type Font} from '../../core/fonts/font.js';
import {readLines, type SourceLine} from '../lines.js';
import {
	blockFields,
	blockHeight,
	extendBlock,
	formatLabel,
	glyphsOfBlocks,
	openBlock,
	parseLabel,
	parseWideLabel,
	type Block,
} from './block.js';

/** Blank lines and indents get lost, so a new block is known by its labels wherever possible. */
function startsBlock(line: SourceLine, previous: SourceLine, blocks: readonly Block[]): boolean {
	const first = blocks[0]!;
	const current = blocks.at(-1)!;
	const fields = blockFields(line);
	const labels = fields.filter((_, index) => index % 2 === 0);
	if ((parseLabel(labels[0]!) ?? parseWideLabel(labels[0]!)) === undefined || fields.length < 2)
		return false;

	const fitsBlock =
		fields.length === current.drawings.length &&
		fields.every((field, index) => field.length === current.drawings[index]!.rows[0]!.length);
	if (labels.some((label) => /[^.*]/.test(label)))
		return !fitsBlock || /[^.*]/.test(labels[0]!) || !line.isIndented;

	// "." and "*" are labels, but also rows of a glyph one dot wide.
	if (current !== first) return blockHeight(current) >= blockHeight(first);
	if (fields.length % 2 === 1 || labels.some((label) => label.length > 1)) return false;
	return !fitsBlock || (previous.isIndented && !line.isIndented && blockHeight(current) > 1);
}

function checkHeight(blocks: readonly Block[]): void {
	const expected = blockHeight(blocks[0]!);
	const last = blocks.at(-1)!;
	if (blockHeight(last) !== expected) {
		throw new InputError(
			`expected ${counted(expected, 'row')} in this block, as in the first, but found ${blockHeight(last)}`,
			last,
		);
	}
}

/** A wide form is one column wider than its letter. The letter itself, drawn again, means that it has none. */
function checkWideForms(blocks: readonly Block[], glyphs: Font['glyphs']): void {
	for (const {line, drawings} of blocks) {
		for (const {character, rows} of drawings.filter(({isWide}) => isWide)) {
			const glyph = glyphs.get(character);
			const name = quoted(`${character}+`);
			if (!glyph)
				throw new InputError(`${name} is a wide form, but the font has no ${quoted(character)}`, {
					line,
				});
			if (rows[0]!.length === glyph.columns + 1 || rows.join() === toRows(glyph).join()) continue;
			throw new InputError(
				`${name} must be ${glyph.columns + 1} columns wide, or the same as ${quoted(character)} to keep that from widening`,
				{line},
			);
		}
	}
}

/** Reads a font drawn in `.` and `*`. */
export function parseTextFont(text: string): Font {
	const blocks: Block[] = [];
	let previous: SourceLine | undefined;
	let glyphCount = 0;
	for (const line of readLines(text)) {
		if (line.text.startsWith('//')) continue;

		if (previous && !startsBlock(line, previous, blocks)) {
			extendBlock(blocks.at(-1)!, line);
		} else {
			const block = openBlock(line);
			if (previous) checkHeight(blocks);
			blocks.push(block);
			glyphCount += block.drawings.length;
			at(line, () => {
				checkCount('glyphs', glyphCount);
			});
		}

		previous = line;
	}

	if (!previous) throw new InputError('the file is empty; expected a font');
	checkHeight(blocks);
	const glyphs = glyphsOfBlocks(blocks);
	const wide = glyphsOfBlocks(blocks, true);
	checkWideForms(blocks, glyphs);
	return {...createFont(blockHeight(blocks[0]!), glyphs), ...(wide.size > 0 && {wide})};
}

const lineWidth = 100;

/** Writes a font as text that `parseTextFont` reads back the same. */
export function formatTextFont({height, glyphs, wide = new Map<string, Bitmap>()}: Font): string {
	const blocks: string[][] = [];
	const labelled = [
		...[...glyphs].map(([character, glyph]) => [formatLabel(character), glyph] as const),
		...[...wide].map(([letter, form]) => {
			const glyph = glyphs.get(letter)!;
			return [
				`${formatLabel(letter)}+`,
				form.columns === glyph.columns + 1 ? form : glyph,
			] as const;
		}),
	];
	for (const [label, glyph] of labelled) {
		const rows = toRows(glyph).map(
			(row, index) => `${index === 0 ? label : ' '.repeat(label.length)} ${row}`,
		);
		const block = blocks.at(-1);
		if (block && block[0]!.length + rows[0]!.length < lineWidth) {
			for (const row of range(height)) block[row]! += ` ${rows[row]!}`;
		} else {
			blocks.push(rows);
		}
	}

	return blocks.map((block) => `${block.join('\n')}\n`).join('\n');
}
