// A block of glyphs side by side, as in problem files and text fonts:
//
//     A ..*.. I *        the first line gives each glyph's label before its top row
//       .*.*.   *        the others give one row of each glyph
//       *****   *
//
// Any white space separates fields, so the block survives editors that trim or collapse it.
import {at, InputError} from '../../core/base/errors.js';
import {checkCount, checkLimit, limits} from '../../core/base/limits.js';
import {codePointName, counted, isOneCharacter, isPrintable, quoted} from '../../core/base/text.js';
import {fromRows, type Bitmap} from '../../core/dots/bitmap.js';
import {isLetter} from '../../core/fonts/wide-forms.js';
import {fieldsOf, type SourceLine} from '../lines.js';

interface Drawing {
	readonly character: string;
	readonly isWide: boolean;
	readonly rows: string[];
}

export interface Block {
	readonly line: number;
	readonly drawings: readonly Drawing[];
}

export function blockFields({text}: SourceLine): string[] {
	return fieldsOf(text, 2 * limits.glyphs.max);
}

/** The character that a label stands for: itself, `space`, or code points such as `U+00A0`. */
export function parseLabel(label: string): string | undefined {
	if (isOneCharacter(label)) return label.normalize('NFC');
	if (label.toLowerCase() === 'space') return ' ';
	if (!/^(U\+(10|0?[\dA-F])?[\dA-F]{4}){1,32}$/i.test(label)) return undefined;

	const codes = label.split(/U\+/i).slice(1);
	return String.fromCodePoint(...codes.map((code) => Number.parseInt(code, 16)));
}

/** The letter whose wide form a label stands for, as `k+` does. */
export function parseWideLabel(label: string): string | undefined {
	const letter =
		label.endsWith('+') && !isOneCharacter(label) ? parseLabel(label.slice(0, -1)) : undefined;
	return letter !== undefined && isLetter(letter) ? letter : undefined;
}

export function formatLabel(character: string): string {
	if (character === ' ') return 'space';
	// Dots and stars could pass for a row, and the rest would not be seen or would not read back.
	const isPlain =
		!/^[.*\p{M}]|[\p{C}\p{Z}]/u.test(character) && parseLabel(character) === character;
	return isPlain ? character : Array.from(character, codePointName).join('');
}

function addRow({character, rows}: Drawing, row: string, width: number): void {
	const stray = /[^.*]/u.exec(row);
	if (stray || row.length !== width) {
		const name = `row ${rows.length + 1} of ${quoted(character)}`;
		throw new InputError(
			stray
				? `expected only "." and "*" in ${name}, but found ${quoted(stray[0])}`
				: `expected ${counted(width, 'dot')} in ${name}, but found ${row.length}: ${quoted(row)}`,
		);
	}

	checkLimit('glyphWidth', width);
	checkCount('rows', rows.push(row));
}

/** Reads a block's first line. `width` is given where all glyphs must have it. */
export function openBlock(line: SourceLine, width?: number): Block {
	const fields = blockFields(line);
	const drawings: Drawing[] = [];
	at(line, () => {
		checkCount('glyphs', fields.length / 2);
		for (let index = 0; index < fields.length; index += 2) {
			const label = fields[index]!;
			const row = fields[index + 1];
			const wideLetter = width === undefined ? parseWideLabel(label) : undefined;
			const character = wideLetter ?? parseLabel(label);
			if (character === undefined) {
				throw new InputError(
					`expected one character to label glyph ${index / 2 + 1}, but found ${quoted(label)}`,
				);
			}

			if (!isPrintable(character))
				throw new InputError(
					`${quoted(character)} is a control character, and cannot have a glyph`,
				);
			if (row === undefined)
				throw new InputError(
					`expected a row of "." and "*" after ${quoted(label)}, but the line ends`,
				);

			const drawing = {character, isWide: wideLetter !== undefined, rows: []};
			addRow(drawing, row, width ?? row.length);
			drawings.push(drawing);
		}
	});
	return {line: line.line, drawings};
}

export function extendBlock({drawings}: Block, line: SourceLine): void {
	const fields = blockFields(line);
	at(line, () => {
		if (fields.length !== drawings.length) {
			throw new InputError(
				`expected font row ${drawings[0]!.rows.length + 1} with ${counted(drawings.length, 'group')} of "." and "*", one for each glyph, but found ${fields.length}: ${quoted(line.text)}`,
			);
		}

		drawings.forEach((drawing, index) => {
			addRow(drawing, fields[index]!, drawing.rows[0]!.length);
		});
	});
}

export function blockHeight({drawings}: Block): number {
	return drawings[0]!.rows.length;
}

/** The plain glyphs, or else the wide forms. */
export function glyphsOfBlocks(blocks: readonly Block[], areWide = false): Map<string, Bitmap> {
	const glyphs = new Map<string, Bitmap>();
	for (const {line, drawings} of blocks) {
		for (const {character, isWide, rows} of drawings) {
			if (isWide !== areWide) continue;
			if (glyphs.has(character)) {
				const first = blocks.find((block) =>
					block.drawings.some((other) => other.character === character && other.isWide === isWide),
				)!;
				throw new InputError(
					`${quoted(isWide ? `${character}+` : character)} is defined twice, first on line ${first.line}; remove or relabel one`,
					{line},
				);
			}

			glyphs.set(character, fromRows(rows));
		}
	}

	return glyphs;
}
