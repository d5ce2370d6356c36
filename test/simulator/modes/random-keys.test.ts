// Seeded runs of random keys. What the simulator then claims is checked from the dots.
import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import fc from 'fast-check';
import {quote, split} from 'shlex';
import {expect, test} from 'vitest';
import {parseArguments} from '../../../source/commands/command-line/arguments.js';
import {checkAddresses} from '../../../source/commands/settings/connect.js';
import {withSignFile} from '../../../source/commands/settings/sign-file.js';
import {openSimulator} from '../../../source/commands/simulate/opening.js';
import {formatWork} from '../../../source/commands/simulate/work/work-file.js';
import {placeOfWork, writeWork} from '../../../source/commands/simulate/work/write-work.js';
import {toRows} from '../../../source/core/dots/bitmap.js';
import {shownOf} from '../../../source/simulator/model/current-sign.js';
import {captionsOf, planOf} from '../../../source/simulator/model/list.js';
import {typedText, validProposal} from '../../../source/simulator/model/next-change.js';
import {comparisonOf} from '../../../source/simulator/model/showing.js';
import {settingsIn} from '../../../source/simulator/modes/limits/settings.js';
import {flipsBetween} from '../../support/brute-force.js';
import {folderWith} from '../../support/command.js';
import {display, drawingsOf, onSetting, press} from '../../support/fixtures.js';
import {withPlans} from '../../support/lists.js';

const opened = new Map();

async function open(words) {
	const {command, operands, flags: given} = await parseArguments(words);
	const flags = await withSignFile(command, given);
	const {sign, stateOn} = await openSimulator(operands[0], flags, {...display, isAnimated: false});
	checkAddresses(sign, flags);
	return {flags, state: stateOn()};
}

/** Reading the fonts is most of the work, so the few starting points are opened once. */
function start(line) {
	if (!opened.has(line)) opened.set(line, open(split(line)));
	return opened.get(line);
}

const dotsOf = (state) => toRows(shownOf(state).dots);
const toType = (state) => (state.mode.name === 'type' ? state : press(state, 'escape'));
const type = (state, text) => press(toType(state), 'ctrl+u', ...text);

function change(state, [name, key]) {
	const isListed = settingsIn(onSetting(state, 'Letters')).listed.some(
		(setting) => setting.name === name,
	);
	return toType(isListed ? onSetting(state, name, key) : state);
}

const changeOf = (...names) =>
	fc.tuple(fc.constantFrom(...names), fc.constantFrom('left', 'right', 'shift+right'));
const signChange = changeOf('Width', 'Font', 'Vertical position');
const anyChange = fc.oneof(
	changeOf('Width', 'Font', 'Vertical position', 'Lines', 'Letters', 'Alignment'),
	fc.tuple(fc.constantFrom('Minimum gap', 'Maximum gap'), fc.constantFrom('left', 'right')),
);
const caption = fc.constantFrom(
	'One',
	'Two',
	'Gate 4',
	'Old Town via Park',
	'Warszawa Centralna Station',
	'12|Central Station',
);
const action = fc.oneof(
	fc.record({text: caption}),
	fc.record({text: caption}),
	fc.record({setting: anyChange}),
	fc.record({key: fc.constantFrom('ctrl+x', 'ctrl+y')}),
);
const actions = fc.array(action, {minLength: 2, maxLength: 8});
const openings = fc.constantFrom(
	'',
	'--sign bus-front',
	'--sign alfazeta-28x14',
	'--height 16 --lines 2 --font 7-row,small --width 70',
);

function perform(state, {text, setting, key}) {
	if (setting) return change(state, setting);
	return key ? press(state, key) : press(type(state, text), 'enter');
}

test('a change of width, font or rows costs neither sign anything', async () => {
	const rules = fc.constantFrom(
		'--min-gap 2 --align left',
		'--min-gap 0 --align centre',
		'--align right --max-gap 4',
		'--even --elastic',
		'--min-gap 3',
	);
	await fc.assert(
		fc.asyncProperty(
			rules,
			fc.array(signChange, {minLength: 1, maxLength: 4}),
			async (flags, changes) => {
				const {state} = await start(`${flags} --from Quay --width 70 --height 16`);
				const changed = changes.reduce(change, press(type(state, 'Gate 4'), 'enter'));
				fc.pre(validProposal(type(changed, 'Gate 4')) !== undefined);
				const again = press(type(changed, 'Gate 4'), 'enter');
				expect(dotsOf(again)).toEqual(dotsOf(changed));
				expect(again.document.present.totals).toEqual({
					...changed.document.present.totals,
					changes: 2,
				});
			},
		),
		{numRuns: 100},
	);
});

test('on a wider sign, a left-aligned change is the same as on a left-aligned sign', async () => {
	const {state} = await start('--min-gap 2 --align left --from "Gate 4" --width 60');
	const widened = change(state, ['Width', 'shift+right']);
	const flipped = press(type(widened, 'Gate 5'), 'enter');
	const flips = flipsBetween(dotsOf(widened), dotsOf(flipped));
	expect(comparisonOf(flipped).flips).toEqual([flips, flips]);
});

test('every caption that reached the dots is in the list, and every flip is counted', async () => {
	await fc.assert(
		fc.asyncProperty(openings, actions, async (line, steps) => {
			let {state} = await start(line);
			const expected = {texts: [], flips: 0};
			for (const step of steps.filter(({key}) => !key)) {
				const before = step.text && type(state, step.text);
				state = perform(state, step);
				if (!before || typedText(state) !== '') continue;
				expected.texts.push(step.text);
				expected.flips += flipsBetween(dotsOf(before), dotsOf(state));
			}

			expect({texts: captionsOf(state), flips: state.document.present.totals.flips}).toEqual(
				expected,
			);
		}),
		{
			numRuns: 60,
			examples: [['', ['One', 'Two', 'Warszawa Centralna Station'].map((text) => ({text}))]],
		},
	);
});

/** All that a person can see of the work, in Type and in the List tab. */
function factsOf(state) {
	const {sign, lettering, pins, compareWith, listSettings, hasFixedHeight, fallbackFonts} =
		state.document;
	const typing = toType(state);
	const proposal = validProposal(typing);
	const {fonts, zones = [], minGap, maxGap, lines, elastic = false, align = 'free'} = lettering;
	return {
		size: [sign.rows, sign.columns, hasFixedHeight, fallbackFonts !== undefined],
		stuck: sign.stuck && [toRows(sign.stuck.dark), toRows(sign.stuck.lit)],
		rules: [fonts.map(drawingsOf), zones.length, minGap, maxGap, lines, elastic, align],
		choices: [pins, compareWith, listSettings, state.document.planSettings],
		dots: dotsOf(state),
		typed: typedText(typing),
		next: typedText(typing) && proposal && [toRows(proposal.to.dots), comparisonOf(typing).flips],
		captions: captionsOf(state),
		lap: planOf(withPlans({...state, mode: press(typing, 'shift+tab').mode}))?.flips,
	};
}

test('saving and reopening gives the same document and the same figures', async () => {
	const folder = folderWith({'mine.txt': readFileSync('fonts/7-row.txt')});
	const path = join(folder, 'work.json');
	const anyOpening = fc.oneof(
		openings,
		fc.constantFrom('sample', `--font ${quote(join(folder, 'mine.txt'))}`),
	);
	const anyAction = fc.oneof(
		{arbitrary: action, weight: 3},
		fc.record({typed: fc.oneof(caption, fc.constantFrom('NEE', 'ACM', 'No 日本', 'W'.repeat(60)))}),
		fc.record({pin: fc.array(fc.constantFrom('right', 'shift+right', 'shift+left'))}),
		fc.record({stuck: fc.array(fc.constantFrom('right', 'down', ' '), {minLength: 3})}),
	);
	const act = (state, step) => {
		if (step.typed) return type(state, step.typed);
		if (step.pin) return toType(press(toType(state), 'tab', ...step.pin, ' '));
		if (!step.stuck) return perform(state, step);
		const marking = press(toType(state), 'tab', ...'/stuck', 'enter');
		return toType(
			marking.mode.name === 'stuck' ? press(marking, ' ', ...step.stuck, 'escape') : marking,
		);
	};

	await fc.assert(
		fc.asyncProperty(anyOpening, fc.array(anyAction, {maxLength: 8}), async (line, steps) => {
			const state = steps.reduce(act, (await start(`${line} --effort 0.01`)).state);
			writeWork(state, path);
			const {state: reopened} = await open(['--sign', path]);
			expect(factsOf(reopened)).toEqual(factsOf(state));
			expect(formatWork(reopened, placeOfWork(path))).toBe(readFileSync(path, 'utf8'));
		}),
		{
			numRuns: 80,
			examples: [
				['', [{text: 'Old Town via Park'}, {setting: ['Minimum gap', 'left']}]],
				['', [{text: 'Warszawa Centralna Station'}, {typed: 'No 日本'}]],
				['--sign bus-front', [{text: '12|Central Station'}, {stuck: ['down']}, {typed: 'Two'}]],
				['', [{typed: 'Warszawa Centralna Station'}, {setting: ['Minimum gap', 'right']}]],
				['sample', [{pin: ['right', 'shift+right']}]],
			],
		},
	);
});
