import {expect, test} from 'vitest';
import {attempt} from '../../source/core/base/errors.js';
import * as library from '../../source/index.js';
import {sample, sampleText} from '../support/fixtures.js';

const {InputError} = library;
const playlist = {...sample, captions: ['MAP', 'ICE']};
const planned = library.plan(playlist, {effort: 1e-9});
const dots = library.fromRows(Array(7).fill('*'.repeat(28)));
const zoned = {...sample, zones: [{width: 53, font: sample.font}]};

test.each([
	[() => library.solve({...sample, from: undefined}), 'problem.from is missing'],
	[() => library.solve({...sample, to: 7}), 'problem.to must be a string, but it is 7'],
	[
		() => library.plan({...sample, captions: 'A'}),
		'playlist.captions must be a list, but it is "A"',
	],
	[
		() => library.plan({...sample, captions: [null]}),
		'playlist.captions[0] must be a string, but it is null',
	],
	[() => library.plan(playlist, {seed: 0.5}), 'options.seed must be a whole number'],
	[
		() => library.drawLayout(sample, '\u001B[2J'),
		'layout must be an object, but it is "<U+001B>[2J"',
	],
	[() => library.yearlySaving(planned, 0), 'dwell must be a number above 0'],
	[() => library.yearlySaving(planned, 5, NaN), 'flipEnergy must be a number above 0'],
])('a bad argument is named (%#)', (call, message) => {
	expect(call).toThrow(InputError);
	expect(call).toThrow(message);
});

/** Arguments with which each function works. */
const calls = {
	baselines: [sample],
	bestFixed: [planned.baselines],
	drawLayout: [sample, {...planned.steps[0], widened: []}],
	encodeAlfaZeta: [dots, {addresses: [[1]]}],
	encodeHanover: [dots, {addresses: [[1]]}],
	encodePbm: [dots, {}],
	evenGaps: [1],
	fitHeight: [sample.font, 7],
	formatStuck: [library.parseStuck('.o*')],
	formatTable: [planned.steps, 'csv'],
	formatTextFont: [sample.font],
	fromRows: [['*.']],
	makeProportional: [sample.font],
	paginate: [sample, 'MAP'],
	parseFont: ['A *', {rows: 7}],
	parsePlaylist: ['a,b\n1,2', {fields: ['a'], zones: [{}]}],
	parseProblem: [sampleText],
	parseStuck: ['.o*'],
	plan: [
		{...playlist, columns: 47, from: {text: '', spacings: []}},
		{effort: 1e-9, seed: 1},
	],
	solve: [{...zoned, stuck: library.parseStuck(`${'.'.repeat(53)}\n`.repeat(5))}],
	solveFrom: [sample, library.drawLayout(sample, sample.from), 'MAP'],
	standIns: [sample.font, ['MAP']],
	sweep: [sample, 1],
	sweepPlaylist: [playlist, 0, {effort: 1e-9}],
	toRows: [dots],
	yearlySaving: [planned, 5, 2],
};

/** Copies of a value, each with itself or one of its parts replaced by something of another kind. */
function* spoiled(value) {
	yield* [undefined, null, 7, 'A', [null], {}].filter(
		(other) => typeof other !== 'number' || typeof value !== 'number',
	);
	if (!Array.isArray(value) && value?.constructor !== Object) return;
	for (const key of Object.keys(value)) {
		for (const part of spoiled(value[key]))
			yield Array.isArray(value) ? value.with(Number(key), part) : {...value, [key]: part};
	}
}

test.each(Object.keys(library).filter((name) => name !== 'InputError'))(
	'whatever is wrong with its arguments, %s gives a result or an InputError',
	(name) => {
		const good = calls[name];
		library[name](...good);
		const results = good.flatMap((argument, index) =>
			Array.from(spoiled(argument), (bad) =>
				attempt(() => library[name](...good.with(index, bad))),
			),
		);
		expect(results.some((result) => result instanceof InputError)).toBe(true);
	},
);

test('a reader can be given to map, which passes it an index too', () => {
	expect(['A *'].map(library.parseFont)[0].height).toBe(1);
});
