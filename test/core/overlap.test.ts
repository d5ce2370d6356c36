import fc from 'fast-check';
import {expect, test} from 'vitest';
import {createBitmap, fromRows} from '../../source/core/dots/bitmap.js';
import {tabulate, tabulatePlainly} from '../../source/core/solver/overlap.js';
import {drawing} from '../support/arbitraries.js';

test('the plain loop gives the same tables as WebAssembly', () => {
	expect(tabulate).not.toBe(tabulatePlainly);
	const cases = fc.constantFrom(1, 7, 32, 33, 70).chain((rows) =>
		fc.tuple(
			fc.array(fc.tuple(drawing(rows, 9).map(fromRows), fc.integer({min: -9999, max: 9999})), {
				minLength: 1,
				maxLength: 2,
			}),
			fc.integer({min: 1, max: 9}).chain((width) => drawing(rows, width).map(fromRows)),
		),
	);
	fc.assert(
		fc.property(cases, ([signs, glyph]) => {
			expect(tabulate(signs, glyph)).toEqual(tabulatePlainly(signs, glyph));
		}),
	);
});

test('a glyph and a sign of any size fit in the memory', () => {
	const lit = (columns) => createBitmap(128, columns, () => true);
	expect([...tabulate([[lit(50_001), 1]], lit(50_000))]).toEqual([6_400_000, 6_400_000]);
});
