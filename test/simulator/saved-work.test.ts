// One seeded property: whatever work is saved comes back whole, and means the same to every command.
import {readFileSync, rmSync} from 'node:fs';
import {join} from 'node:path';
import fc from 'fast-check';
import {expect, test} from 'vitest';
import {simulator} from '../../source/commands/command-line/catalogue.js';
import {definitionOf, longFlag, savedFlags} from '../../source/commands/command-line/flags.js';
import {signFileKeys} from '../../source/commands/command-line/options.js';
import {UsageError} from '../../source/commands/command-line/usage-error.js';
import {openList, readSign} from '../../source/commands/simulate/files/file-opener.js';
import {withClosedPort} from '../../source/commands/simulate/opening.js';
import {writeWork} from '../../source/commands/simulate/work/write-work.js';
import {listExport, runExport} from '../../source/commands/simulate/workers/export-jobs.js';
import {InputError} from '../../source/core/base/errors.js';
import {toRows} from '../../source/core/dots/bitmap.js';
import {draw, layoutOnOtherSign} from '../../source/core/layout/layout.js';
import {alignments} from '../../source/core/typesetting/alignment.js';
import {pinList} from '../../source/formats/entries.js';
import {savedSimulator, unsavedNote} from '../../source/formats/saved-simulator.js';
import {formatTable} from '../../source/formats/tables/plan-table.js';
import {Caches} from '../../source/simulator/model/caches.js';
import {drawMoment} from '../../source/simulator/model/current-sign.js';
import {captionsOf, jobOf, planOf, rowsOf} from '../../source/simulator/model/list.js';
import {textOf} from '../../source/simulator/model/prompt.js';
import {caption, folderWith} from '../support/command.js';
import {drawingsOf, press} from '../support/fixtures.js';
import {withPlans, withResult} from '../support/lists.js';
import {action, anyCaption, openWords, perform, toType, type} from '../support/random-steps.js';

const files = {
	'mine.txt': readFileSync('fonts/7-row.txt'),
	'hebrew.txt': 'א ** ב *.\n  *.   **',
	'wired.json': '{"layout": "left", "clockFormat": "%H", "quietHours": "22-7"}',
	'menu.csv': 'Dish,Price\nSoup,4\nStew of the day with beans,8\n',
	'stuck.txt': `..o${'.'.repeat(56)}*\n`.repeat(16),
};

/** Each saved flag gets a value of its kind. These need one that makes sense. */
const specialValues = (at) => ({
	font: ['5x5', at('mine.txt'), 'bold,small', `${at('mine.txt')},small,${at('mine.txt')}`],
	width: [60],
	height: [16],
	stuck: [at('stuck.txt')],
	state: [at('state.json')],
	effort: [0.002],
	port: ['tcp://127.0.0.1:9'],
	baud: [9600],
	addresses: ['1 2'],
});

function flagWords(at) {
	const wordsOf = (name) => {
		const {kind, choices} = definitionOf(name);
		if (kind === 'switch') return fc.constant([longFlag(name)]);
		const values = specialValues(at)[name] ?? choices ?? (kind === 'whole' ? [1, 2] : [0.5, 3]);
		return fc.constantFrom(...values).map((value) => [longFlag(name), String(value)]);
	};

	const some = savedFlags
		.filter((name) => simulator.flags.includes(name))
		.map((name) => fc.oneof({arbitrary: fc.constant([]), weight: 4}, wordsOf(name)));
	const start = fc.constantFrom(
		[],
		[],
		['sample'],
		['--sign', 'bus-front'],
		['--sign', at('wired.json')],
		['--from', 'Quay'],
	);
	return fc.tuple(start, ...some).map((parts) => {
		const words = parts.flat();
		const needed = {
			'--effort': '0.001',
			...(words.includes('--stuck') && {'--width': '60', '--height': '16'}),
		};
		return [
			...words,
			...Object.entries(needed)
				.filter(([flag]) => !words.includes(flag))
				.flat(),
		];
	});
}

const tableChoices = [
	{fields: ['Dish']},
	{template: '{1}!', headerRow: 1},
	{template: '{Dish} {Price}', ticks: [{field: 'Dish'}, {field: 'Price', joint: 'space'}]},
];
const moves = fc.array(fc.constantFrom('right', '>', '<', 'w', 'n', 'up'), {maxLength: 5});
const anyStep = fc.oneof(
	{arbitrary: action, weight: 3},
	fc.record({
		typed: fc.oneof(anyCaption, fc.constantFrom('NEE', 'Café', 'No 日本', 'W'.repeat(60))),
	}),
	fc.record({pin: moves}),
	fc.record({rowPin: moves}),
	fc.record({rowKeys: fc.constantFrom(['enter', 's', 'enter'], ['delete'], ['>'], ['N', 'enter'])}),
	fc.record({stuck: fc.array(fc.constantFrom('right', 'down', ' '), {minLength: 3})}),
	fc.record({table: fc.constantFrom(...tableChoices)}),
	fc.record({
		setting: fc.tuple(
			fc.constantFrom('Model', 'Repeat', 'Compare with', 'Height'),
			fc.constant('right'),
		),
	}),
);

async function act(state, step, at) {
	if (step.typed) return type(state, step.typed);
	if (step.pin) return toType(press(toType(state), 'tab', ...step.pin, '>'));
	if (step.table) return (await openList(state, at('menu.csv'), step.table))(state);
	if (step.rowKeys) return toType(press(toType(state), 'shift+tab', ...step.rowKeys));
	if (step.rowPin) {
		const planned = (now, key) => withPlans(press(now, key));
		return toType(
			['shift+tab', 'shift+tab', 'shift+tab', ...step.rowPin, '>'].reduce(planned, toType(state)),
		);
	}

	if (!step.stuck) return perform(state, step);
	const marking = press(toType(state), 'tab', ...'/stuck', 'enter');
	return toType(
		marking.mode.name === 'stuck' ? press(marking, ' ', ...step.stuck, 'escape') : marking,
	);
}

/**
 * The whole document as plain data. Every field is compared as it is, but for those named here: what is not
 * saved, and what may come back in another form that means the same.
 */
function wholeOf({document, caches}) {
	const drawn = (moment) => {
		if (!moment) return undefined;
		const {dots, caption, spacings, widened} = drawMoment(caches, moment, document);
		const ordinary = alignments.map((each) =>
			toRows(draw(document.sign, layoutOnOtherSign(caption, each)).dots),
		);
		return [caption.text, spacings, widened, toRows(dots), ordinary, moment.totals.hasSameDots];
	};

	const {present, listStart, listSettings, lettering, sign, fallbackFonts} = document;
	const whole = {
		...document,
		ownModel: undefined,
		pushedGaps: undefined,
		present: [drawn(present), drawn(present.before), rowsOf({document, caches})],
		listStart: listSettings.loop ? undefined : drawn(listStart),
		prompt: textOf(document.prompt),
		hasChosenSpacing: fallbackFonts && document.hasChosenSpacing,
		lettering: {...lettering, zones: lettering.zones?.length ? lettering.zones : undefined},
		sign: {...sign, isReal: Boolean(sign.isReal)},
		given: document.given?.map(({id, text}) => [
			text,
			document.rows.find((row) => row.id === id)?.text,
		]),
	};
	// A font counts by its glyphs, and a switch that is off is the same as one that is unset.
	const plain = (_, value) =>
		value?.glyphs instanceof Map ? digestOf(value) : value === false ? undefined : value;
	return JSON.parse(JSON.stringify(whole, plain));
}

const digestOf = (font) => JSON.stringify(drawingsOf(font));

/** The names of all the keys that a schema allows, at any depth. */
function keysOfSchema({pipe = [], entries = {}, wrapped, item}) {
	const inner = [...pipe.slice(1), pipe[0], ...Object.values(entries), wrapped, item].filter(
		Boolean,
	);
	return [...Object.keys(entries), ...inner.flatMap(keysOfSchema)];
}

function keysOfJson(value) {
	if (typeof value !== 'object' || value === null) return [];
	return [
		...(Array.isArray(value) ? [] : Object.keys(value)),
		...Object.values(value).flatMap(keysOfJson),
	];
}

async function expectSamePlans(state, path) {
	const [byName, byFlag] = [
		await caption(['plan', path, '--json']),
		await caption(['plan', '--sign', path, '--json']),
	];
	expect(byName.stdout).toBe(byFlag.stdout);
	const plan =
		captionsOf(state).length > 0 &&
		planOf(withResult({...state, heldPlan: undefined}, jobOf(state)));
	if (!plan || plan.leftOut.length > 0) return expect(byName.status).not.toBe(0);

	const {steps, flips} = JSON.parse(byName.stdout);
	const {data} = await runExport(
		listExport(state, 'csv', 'plan.csv'),
		() => {},
		new AbortController().signal,
	);
	expect([data, plan.flips]).toEqual([formatTable(steps, 'csv'), flips]);
}

test('saved work comes back whole, and plan, its --sign and the export agree on it', async () => {
	const folder = folderWith(files);
	const at = (name) => join(folder, name);
	const path = at('work.json');
	const open = async (words) => {
		const port = words.includes('--port') ? words[words.indexOf('--port') + 1] : undefined;
		const closed = port ? words.toSpliced(words.indexOf('--port'), 2) : words;
		return withClosedPort((await openWords(closed)).state, port);
	};

	const savedKeys = new Set();
	const pagesWithPins = [
		['--width', '60', '--wrap', '--effort', '0.001'],
		[{table: tableChoices[1]}, {rowPin: ['n', 'n', '<']}],
	];
	const widePin = [
		['--elastic', '--effort', '0.001'],
		[{typed: 'NEE'}, {pin: ['w']}],
	];
	await fc.assert(
		fc.asyncProperty(flagWords(at), fc.array(anyStep, {maxLength: 8}), async (words, steps) => {
			let state = await open(words).catch((error) =>
				fc.pre(!(error instanceof InputError || error instanceof UsageError)),
			);
			for (const step of steps) state = await act(state, step, at);
			rmSync(path, {force: true});
			writeWork(state, path);
			for (const key of keysOfJson(JSON.parse(readFileSync(path, 'utf8')))) savedKeys.add(key);

			const {document} = await readSign(state, path);
			expect(wholeOf({document, caches: new Caches()})).toEqual(wholeOf(state));
			await expectSamePlans(state, path);
		}),
		{
			numRuns: 70,
			examples: [
				pagesWithPins,
				widePin,
				[
					['--effort', '0.001'],
					[{table: tableChoices[0]}, {rowKeys: ['enter', 's', 'enter']}],
				],
				[['--font', at('hebrew.txt'), '--effort', '0.001'], [{text: 'אב'}]],
				[
					['--font', '5x5', '--effort', '0.001'],
					[{text: 'Café'}, {stuck: ['down']}, {setting: ['Width', 'right']}],
				],
				[
					['--effort', '0.001'],
					[{text: 'Old Town via Park'}, {setting: ['Minimum gap', 'left']}],
				],
				[
					['--effort', '0.001'],
					[{text: 'Warszawa Centralna Station'}, {typed: 'No 日本'}],
				],
				[
					['--effort', '0.001'],
					[{typed: 'Warszawa Centralna Station'}, {setting: ['Minimum gap', 'right']}],
				],
			],
		},
	);

	// The first is only read, the second needs two fonts of one name, and the rest are for unsaved work.
	const neverSaved = ['countsList', 'fontIndex', 'unsaved', ...keysOfSchema(unsavedNote)];
	const allKeys = [
		...signFileKeys,
		...keysOfSchema(savedSimulator),
		...keysOfSchema(pinList),
		'editedTo',
	];
	expect(allKeys.filter((key) => !savedKeys.has(key) && !neverSaved.includes(key))).toEqual([]);
});
