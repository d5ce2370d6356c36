// Several lines and zones against brute force. It takes the lines from the product, and tries every layout of them.
import fc from 'fast-check';
import {expect, test} from 'vitest';
import {fromRows, plan, solveFrom} from '../../dist/index.js';
import {drawing} from '../support/arbitraries.js';
import {everyLayout, fewestFlipsThrough, flipsBetween, shownOn} from '../support/brute-force.js';
import {countChange} from '../support/recount.js';
import {
	bestPictures,
	pictureOfLines,
	rows,
	rulesOf,
	signs,
	textFor,
} from '../support/small-lines.js';

test('one change is exactly optimal for its lines, and the baselines get the same lines', () => {
	let several = 0;
	const cases = signs.chain((sign) =>
		fc.tuple(fc.constant(sign), drawing(rows, sign.columns), textFor(sign)),
	);
	fc.assert(
		fc.property(cases, ([sign, before, to]) => {
			const result = solveFrom(rulesOf(sign), fromRows(before), to);
			const {wrong, pictures} = bestPictures(sign, result);
			expect(result).toMatchObject(countChange(sign, before, pictureOfLines(sign, result.lines)));
			expect(result.wrongDots ?? 0).toEqual(wrong);
			expect(result.flips).toEqual(
				Math.min(...pictures.map((after) => flipsBetween(shownOn(sign, before), after))),
			);
			expect(result.spacings).toEqual(result.lines.flatMap(({spacings}) => spacings));

			const rightAligned = result.lines.map((line) => {
				const tight = everyLayout(
					{
						glyphs: sign.fonts[line.font],
						columns: line.width,
						minGap: sign.minGap,
						maxGap: sign.minGap,
					},
					line.text,
				);
				return {...line, spacings: tight.at(-1).spacings};
			});
			expect(plan({...rulesOf(sign), from: fromRows(before), captions: [to]}).baselines.right).toBe(
				countChange(sign, before, pictureOfLines(sign, rightAligned)).flips,
			);
			if (result.lines.length > 1) several++;
		}),
		{numRuns: 200},
	);
	expect(several).toBeGreaterThan(50);
});

test.each([false, true])(
	'with loop %s, small plans are proved optimal and equal brute force',
	(loop) => {
		const cases = signs.chain((sign) =>
			fc.tuple(fc.constant(sign), fc.array(textFor(sign), {minLength: 2, maxLength: 3})),
		);
		fc.assert(
			fc.property(cases, ([sign, captions]) => {
				const {steps, flips, optimal} = plan({...rulesOf(sign), captions, loop});
				const start = loop ? undefined : shownOn(sign, pictureOfLines(sign, []));
				const shown = steps.map(({lines}) => [shownOn(sign, pictureOfLines(sign, lines))]);
				expect(optimal).toBe(true);
				expect(flips).toEqual(fewestFlipsThrough(shown, start));
				expect(flips).toEqual(
					fewestFlipsThrough(
						steps.map((step) => bestPictures(sign, step).pictures),
						start,
					),
				);
			}),
			{numRuns: 50},
		);
	},
);
