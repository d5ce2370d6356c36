// Pins and the curve, against every layout that the brute force can find.
import fc from 'fast-check';
import {expect, test} from 'vitest';
import {countFlips, fromRows} from '../../source/core/dots/bitmap.js';
import {asShown} from '../../source/core/dots/sign.js';
import {draw, spacedLines} from '../../source/core/layout/layout.js';
import {curveOf} from '../../source/core/solver/curve.js';
import {scorerFor} from '../../source/core/solver/gains.js';
import {allowsPins} from '../../source/core/solver/pins.js';
import {bestLayout} from '../../source/core/solver/solve.js';
import {typeset} from '../../source/core/typesetting/typeset.js';
import {setupOf} from '../../source/library/arguments.js';
import {drawing, elasticSign, smallText} from '../support/arbitraries.js';
import {rankLayouts} from '../support/brute-force.js';

const anyPin = fc.record({
	glyph: fc.nat(),
	/** The legal layout from which the pin takes its column, and how far it then strays. */
	layout: fc.nat(),
	stray: fc.constantFrom(0, 0, 0, 0, 1, -1, undefined),
	isWide: fc.constantFrom(undefined, undefined, undefined, false, true),
});

const problems = fc
	.tuple(elasticSign(15), fc.boolean(), fc.boolean())
	.chain(([{sign, rules}, isElastic, hasTwoLines]) => {
		const rows = sign.glyphs[' '].length;
		const count = hasTwoLines && rows < 40 ? 2 : 1;
		const text = smallText(1, 4).filter((each) => count === 1 || each === each.trim());
		const line = fc.record({text, before: drawing(rows, sign.columns)});
		return fc.record({
			sign: fc.constant(isElastic ? sign : {...sign, wide: undefined}),
			rules: fc.constant({...rules, elastic: isElastic}),
			lines: fc.array(line, {minLength: count, maxLength: count}),
			pins: fc.array(anyPin, {maxLength: 3}),
			picked: fc.nat(),
		});
	});

function columnsOf({glyphs}, text, {spacings, widened}) {
	let end = 0;
	return [...text].map((character, index) => {
		const start = end + spacings[index];
		end = start + glyphs[character][0].length + Number(widened.includes(index));
		return start;
	});
}

/** Every layout of the whole caption, best first. Both lines of a sign have the same stuck dots. */
function everyWay(sign, lines) {
	const [first, second = [{columns: [], widened: [], flips: 0, wrong: 0}]] = lines.map(
		({text, before}) =>
			rankLayouts(sign, before, text).map((layout) => ({
				...layout,
				columns: columnsOf(sign, text, layout),
			})),
	);
	fc.pre(first.length * second.length > 0 && first.length * second.length < 5000);
	const ways = first.flatMap((upper) =>
		second.map((lower) => ({
			columns: [...upper.columns, ...lower.columns],
			widened: [...upper.widened, ...lower.widened.map((index) => index + upper.columns.length)],
			flips: upper.flips + lower.flips,
			wrong: upper.wrong + lower.wrong,
		})),
	);
	return ways.sort(
		(a, b) => a.wrong - b.wrong || a.flips - b.flips || a.widened.length - b.widened.length,
	);
}

const keeps =
	(pins) =>
	({columns, widened}) =>
		[...pins].every(
			([index, {column = columns[index], isWide = widened.includes(index)}]) =>
				column === columns[index] && isWide === widened.includes(index),
		);

function setUp({sign, rules, lines}) {
	const stacked = (parts) =>
		parts.flatMap((rows, index) => (index === 0 ? rows : ['.'.repeat(sign.columns), ...rows]));
	const marked = (mark) =>
		fromRows(
			stacked(lines.map(() => sign.stuck)).map((row) =>
				Array.from(row, (dot) => (dot === mark ? '*' : '.')).join(''),
			),
		);
	const stuck = sign.stuck && {dark: marked('o'), lit: marked('*')};
	const setup = setupOf({...rules, stuck, lines: lines.length});
	const before = asShown(fromRows(stacked(lines.map((line) => line.before))), stuck);
	const caption = typeset(setup.sign, setup.lettering, lines.map(({text}) => text).join('\n'));
	return {sign: setup.sign, before, caption, scorer: scorerFor(before, stuck)};
}

test('pins and the curve equal brute force, with every rule and on one line or two', () => {
	const seen = {refused: 0, pinned: 0, wide: 0, twoLines: 0};
	fc.assert(
		fc.property(problems, (problem) => {
			const ways = everyWay(problem.sign, problem.lines);
			const {length} = ways[0].columns;
			const pins = new Map(
				problem.pins.map(({glyph, layout, stray, isWide}) => {
					const column = ways[layout % ways.length].columns[glyph % length];
					return [
						glyph % length,
						{column: stray === undefined ? undefined : column + stray, isWide},
					];
				}),
			);
			const {sign, before, caption, scorer} = setUp(problem);
			const best = ways.find(keeps(pins));
			expect(allowsPins(caption, pins)).toBe(best !== undefined);
			if (!best) return void seen.refused++;

			const solved = draw(sign, bestLayout(scorer, caption, pins));
			const columns = spacedLines(solved).flatMap(({starts}) => starts);
			const found = {
				columns,
				widened: solved.widened ?? [],
				flips: countFlips(before, solved.dots).flips,
				wrong: solved.wrongDots ?? 0,
			};
			expect(ways.filter(keeps(pins)).map(JSON.stringify)).toContain(JSON.stringify(found));
			expect([found.wrong, found.flips, found.widened.length]).toEqual([
				best.wrong,
				best.flips,
				best.widened.length,
			]);

			const picked = problem.picked % length;
			const allowed = ways.filter(
				keeps(new Map(pins).set(picked, {isWide: pins.get(picked)?.isWide})),
			);
			const places = [...new Set(allowed.map((way) => way.columns[picked]))].sort((a, b) => a - b);
			const bests = places.map((place) => allowed.find((way) => way.columns[picked] === place));
			expect(curveOf(scorer, caption, pins, picked)).toEqual({
				firstColumn: places[0],
				flips: bests.map(({flips}) => flips),
				isBest: bests.map(
					({flips, wrong}) => flips === allowed[0].flips && wrong === allowed[0].wrong,
				),
			});
			expect(places.at(-1)).toBe(places[0] + places.length - 1);

			seen.pinned += Number(pins.size > 0);
			seen.wide += Number(found.widened.length > 0 && pins.size > 0);
			seen.twoLines += Number(problem.lines.length > 1);
		}),
		{numRuns: 1000},
	);
	for (const count of Object.values(seen)) expect(count).toBeGreaterThan(40);
});
