// Several lines and zones against brute force. It takes the lines from the product, and tries every layout of them.
import fc from 'fast-check';
import {expect, test} from 'vitest';
import {fromRows, parseStuck, plan, solveFrom} from '../../dist/index.js';
import {chunked} from '../../source/core/base/lists.js';
import {alignmentRules, drawing, toRules} from '../support/arbitraries.js';
import {
	draw,
	everyLayout,
	fewestFlipsThrough,
	flipsBetween,
	shownOn,
} from '../support/brute-force.js';
import {countChange} from '../support/recount.js';

const rows = 5;
const glyphsOfHeight = (height) => {
	const glyph = fc.integer({min: 1, max: 2}).chain((width) => drawing(height, width));
	return fc.record({A: glyph, B: glyph, ' ': fc.constant(Array(height).fill('.'))});
};

const signs = fc
	.record({
		fonts: fc.record({big: glyphsOfHeight(4), little: glyphsOfHeight(2)}),
		columns: fc.integer({min: 6, max: 7}),
		minGap: fc.nat(1),
		maxGap: fc.integer({min: 1, max: 2}),
		zones: fc.constantFrom(undefined, [{width: 2}, {left: 2}], [{height: 2}, {top: 2}]),
		alignment: alignmentRules,
		zoneAlignment: alignmentRules,
		faults: fc.option(fc.array(fc.tuple(fc.nat(), fc.constantFrom('o', '*')), {maxLength: 5}), {
			nil: undefined,
			freq: 2,
		}),
	})
	.map(({faults, alignment, zoneAlignment, zones, ...sign}) => {
		const dots = Array(rows * sign.columns).fill('.');
		for (const [place, mark] of faults ?? []) dots[place % dots.length] = mark;
		// The second zone has an alignment of its own, or is free.
		const own = {align: zoneAlignment.align ?? 'free', drift: zoneAlignment.drift ?? 1};
		return {
			...sign,
			...alignment,
			zones: zones?.with(1, {...zones[1], ...own}),
			stuck: faults && chunked(dots, sign.columns).map((row) => row.join('')),
		};
	});

const word = fc.stringMatching(/^[AB]{1,2}$/);
const textFor = ({zones}) =>
	fc.oneof(
		word,
		fc
			.tuple(fc.constantFrom('A', 'B'), fc.constantFrom(zones ? '|' : '\n', '\n'), word)
			.map((parts) => parts.join('')),
	);

function rulesOf({fonts, ...sign}) {
	const font = Object.entries(fonts).map(([name, glyphs]) => ({...toRules({glyphs}).font, name}));
	return {...sign, font, rows, lines: 2, stuck: sign.stuck && parseStuck(sign.stuck.join('\n'))};
}

function pictureOfLines({fonts, columns}, lines) {
	const dots = Array.from({length: rows}, () => Array(columns).fill('.'));
	for (const {text, font, top, left, spacings} of lines) {
		draw({glyphs: fonts[font], columns: 0}, text, spacings).forEach((drawn, row) => {
			for (const {index} of drawn.matchAll(/\*/g)) dots[top + row][left + index] = '*';
		});
	}

	return dots.map((row) => row.join(''));
}

function alignmentOfLine(sign, text, index) {
	const zone = text.includes('|') ? sign.zones?.[1] : undefined;
	if (!zone || index === 0) return {};
	return {align: zone.align === 'free' ? undefined : zone.align, drift: zone.drift};
}

/** What the sign shows in each layout of these lines that has the fewest wrong dots. */
function bestPictures(sign, {text, lines}) {
	const layouts = lines.reduce(
		(partial, line, index) =>
			everyLayout(
				{
					...sign,
					...alignmentOfLine(sign, text, index),
					glyphs: sign.fonts[line.font],
					columns: line.width,
				},
				line.text,
			).flatMap(({spacings}) => partial.map((others) => [...others, {...line, spacings}])),
		[[]],
	);
	const judged = layouts
		.map((layout) => pictureOfLines(sign, layout))
		.map((wanted) => ({
			shown: shownOn(sign, wanted),
			wrong: flipsBetween(wanted, shownOn(sign, wanted)),
		}));
	const wrong = Math.min(...judged.map((each) => each.wrong));
	return {wrong, pictures: judged.filter((each) => each.wrong === wrong).map(({shown}) => shown)};
}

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
