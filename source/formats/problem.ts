// The format of problem C, "Caption", of NEERC 2011:
//
//     5 53 5 1 2            rows, columns, glyph width, minimum gap, maximum gap
//     A ..*.. C .**** ...   one font block, `rows` lines tall
//     ACM ICPC              the current text
//     3 1 1 1 1 1 1 1       its spacings
//     NEERC                 the new text
import {at, InputError, type Place} from '../core/base/errors.js';
import {checkLimit} from '../core/base/limits.js';
import {quoted} from '../core/base/text.js';
import {createFont, type Font} from '../core/fonts/font.js';
import type {SpacedText} from '../core/layout/spaced-text.js';
import {checkSpacingRules} from '../core/typesetting/lettering.js';
import {decodeText, type Content} from './decode.js';
import {extendBlock, glyphsOfBlocks, openBlock} from './fonts/block.js';
import {captionOf, fieldsOf, parseInteger, readLines, type SourceLine} from './lines.js';
import {parseSpacings} from './spacings.js';

/** Its captions are not yet checked, since flags may still replace parts of it. */
export interface ProblemFile {
	readonly font: Font;
	readonly columns: number;
	readonly minGap: number;
	readonly maxGap: number;
	readonly from: SpacedText;
	readonly to: string;
	readonly places: Readonly<Record<'from' | 'spacings' | 'to', Place>>;
}

const headerFields = ['rows', 'columns', 'glyph width', 'minimum gap', 'maximum gap'];

function looksLikeHeader({text}: SourceLine): boolean {
	return fieldsOf(text, 5).filter((field) => /^[+-]?\d+$/.test(field)).length >= 4;
}

/** Whether a text starts as a problem does: with a line of numbers, and then a row of a font. */
export function looksLikeProblem(text: string): boolean {
	const [header, fontRow] = withoutTitle(readLines(text));
	return Boolean(
		header && fontRow && looksLikeHeader(header) && /^\S+\s+[.*]+(\s|$)/.test(fontRow.text),
	);
}

function parseHeader({text}: SourceLine): Pick<ProblemFile, 'columns' | 'minGap' | 'maxGap'> & {
	rows: number;
	glyphWidth: number;
} {
	const fields = fieldsOf(text, headerFields.length);
	if (fields.length !== headerFields.length) {
		throw new InputError(
			`expected 5 numbers (${headerFields.join(', ')}), but found ${quoted(text)}`,
		);
	}

	const field = (index: number): number =>
		parseInteger(fields[index]!, `the ${headerFields[index]!}`);
	const rules = {columns: field(1), minGap: field(3), maxGap: field(4)};
	checkLimit('columns', rules.columns);
	checkSpacingRules(rules);
	return {
		...rules,
		rows: checkLimit('rows', field(0)),
		glyphWidth: checkLimit('glyphWidth', field(2)),
	};
}

/** Drops a title: a first line that has the header under it. */
function* withoutTitle(lines: Generator<SourceLine, undefined>): Generator<SourceLine, undefined> {
	const first = lines.next().value;
	const second = lines.next().value;
	const isTitled = second && looksLikeHeader(second) && !/[.*]/.test(second.text);
	if (first && !isTitled) yield first;
	if (second) yield second;
	yield* lines;
}

export function parseProblemFile(content: Content): ProblemFile {
	const lines = withoutTitle(readLines(decodeText(content)));
	let last: SourceLine | undefined;
	const next = (what: string): SourceLine => {
		const {value} = lines.next();
		last = value ?? last;
		if (value) return value;
		if (!last) throw new InputError(`the file is empty; expected ${what}`);
		throw new InputError(`expected ${what}, but the file ends`, {line: last.line + 1});
	};

	const header = next(`a header of 5 numbers (${headerFields.join(', ')})`);
	const {rows, glyphWidth, ...rules} = at(header, () => parseHeader(header));

	const block = openBlock(next('the font'), glyphWidth);
	for (let row = 2; row <= rows; row++) extendBlock(block, next(`font row ${row} of ${rows}`));
	const font = createFont(rows, glyphsOfBlocks([block]));

	const from = next('the current text');
	const spacingsLine = next("the current text's spacings");
	const arrangement = at(spacingsLine, () => parseSpacings(spacingsLine.text));
	const to = next('the new text');

	const extra = lines.next().value;
	if (extra)
		throw new InputError(
			`expected the file to end after the new text, but found ${quoted(extra.text)}`,
			extra,
		);

	return {
		...rules,
		font,
		from: {text: spacedCaptionOf(from), ...arrangement},
		to: spacedCaptionOf(to),
		places: {from: {line: from.line}, spacings: {line: spacingsLine.line}, to: {line: to.line}},
	};
}

/** A problem that was copied from a web page or a PDF has no-break spaces in place of plain ones. */
function spacedCaptionOf(line: SourceLine): string {
	return captionOf(line).replaceAll('\u00A0', ' ');
}
