// Plans with pins, against brute force.
import fc from 'fast-check';
import {expect, test} from 'vitest';
import {fromRows} from '../../../source/core/dots/bitmap.js';
import {checkLayout} from '../../../source/core/layout/checks.js';
import {spacedLines} from '../../../source/core/layout/layout.js';
import {pagesByText} from '../../../source/core/layout/playlist.js';
import {planPlaylist} from '../../../source/core/planner/plan.js';
import {curveOf} from '../../../source/core/solver/curve.js';
import {scorerBeside} from '../../../source/core/solver/gains.js';
import {typeset} from '../../../source/core/typesetting/typeset.js';
import {plan} from '../../../source/index.js';
import {playlistOf, setupOf} from '../../../source/library/arguments.js';
import {drawing, elasticSign, smallText} from '../../support/arbitraries.js';
import {
	draw,
	everyLayout,
	everyOrder,
	fewestFlipsThrough,
	flipsBetween,
	shownOn,
} from '../../support/brute-force.js';
import {shop} from '../../support/fixtures.js';
import {
	bestPictures,
	everyLayoutOfLines,
	pictureOfLines,
	rows,
	rulesOf,
	signs,
	startsOfLines,
	textFor,
} from '../../support/small-lines.js';

const choices = fc.array(fc.record({layout: fc.nat(), glyphs: fc.nat(15)}), {
	minLength: 6,
	maxLength: 6,
});

/** Pins for some glyphs, by the bits of a number. */
const pinsAt = (starts, glyphs) =>
	starts.flatMap((column, glyph) => ((glyphs >> glyph) & 1 ? {page: 0, glyph, column} : []));

function planWithPins(rules, captions, pins, options) {
	const playlist = {...playlistOf({...rules, captions}), pins: new Map(pins.entries())};
	const list = {...playlist, captions: pagesByText(playlist).flat()};
	return planPlaylist(list, options);
}

test.each([
	[false, false],
	[true, false],
	[false, true],
	[true, true],
])(
	'with loop %s and reorder %s, a pinned plan is proved optimal and equals brute force',
	(loop, reorder) => {
		let dearer = 0;
		const cases = signs.chain((sign) =>
			fc.tuple(
				fc.constant(sign),
				fc.array(textFor(sign), {minLength: 1, maxLength: 3}),
				choices,
				drawing(rows, sign.columns),
			),
		);
		fc.assert(
			fc.property(cases, ([sign, captions, chosen, before]) => {
				const rules = {...rulesOf(sign), loop, from: fromRows(before)};
				const free = plan({...rules, captions}, {effort: 0.01});
				const pins = free.steps.map((step, index) => {
					const layouts = everyLayoutOfLines(sign, step);
					return pinsAt(
						startsOfLines(sign, layouts[chosen[index].layout % layouts.length]),
						chosen[index].glyphs,
					);
				});
				const {steps, flips, optimal, baselines, ordinary} = planWithPins(rules, captions, pins, {
					reorder,
				}).plan;

				for (const [position, {index = position, lines}] of steps.entries())
					for (const {glyph, column} of pins[index])
						expect(startsOfLines(sign, lines)[glyph]).toBe(column);
				const start = loop ? undefined : shownOn(sign, before);
				const shown = steps.map(({lines}) => [shownOn(sign, pictureOfLines(sign, lines))]);
				const pictures = free.steps.map(
					(step, index) => bestPictures(sign, step, pins[index]).pictures,
				);
				const orders = reorder ? everyOrder(pictures) : [pictures];
				expect({optimal, flips}).toEqual({
					optimal: true,
					flips: Math.min(...orders.map((order) => fewestFlipsThrough(order, start))),
				});
				expect(flips).toBe(fewestFlipsThrough(shown, start));
				expect([baselines, ordinary]).toEqual([free.baselines, free.ordinary]);
				if (flips > free.flips) dearer++;
			}),
			{numRuns: 60},
		);
		expect(dearer).toBeGreaterThan(5);
	},
);

const startsIn = (layout) => spacedLines(layout).flatMap(({starts}) => starts);

test('with elastic letters and pages, and in a search too large to prove, every pin holds and every layout is legal', () => {
	const rules = fc.record({
		elastic: fc.boolean(),
		maxGap: fc.integer({min: 1, max: 4}),
		align: fc.constantFrom('free', 'free', 'centre', 'right'),
		loop: fc.boolean(),
		reorder: fc.boolean(),
	});
	const texts = ['Pears 2,79', 'Sale', 'Figs and melons today', 'Plums', 'Lemons 1'];
	fc.assert(
		fc.property(
			rules,
			fc.nat(),
			fc.array(fc.nat(255), {minLength: 8, maxLength: 8}),
			({reorder, ...rest}, seed, masks) => {
				const captions = reorder ? texts.toSpliced(2, 1) : texts;
				const given = {font: shop.font, columns: 64, minGap: 1, wrap: true, ...rest};
				// The pins come from another plan, with wide letters where that has them.
				const other = planWithPins({...given, loop: true}, captions.toReversed(), [], {
					effort: 0.002,
					seed,
				}).layouts;
				const pins = captions.map(() => []);
				let row = captions.length;
				for (const [position, layout] of other.entries()) {
					const page = (layout.caption.page?.number ?? 1) - 1;
					if (page === 0) row--;
					for (const pin of pinsAt(startsIn(layout), masks[position])) {
						const isWide =
							pin.glyph % 2 === 0 ? (layout.widened ?? []).includes(pin.glyph) : undefined;
						pins[row].push({...pin, page, isWide});
					}
				}

				const {layouts} = planWithPins(given, captions, pins, {effort: 0.02, reorder});
				expect(layouts.reduce((count, {caption}) => count + (caption.pins?.size ?? 0), 0)).toBe(
					pins.flat().length,
				);
				for (const layout of layouts) {
					checkLayout(layout);
					for (const [glyph, {column, isWide}] of layout.caption.pins ?? []) {
						expect(startsIn(layout)[glyph]).toBe(column);
						if (isWide !== undefined) expect((layout.widened ?? []).includes(glyph)).toBe(isWide);
					}
				}
			},
		),
		{numRuns: 60},
	);
});

test('each bar of a curve between neighbours equals a count of both changes', () => {
	const cases = elasticSign(12).chain((elastic) =>
		fc.tuple(
			fc.constant(elastic),
			smallText(1, 3),
			fc.array(drawing(elastic.sign.glyphs.A.length, elastic.sign.columns), {maxLength: 2}),
			fc.nat(),
			fc.boolean(),
		),
	);
	fc.assert(
		fc.property(cases, ([{sign, rules}, text, pictures, choice, isWide]) => {
			const index = choice % text.length;
			const pinsForm = isWide && sign.wide[text[0]] !== undefined;
			const layouts = everyLayout(sign, text).filter(
				({widened}) => !pinsForm || widened.includes(0),
			);
			fc.pre(layouts.length > 0 && everyLayout({...sign, wide: {}}, text).length > 0);
			const neighbours = pictures.map((picture) => shownOn(sign, picture));
			const best = new Map();
			for (const {spacings, widened} of layouts) {
				const wanted = draw(sign, text, spacings, widened);
				const shown = shownOn(sign, wanted);
				const column =
					draw({...sign, columns: 0}, text.slice(0, index), spacings, widened)[0].length +
					spacings[index];
				const cost = [
					flipsBetween(wanted, shown),
					neighbours.reduce((all, other) => all + flipsBetween(other, shown), 0),
				];
				const [wrong, flips] = best.get(column) ?? [Infinity];
				if (cost[0] < wrong || (cost[0] === wrong && cost[1] < flips)) best.set(column, cost);
			}

			const setup = setupOf(rules);
			const scorer = scorerBeside(
				setup.sign,
				neighbours.map((picture) => fromRows(picture)),
			);
			const pins = new Map(pinsForm ? [[0, {isWide}]] : []);
			const {firstColumn, flips} = curveOf(
				scorer,
				typeset(setup.sign, setup.lettering, text),
				pins,
				index,
			);
			expect(new Map(flips.map((count, step) => [firstColumn + step, count]))).toEqual(
				new Map([...best].map(([column, cost]) => [column, cost[1]])),
			);
		}),
	);
});
