import fc from 'fast-check';
import {expect, test} from 'vitest';
import {createBitmap, fromRows} from '../../source/core/dots/bitmap.js';
import {countAt, createFlips, turnAt, turnFrames} from '../../source/ui/dots/flip.js';
import {drawing} from '../support/arbitraries.js';
import {flipsBetween} from '../support/brute-force.js';

test('only changing dots move, each through every stage, and the count follows those that land', () => {
	fc.assert(
		fc.property(drawing(2, 12), drawing(2, 12), (before, after) => {
			const [flip] = createFlips([{before: fromRows(before), after: fromRows(after)}]);
			const landed = Array(flip.frames + 1).fill(0);
			for (let dot = 0; dot < 24; dot++) {
				const row = dot % 2;
				const column = dot >> 1;
				const turns = landed.map((_, frame) => turnAt(flip, frame, row, column));
				const [first, last] = [before, after].map((rows) =>
					rows[row][column] === '*' ? turnFrames : 0,
				);
				expect(turns[0]).toEqual(first);
				expect(turns.at(-1)).toEqual(last);
				expect(new Set(turns).size).toEqual(first === last ? 1 : turnFrames + 1);
				turns.forEach((turn, frame) => (landed[frame] += Number(first !== last && turn === last)));
			}

			expect(landed.map((_, frame) => countAt(flip, frame).flips)).toEqual(landed);
			expect(landed.at(-1)).toBe(flipsBetween(before, after));
		}),
	);
});

test('the widest sign is scanned in about five seconds', () => {
	const [before, after] = [false, true].map((isLit) => createBitmap(1, 50_000, () => isLit));
	const [flip] = createFlips([{before, after}]);
	expect(flip.frames).toBeLessThan(310);
	expect(countAt(flip, flip.frames).flips).toBe(50_000);
});
