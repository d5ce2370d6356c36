// Plans for any order, against a count over all pairs of pictures.
import fc from 'fast-check';
import {expect, test} from 'vitest';
import {range, sum} from '../../../source/core/base/numbers.js';
import {grouped} from '../../../source/core/base/text.js';
import {plan, yearlySaving} from '../../../source/index.js';
import {elasticSign, smallSign, smallText, toRules} from '../../support/arbitraries.js';
import {draw, everyLayout, flipsBetween, shownOn} from '../../support/brute-force.js';
import {caption, captionJson, folderWith} from '../../support/command.js';
import {shop} from '../../support/fixtures.js';
import {hanoverPictures} from '../../support/signs.js';

/** The mean flips of as many changes as there are pictures. */
function lapOf(pictures) {
	const all = sum(pictures.flatMap((one) => pictures.map((other) => flipsBetween(one, other))));
	return Math.round(all / (pictures.length - 1));
}

const wrongDotsOf = (sign, picture) => flipsBetween(picture, shownOn(sign, picture));

/** Each caption's pictures with its fewest wrong dots, as the sign shows them. */
function choicesOf(sign, text) {
	const pictures = everyLayout(sign, text).map(({spacings, widened}) =>
		draw(sign, text, spacings, widened),
	);
	const fewest = Math.min(...pictures.map((picture) => wrongDotsOf(sign, picture)));
	const best = pictures.filter((picture) => wrongDotsOf(sign, picture) === fewest);
	return {fewest, pictures: best.map((picture) => shownOn(sign, picture))};
}

function fewestFlips([first, ...rest], chosen = []) {
	return first
		? Math.min(...first.map((picture) => fewestFlips(rest, [...chosen, picture])))
		: lapOf(chosen);
}

test('small plans are legal, counted exactly, never worse than the ordinary sign, and nearly always the best', () => {
	const anySign = fc.oneof(
		smallSign(8).map((sign) => ({sign, rules: toRules(sign)})),
		elasticSign(7),
	);
	const found = {searched: 0, best: 0};
	fc.assert(
		fc.property(
			anySign,
			fc.array(smallText(1, 2), {minLength: 2, maxLength: 5, size: 'max'}),
			({sign, rules}, captions) => {
				const choices = captions.map((text) => choicesOf(sign, text));
				const count = choices.reduce((product, {pictures}) => product * pictures.length, 1);
				fc.pre(count > 0 && count < 3000);

				const result = plan({...rules, captions}, {anyOrder: true});
				const pictures = result.steps.map(({text, spacings, widened}) =>
					shownOn(sign, draw(sign, text, spacings, widened)),
				);
				for (const [index, picture] of pictures.entries())
					expect(choices[index].pictures).toContainEqual(picture);
				expect(result.anyOrder.flips).toBe(lapOf(pictures));
				if (!sign.stuck)
					expect(result.anyOrder.flips).toBeLessThanOrEqual(result.anyOrder.ordinaryFlips);

				const isBest = result.anyOrder.flips === fewestFlips(choices.map((each) => each.pictures));
				if (result.optimal) expect(isBest).toBe(true);
				if (captions.length > 3) found.searched++;
				if (captions.length > 3 && isBest) found.best++;
			},
		),
		{numRuns: 250},
	);
	expect([found.searched > 50, found.best >= 0.97 * found.searched]).toEqual([true, true]);
});

test('the layouts do not depend on the loop or the start, and the year is for any order', () => {
	const planned = (more) => plan({...shop, ...more}, {anyOrder: true, effort: 0.05});
	const [looped, started] = [planned({loop: true}), planned({from: {text: 'A', spacings: [3]}})];
	expect(started.steps.map(({spacings}) => spacings)).toEqual(
		looped.steps.map(({spacings}) => spacings),
	);
	const {flips, ordinaryFlips} = looped.anyOrder;
	expect(yearlySaving(looped, 10).flips).toBe(((ordinaryFlips - flips) * 365 * 24 * 360) / 8);
	expect(() => plan(shop, {anyOrder: true, reorder: true})).toThrow('does not go with');
});

test('one caption, or one of several pages, has no figure in any order', () => {
	expect(plan({...shop, captions: ['Hi']}, {anyOrder: true}).anyOrder).toBeUndefined();
	const paged = {...shop, columns: 40, wrap: true};
	expect(plan(paged, {effort: 0.001}).anyOrder).toBeUndefined();
	expect(() => plan(paged, {anyOrder: true})).toThrow('several pages');
});

const stuck = range(16).map((row) =>
	range(112)
		.map((column) => ({3: 'o', 7: '*'})[(row * 31 + column) % 97] ?? '.')
		.join(''),
);
const routes = [
	'12|Harbour via Market Square',
	'7|Zoo',
	'M15|Old Town and Cathedral',
	'4|Airport',
	'7|Zoo',
];

test.each([[[]], [['--any-order']], [['--any-order', '--stuck', 'stuck.txt']]])(
	'with %j, anyOrder is the count over all pairs of the frames that drive sends',
	async (flags) => {
		const options = {cwd: folderWith({list: routes.join('\n'), 'stuck.txt': stuck.join('\n')})};
		const args = ['list', '--sign', 'bus-front', '--effort', '0.05', ...flags];
		const framesOf = async (...more) => {
			const sent = [
				'drive',
				...args,
				'--protocol',
				'hanover',
				'--baud',
				'1000000',
				'--port',
				'-',
				'--dwell',
				'0',
				...more,
			];
			const {stdout} = await caption(sent, {...options, encoding: 'buffer'});
			return hanoverPictures(stdout, 16).map((picture) =>
				shownOn(flags.includes('--stuck') ? {stuck} : {}, picture),
			);
		};

		const {anyOrder, flips, steps} = await captionJson(['plan', ...args], options);
		const frames = await framesOf();
		expect([frames.length, steps.some(({lines}) => lines.length > 2)]).toEqual([
			routes.length,
			true,
		]);
		expect(anyOrder.flips).toBe(lapOf(frames));
		expect(flips).toBe(sum(steps.map((step) => step.flips)));
		expect(anyOrder).toMatchObject({
			ordinaryFlips: lapOf(
				await framesOf('--drift', '0', '--no-elastic', '--max-gap', '1', '--word-gap', '1'),
			),
		});
	},
);

test('plan says which order its saving is for, and the flags override each other in a sign file', async () => {
	const cwd = folderWith({
		'w.json': JSON.stringify({effort: 0.05, reorder: true, captions: shop.captions}),
		'both.json': '{"reorder": true, "anyOrder": true}',
	});
	const textOf = async (...args) =>
		(await caption(['plan', ...args], {cwd})).stdout.replace(/\s+/g, ' ');
	const {anyOrder} = await captionJson(['plan', 'w.json'], {cwd});
	for (const more of [[], ['-o', 'a.h']])
		expect(await textOf('w.json', ...more)).toContain(
			`only in this order; in any order these layouts take ${grouped(anyOrder.flips)} flips a lap`,
		);

	const forAny = await captionJson(['plan', 'w.json', '--any-order', '--dwell', '10'], {cwd});
	expect([forAny.forAnyOrder, forAny.steps[0].index]).toEqual([true, undefined]);
	expect(forAny.perDay.flips).toBe((forAny.anyOrder.flips * 24 * 360) / 8);
	expect(await textOf('w.json', '--any-order')).toContain(
		`${forAny.anyOrder.flips} flips a lap in any order`,
	);
	expect((await caption(['plan', 'shop', '--any-order', '--reorder'])).status).toBe(2);
	expect((await caption(['plan', 'shop', '--sign', 'both.json'], {cwd})).stderr).toMatch(
		/^both.json: .*does not go with/,
	);
});

test('sweep prices any order, and pins are kept', async () => {
	const captions = [...shop.captions, {text: 'Sale', pins: [{glyph: 1, column: 9}]}];
	const options = {
		cwd: folderWith({
			'w.json': JSON.stringify({anyOrder: true, minGap: 0, maxGap: 0, captions}),
			list: shop.captions.join('\n'),
		}),
	};
	const {steps} = await captionJson(['plan', 'w.json', '--effort', '0.05'], options);
	expect(steps.at(-1).spacings[0] + shop.font.glyphs.get('S').columns).toBe(9);

	const flags = ['--any-order', '--min-gap', '0', '--max-gap', '0'];
	const {cells} = await captionJson(
		['sweep', '--playlist', 'list', '--up-to', '0', '--effort', '0.2', ...flags],
		options,
	);
	expect(cells[0].flips).toBe(
		(await captionJson(['plan', 'list', '--effort', '0.05', ...flags], options)).anyOrder.flips,
	);
});
