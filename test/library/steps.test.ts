import fc from 'fast-check';
import {expect, test} from 'vitest';
import {rotated} from '../../source/core/base/lists.js';
import {draw} from '../../source/core/layout/layout.js';
import {typesetPlaylist} from '../../source/core/layout/playlist.js';
import {planPlaylist} from '../../source/core/planner/plan.js';
import {
	drawLayout,
	evenGaps,
	parseFont,
	plan,
	solve,
	sweepPlaylist,
	toRows,
} from '../../source/index.js';
import {playlistOf} from '../../source/library/arguments.js';
import {bundledFont, shop} from '../support/fixtures.js';

const [usual, small, bold] = ['7-row', 'small', 'bold'].map(bundledFont);
const gaps = {minGap: 1, maxGap: 2};
const alfaZeta = {...gaps, font: [usual, small], rows: 14, columns: 28, lines: 2};
// Two fonts of one height with no names, whose letters differ.
const hebrew = (dots) =>
	parseFont([...'אבab!-'].map((each, index) => `${each} ${dots[index]}`).join(' '));
const nameless = [
	hebrew(['***', '*.*', '**.', '.**', '.*.', '*']),
	hebrew(['**', '*.', '.*', '*', '.', '*']),
];

/** Each step as the library draws it, and as the planner did. */
function expectDrawnAsPlanned(rules, text) {
	const playlist = {...rules, captions: [text], wrap: true};
	const list = typesetPlaylist(playlistOf(playlist));
	const {plan: result, layouts} = planPlaylist(list, {effort: 1e-9});
	const steps = JSON.parse(JSON.stringify(result.steps));
	expect(steps.map((step) => toRows(drawLayout(rules, step)))).toEqual(
		layouts.map((layout) => toRows(draw(list.sign, layout).dots)),
	);
}

test('a last page keeps the font of the others, when it is drawn and when a change starts from it', () => {
	const {steps} = plan({...alfaZeta, captions: ['Room 12 is free\\nnow'], wrap: true});
	const last = steps.at(-1);
	expect(last.lines).toMatchObject([{text: 'now', font: 'small'}]);
	const lit = (dots) => toRows(dots).join('').replaceAll('.', '').length;
	const litInSmall = lit(
		drawLayout({font: small, columns: 28}, {text: 'now', spacings: [0, 1, 1]}),
	);
	expect(lit(drawLayout(alfaZeta, last))).toBe(litInSmall);
	expect(solve({...alfaZeta, from: last, to: ''}).turnedOff).toBe(litInSmall);
});

const textOf = (...words) =>
	fc
		.array(fc.constantFrom(...words), {minLength: 1, maxLength: 7})
		.map((chosen) => chosen.join(' '));
const latin = textOf(
	'now',
	'Room',
	'12',
	'Strawberry',
	'St-Denis',
	'Air\u00ADport\u00ADbus',
	'a\\nb',
	'-',
);

test.each([
	['two fonts', alfaZeta, latin],
	['elastic letters', {...alfaZeta, ...evenGaps(1), elastic: true}, latin],
	[
		'zones',
		{...alfaZeta, font: [bold, usual, small], columns: 60, zones: [{width: 28}, {left: 30}]},
		fc.tuple(latin, latin).map((parts) => parts.join('|')),
	],
	[
		'nameless fonts and two directions',
		{...gaps, font: nameless, rows: 3, lines: 2, columns: 11},
		textOf('אב', 'ab', 'באבאבא', 'abbaab', 'a', 'אב!', 'ab!'),
	],
])('with %s, every step draws as it was planned', (_, rules, texts) => {
	fc.assert(
		fc.property(texts, (text) => expectDrawnAsPlanned(rules, text)),
		{numRuns: 60},
	);
});

test('lines that belong to another text or another sign are passed over', () => {
	const step = solve({...alfaZeta, from: {text: '', spacings: []}, to: 'now'});
	const {spacings} = step;
	for (const [sign, text] of [
		[alfaZeta, 'won'],
		[{...alfaZeta, rows: 20}, 'now'],
		[{...alfaZeta, font: small}, 'now'],
	])
		expect(drawLayout(sign, {...step, text})).toEqual(drawLayout(sign, {text, spacings}));
});

test('a sweep reports only what the rules of each zone allow', () => {
	const playlist = {
		...gaps,
		font: usual,
		columns: 40,
		loop: true,
		zones: [{width: 30, even: true}, {left: 32}],
		captions: ['Oslo|', 'Rome|'],
	};
	const {cells} = sweepPlaylist(playlist, 2);
	expect(cells).toContainEqual({...gaps, flips: 112, optimal: true});
	expect(cells.map(({flips}) => flips)).toEqual(
		cells.map(({minGap, maxGap}) => plan({...playlist, minGap, maxGap}).flips),
	);
});

test('a sweep searches with the seed that it is given', () => {
	const playlist = {
		...shop,
		columns: 140,
		loop: true,
	};
	const flipsOf = (seed) =>
		sweepPlaylist(playlist, 3, {effort: 0.02, seed}).cells.map(({flips}) => flips);
	expect(new Set([0, 1, 2, 3].map((seed) => flipsOf(seed).join())).size).toBeGreaterThan(1);
});

test.each([
	[['MENDOZA', 'SAN LUIS'], 0.1],
	[['Oslo', 'Lima', 'Rome', 'Bern', 'Riga'], 1e-9],
	[['Open', 'Closed', 'Open', 'Back soon'], 0.001],
])('the loop %j has the same flips and baselines wherever it is cut', (captions, effort) => {
	const figuresFrom = (cut) => {
		const {flips, baselines} = plan(
			{...gaps, font: usual, columns: 84, loop: true, captions: rotated(captions, cut)},
			{effort},
		);
		return {flips, baselines};
	};

	for (const cut of captions.keys()) expect(figuresFrom(cut)).toEqual(figuresFrom(0));
});
