import fc from 'fast-check';
import {chunked} from '../../source/core/base/lists.js';
import {fromRows} from '../../source/core/dots/bitmap.js';
import {parseStuck} from '../../source/formats/stuck.js';
import {draw, everyLayout} from './brute-force.js';

export const drawing = (rows, width) =>
	fc.array(fc.string({unit: fc.constantFrom('.', '*'), minLength: width, maxLength: width}), {
		minLength: rows,
		maxLength: rows,
	});

export const smallText = (minLength, maxLength) =>
	fc.string({unit: fc.constantFrom('A', 'B', 'C', ' '), minLength, maxLength});

/** Two in five are free. */
export const alignmentRules = fc
	.tuple(
		fc.constantFrom(undefined, undefined, 'left', 'centre', 'right'),
		fc.option(fc.nat(3), {nil: undefined, freq: 3}),
	)
	.map(([align, drift]) => ({align, drift: align && drift}));

/** Some stuck dots, each as a place and a mark. Half of the signs have none. */
export const stuckMarks = (maxLength) =>
	fc.option(fc.array(fc.tuple(fc.nat(), fc.constantFrom('o', '*')), {maxLength}), {
		nil: undefined,
		freq: 2,
	});

/** The rows of a picture with those marks. */
export function stuckPicture(marks, rows, columns) {
	const dots = Array(rows * columns).fill('.');
	for (const [place, mark] of marks) dots[place % dots.length] = mark;
	return chunked(dots, columns).map((row) => row.join(''));
}

/** Few rows make ties common, and many cross from one word to the next. */
export const smallSign = (mostColumns = 18) =>
	fc.constantFrom(1, 1, 2, 3, 32, 33, 70).chain((rows) => {
		const glyph = fc.integer({min: 1, max: 3}).chain((width) => drawing(rows, width));
		return fc
			.record({
				glyphs: fc.record({A: glyph, B: glyph, C: glyph, ' ': fc.constant(Array(rows).fill('..'))}),
				columns: fc.integer({min: 3, max: mostColumns}),
				minGap: fc.nat(2),
				alignment: alignmentRules,
				extra: fc.nat(4),
				wordExtra: fc.option(fc.nat(4), {nil: undefined, freq: 2}),
				faults: stuckMarks(6),
			})
			.map(({alignment, extra, wordExtra, faults, ...sign}) => {
				return {
					...sign,
					...alignment,
					maxGap: sign.minGap + extra,
					wordGap: wordExtra === undefined ? undefined : sign.minGap + wordExtra,
					stuck: faults && stuckPicture(faults, rows, sign.columns),
				};
			});
	});

export function toRules({glyphs, stuck, ...rest}) {
	const entries = Object.entries(glyphs).map(([character, rows]) => [character, fromRows(rows)]);
	return {
		...rest,
		stuck: stuck && parseStuck(stuck.join('\n')),
		font: {height: glyphs[' '].length, glyphs: new Map(entries)},
	};
}

/** A small sign whose letters draw wide forms of any dots at all. One that equals a glyph does not count. */
export const elasticSign = (mostColumns) =>
	smallSign(mostColumns).chain((sign) => {
		const {glyphs} = sign;
		const wider = (letter) => drawing(glyphs[' '].length, glyphs[letter][0].length + 1);
		return fc.record({A: wider('A'), B: wider('B'), C: wider('C')}).map((forms) => {
			const plain = toRules(sign);
			const drawn = new Map(
				Object.entries(forms).map(([letter, rows]) => [letter, fromRows(rows)]),
			);
			const isNew = ([, rows]) =>
				!Object.values(glyphs).some((glyph) => glyph.join() === rows.join());
			return {
				sign: {...sign, wide: Object.fromEntries(Object.entries(forms).filter(isNew))},
				rules: {...plain, font: {...plain.font, wide: drawn}, elastic: true},
			};
		});
	});

/** A problem, with the same in the brute force's terms. The old caption ignores the gap limits and the alignment. */
export const smallProblem = fc
	.tuple(smallSign(), smallText(0, 4), smallText(0, 4), fc.nat())
	.filter(([sign, old]) => everyLayout({...sign, minGap: 0, maxGap: 0}, old).length > 0)
	.map(([sign, text, to, choice]) => {
		const layouts = everyLayout({...sign, align: undefined, minGap: 0, maxGap: 3}, text);
		const {spacings} = layouts[choice % layouts.length];
		return {
			sign,
			before: draw(sign, text, spacings),
			problem: {...toRules(sign), from: {text, spacings}, to},
		};
	});
