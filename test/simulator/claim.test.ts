// One claim on the screen, against one rival, and totals that are true of the dots that both signs drew.
import fc from 'fast-check';
import {expect, test} from 'vitest';
import {keys} from '../../scripts/terminal-session.js';
import {range, sum} from '../../source/core/base/numbers.js';
import {grouped} from '../../source/core/base/text.js';
import {countFlips} from '../../source/core/dots/bitmap.js';
import {takeList} from '../../source/simulator/actions/open-list.js';
import {ordinaryInView} from '../../source/simulator/model/current-sign.js';
import {captionsOf, pickedRow, planOf} from '../../source/simulator/model/list.js';
import {typedText} from '../../source/simulator/model/next-change.js';
import {textOf} from '../../source/simulator/model/prompt.js';
import {showingOf} from '../../source/simulator/model/showing.js';
import {guestOf} from '../../source/simulator/modes/list/guest-keys.js';
import {reduce} from '../../source/simulator/modes/reducer.js';
import {sceneOf} from '../../source/simulator/screen/scene.js';
import {looks} from '../../source/ui/dots/looks.js';
import {formatRoughly} from '../../source/ui/energy.js';
import {flipsBetween} from '../support/brute-force.js';
import {captionOnScreen} from '../support/command.js';
import {onSetting, press, shop, textOfLines} from '../support/fixtures.js';
import {withPlans} from '../support/lists.js';
import {anyCaption, change, openings, perform, startWith} from '../support/random-steps.js';
import {fakeSigns, hanoverPictures} from '../support/signs.js';

const quick = '--effort 0.001';
const wait = (state, tenths) =>
	Array.from({length: tenths}).reduce(
		(now) => reduce(now, {type: 'tick', milliseconds: 100}),
		state,
	);
const onTerminal = (state, columns, rows) =>
	reduce(state, {type: 'resize', terminal: {columns, rows}});
const shopList = {path: 'shop', captions: shop.captions, notices: []};
const withShop = async (line = '') =>
	withPlans(takeList((await startWith(`${quick} ${line}`)).state, shopList));

function textOfScene(state) {
	const {lines, panel, foot} = sceneOf(state);
	return textOfLines([...lines, ...(panel?.lines ?? panel?.message ?? []), ...foot]);
}

test('Type and List show one percentage at most, and the rival changes only when it is asked to', async () => {
	const step = fc.oneof(
		fc.record({
			keys: fc.array(
				fc.constantFrom('tab', 'shift+tab', 'escape', 'enter', ' ', 'down', 'delete', 'ctrl+o'),
				{maxLength: 4},
			),
		}),
		fc.record({keys: anyCaption.map((text) => [...text, 'enter'])}),
		fc.record({tenths: fc.nat(30)}),
		fc.record({
			setting: fc.constantFrom('Compare with', 'Alignment', 'Maximum gap', 'Width', 'Repeat'),
		}),
		fc.record({opensList: fc.constant(true)}),
	);
	const size = fc.constantFrom([80, 24], [120, 35], [200, 50], [48, 14]);
	await fc.assert(
		fc.asyncProperty(
			openings,
			size,
			fc.array(step, {minLength: 4, maxLength: 12}),
			async (line, [columns, rows], steps) => {
				let state = onTerminal((await startWith(`${line} ${quick}`)).state, columns, rows);
				for (const {keys: pressed, tenths, setting, opensList} of steps) {
					const before = ordinaryInView(state).name;
					if (opensList) state = takeList(state, shopList);
					else if (setting) state = change(press(state, 'escape', 'escape'), [setting, 'right']);
					else state = pressed ? press(state, ...pressed) : wait(state, tenths);
					state = state.mode.name === 'limits' ? press(state, 'escape') : state;
					state = withPlans(state);

					const {name, label, alignment} = ordinaryInView(state);
					if (!opensList && setting !== 'Compare with' && setting !== 'Alignment')
						expect(name).toBe(before);
					if (state.mode.name !== 'type' && state.mode.name !== 'list') continue;
					const text = textOfScene(state);
					expect(text.match(/\d%/g) ?? []).toHaveLength(text.includes('%') ? 1 : 0);
					expect(text).not.toMatch(/\d J\b/);
					for (const [, named] of text.matchAll(
						/(?:fewer|more)(?: dots| flips?)? than ((?:an? )?[\w-]+(?: sign)?)/g,
					))
						expect([name, label, alignment]).toContain(named);
				}
			},
		),
		{
			numRuns: 40,
			examples: [
				[
					'',
					[80, 24],
					[{setting: 'Compare with'}, {keys: [...'Warszawa Centralna Station', 'enter']}],
				],
			],
		},
	);
});

test('the app says once why it chose the rival, and the year is against the rival in view', async () => {
	const listed = await withShop();
	expect(textOfScene(listed)).toMatch(
		/Right-aligned is the cheapest[^]*It flips \d+% fewer dots than a right-aligned sign/,
	);
	expect(textOfScene(press(listed, 'down'))).not.toContain('cheapest');

	const other = press(onSetting(listed, 'Compare with', 'left'), 'tab');
	const {flips, ordinaryFlips} = planOf(other);
	const year = ((ordinaryFlips.centred - flips) * 365 * 24 * 360) / 8;
	expect(textOfScene(other)).toContain(
		`against ${grouped(ordinaryFlips.centred)}\nSaved in a year: ${formatRoughly(year)} flips`,
	);
});

/** The dots that each sign draws at one frame. */
function drawnDots(state, frame) {
	const {panes, sign} = sceneOf(state).stage;
	return panes.map(({picture}) =>
		range(sign.rows).map((row) =>
			range(sign.columns)
				.map((column) => (picture(frame)(row, column) === looks.unlit ? '.' : '*'))
				.join(''),
		),
	);
}

test.each(['', '--reorder', '--sign bus-front --wrap'])(
	'with "%s", the totals are those of the dots drawn, over laps and guests',
	async (line) => {
		const listed = onTerminal(await withShop(line), 200, 50);
		let state = press(listed, ' ');
		let shown = drawnDots(state, 0);
		const counts = [0, 0];
		const texts = [];
		const guests = new Map([
			[40, 'Ada'],
			[41, 'Bo'],
			[130, 'A guest who has far too much to say for one page of any sign'],
		]);
		for (let tenth = 0; tenth < 300; tenth++) {
			const now = drawnDots(state, Infinity);
			for (const sign of [0, 1]) counts[sign] += flipsBetween(shown[sign], now[sign]);
			shown = now;
			const {text} = showingOf(state).layout.caption;
			if (text !== texts.at(-1)) texts.push(text);
			expect(textOfScene(state)).toContain(
				`: ${grouped(counts[0])} flips against ${grouped(counts[1])}`,
			);
			if (guests.has(tenth)) state = press(state, ...guests.get(tenth));
			state = guestOf(state) ? press(state, 'enter') : wait(state, 1);
		}

		expect(textOfScene(state)).toContain(`Played ${texts.length} changes`);
		expect(texts.join(' ')).toMatch(
			/Ada Bo .*€.*A guest who has far too much to say for one page of any sign .*€/,
		);
		expect(texts.filter((text) => text.includes('€')).length).toBeGreaterThan(2 * 8);
		expect([state.document, state.past]).toEqual([listed.document, listed.past]);
	},
);

test('with a real sign, the totals are those of its frames', async () => {
	const sign = await fakeSigns.tcp();
	const link = ['--protocol', 'hanover', '--width', '84', '--port', sign.port, '--baud', '1000000'];
	const session = captionOnScreen([
		'play',
		'shop',
		...link,
		'--effort',
		'0.01',
		'--dwell',
		'0',
		'--speed',
		'16',
	]);
	await session.waitFor(/Played [3-9] changes/);
	session.write('Ada\r');
	await session.waitFor(/Played [2-9]\d changes/);
	session.write(keys.ctrl('c'));
	await session.exited;

	const [, changes, flips] = /Played (\d+) changes: ([\d,]+) flips/.exec(session.text());
	// The first frame is sent twice, to a receiver that has not yet confirmed one.
	const frames = hanoverPictures(sign.bytes()).filter(
		(frame, index, all) => frame.join() !== all[index - 1]?.join(),
	);
	const blank = frames[0].map((row) => '.'.repeat(row.length));
	const counted = frames.map((frame, index) => flipsBetween(frames[index - 1] ?? blank, frame));
	expect([frames.length, grouped(sum(counted))]).toEqual([Number(changes), flips]);
});

test('the list plays on while a guest types, and stray keys change nothing', async () => {
	const playing = press(await withShop(), ' ');
	const typing = wait(press(playing, ...'Ada -'), 25);
	expect([textOf(guestOf(typing)), pickedRow(typing) > 0]).toEqual(['Ada -', true]);
	const refused = press(typing, '日', 'enter');
	expect([textOf(guestOf(refused)), refused.notice.tone]).toEqual(['Ada -日', 'bad']);

	const after = press(playing, 'A', 'backspace', 'backspace', 'delete', 'enter', 'enter');
	expect([after.document, after.player.isPlaying, after.mode.name]).toEqual([
		playing.document,
		true,
		'list',
	]);
});

test('text that a visitor leaves behind goes after a while, and Type can bring it back', async () => {
	const left = wait(press(await withShop(), ' ', ...'Ada'), 150);
	expect(guestOf(left)).toBeDefined();
	const later = wait(left, 150);
	expect([guestOf(later), typedText(press(later, 'escape', 'up'))]).toEqual([undefined, 'Ada']);
});

test('a paused list shows its lap, takes "-" as text, and its totals go on after the pause', async () => {
	const paused = press(wait(press(await withShop(), ' '), 25), ' ');
	expect(textOfScene(paused)).toContain('In all');
	expect(captionsOf(press(paused, ...'-20% today', 'enter'))).toContain('-20% today');
	expect(press(paused, ' ').show.totals.changes).toBe(paused.show.totals.changes + 1);
	expect(withPlans(press(paused, 'delete', ' ')).show.totals.changes).toBe(1);
});

test('with a list open, a long caption is refused and the sign stays', async () => {
	const listed = await withShop();
	const long = 'Warszawa Centralna Station';
	for (const typed of [
		press(listed, 'escape', ...long),
		withPlans(press(listed, ...long, 'enter')),
	]) {
		expect([typed.document.sign, typed.document.lettering]).toEqual([
			listed.document.sign,
			listed.document.lettering,
		]);
		expect(textOfScene(typed)).toMatch(/Ctrl\+O/);
	}
});

test('a list of typed captions says why its flips differ', async () => {
	const typed = ['One', 'Two'].reduce(
		(state, text) => perform(state, {text}),
		(await startWith(quick)).state,
	);
	expect(textOfScene(withPlans(press(typed, 'shift+tab')))).toContain('together, as a loop');
});

test.each([
	[96, 16],
	[152, 16],
	[76, 15],
	[28, 14],
	[152, 7],
])('at 80x24, both signs of %i x %i are whole after Enter', async (columns, rows) => {
	const {state} = await startWith(`--width ${columns} --height ${rows}`);
	const {stage} = sceneOf(perform(state, {text: 'Zoo'}));
	expect([stage.panes.length, stage.view.columns, stage.view.rows]).toEqual([2, columns, rows]);
	expect(textOfScene(perform(state, {text: 'Zoo'}))).toMatch(/In 1 change/);
});

test('the dots that turned on stay blue on both signs, where a cell can hold that', async () => {
	const blueOn = (state) =>
		sceneOf(state).stage.panes.map(({picture}) =>
			sum(
				range(7).flatMap((row) =>
					range(state.document.sign.columns).map((column) =>
						Number(picture(Infinity)(row, column) === looks.turnsOn),
					),
				),
			),
		);
	const flipped = perform((await startWith('--width 60')).state, {text: 'Zoo'});
	const {ours, theirs} = showingOf(flipped).change;
	expect(blueOn(flipped)).toEqual(
		[ours, theirs].map(({before, after}) => countFlips(before, after).turnedOn),
	);
	expect(blueOn({...flipped, hasColour: false})).toEqual([0, 0]);
	expect(blueOn(perform((await startWith('--width 120')).state, {text: 'Zoo'}))).toEqual([0, 0]);
});

test('leaving the layout by hand frees its pins, unless it is flipped', async () => {
	const byHand = press((await startWith('sample')).state, 'tab', 'right', '>', 'h', 'end', '>');
	expect(textOfScene(byHand)).toMatch(
		/First layout: 115 flips. Yours: \d+. The best: 61.\n.*Press o for the solver's layout.$/,
	);
	const left = press(byHand, 'tab');
	expect(left.document.pins.map(({glyph}) => glyph)).toEqual([1]);
	expect(press(left, 'ctrl+x').document.pins).toHaveLength(5);
	expect(press(byHand, 'enter').document.present.layout.spacings).toEqual(
		showingOf(byHand).layout.spacings,
	);
});
