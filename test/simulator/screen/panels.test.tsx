import {cleanup, render} from 'ink-testing-library';
import {afterEach, expect, test, vi} from 'vitest';
import {keys} from '../../../scripts/terminal-session.js';
import {reduce} from '../../../source/simulator/modes/reducer.js';
import {simulatorProgram} from '../../../source/simulator/screen/simulator.js';
import {Styled} from '../../../source/ui/components/styled.js';
import {Shell} from '../../../source/ui/program/shell.js';
import {createStore} from '../../../source/ui/program/store.js';
import {sampleState} from '../../support/fixtures.js';
import {listState, withPlans} from '../../support/lists.js';

afterEach(cleanup);

function open(state = sampleState({}, {isAnimated: false})) {
	const program = simulatorProgram;
	const store = createStore(reduce, state);
	const {stdin, lastFrame} = render(
		<Shell program={program} store={store} onKey={(key) => store.dispatch({type: 'key', key})} />,
	);
	return async (input, ...expected) => {
		stdin.write(input);
		await vi.waitFor(() => expected.forEach((wanted) => expect(lastFrame()).toMatch(wanted)), {
			timeout: 20_000,
		});
	};
}

test('the sample opens with its preview, one ordinary sign and status bar', async () => {
	await open()(
		'',
		'› NEERC',
		/this sign +▆+ +61 flips {2}54 fewer$/m,
		/a centred sign +▆+ 115 flips$/m,
		/Now ─+ ■ stays {2}■ turns off[^]*Next ─+ ■ stays {2}■ turns on/,
		'Spacings 19 2 2 1 1 · 61 flips (27 on, 34 off)',
	);
});

test('after Enter the status bar stays on the figures, and the account starts', async () => {
	await open()(
		keys.enter,
		'Type a caption',
		/This sign ─+ ■ turned on {2}61 flips[^]*A centred sign ─+ 115 flips/,
		'It flips 47% fewer dots than a centred sign.',
		'In 1 change: 61 flips against 115',
		// 54 flips every 10 s, at 6.7 mJ each.
		'Saved in a year: 170 million flips, 317 Wh',
		'61 flips (27 on, 34 off)',
	);
});

test('the status bar counts as the frames are stepped', async () => {
	const type = open(sampleState());
	await type(`${keys.enter} `, 'paused at frame 0', '· 0 flips (0 on, 0 off)');
	await type(keys.right.repeat(5), 'paused at frame 5', '· 3 flips (0 on, 3 off)');
	await type(' ', '· 61 flips (27 on, 34 off)');
});

test('faults are explained, and the text is kept', async () => {
	const type = open();
	await type(
		'ö',
		'› NEERCö',
		'The font has no "ö" (U+00F6, character 6), only A C E I M N P R',
		/Press Ctrl\+O to use\s+7-row/,
	);
	await type(
		keys.backspace + keys.paste('NEERC'),
		'› NEERCNEERC',
		'does not fit, by 6 columns; drop 1 character',
	);
	await type(keys.ctrl('u') + keys.enter, 'Clear the sign?');
});

test('Adjust gives the ends of the curve, and what the pins cost', async () => {
	const type = open();
	await type(
		keys.tab,
		'< > move',
		'"N" is at column 19 · no layout flips fewer',
		/fewest 61.*most 115/,
	);
	await type(
		'<'.repeat(7),
		'the pins cost 34 flips',

		'20 fewer flips than a centred sign',
	);
	await type(keys.end + keys.up.repeat(2), 'The maximum gap is 2');
});

test('Limits shows what the picked setting would cost, and says what it means', async () => {
	const type = open();
	await type(
		keys.tab + keys.tab,
		/1 +69 \[ 61\] +59 +51 +47/,
		/0 +79 +69 +61 +59 +51 +47/,
		'The fewest blank columns',
	);
	await type(keys.down + keys.right, '› Maximum gap ‹ 3 ›', '[ 59]', '· 59 flips');
	await type(
		keys.down.repeat(3),
		/\[free +\] ▆+ +59/,
		/kept left +▆+ +\d+/,
		'A line may stand anywhere',
	);
	await type(keys.home + keys.right.repeat(7), 'gaps 8–8', '[  ×]', 'does not fit');
});

test('the first page of the help has all that works in the present mode', async () => {
	const type = open();
	await type('?', /^ Keys 1\/2 · any key for more.*\n\n Type +Commands/, 'undo or redo', '/quit');
	await type('x', 'Keys 2/2', 'delete the row');
	await type('x', '› NEERC');
	await type(`${keys.tab}${keys.tab}?`, /\n\n Limits +Commands/, 'undo or redo', '/quit');
	await type(`xx${keys.tab}${keys.tab}${keys.end}?`, '› NEERC?');
});

test('/ lists the commands, and typing narrows the list', async () => {
	const type = open();
	await type('/', /› \/font NAME or FILE +take a font/, '/quit');
	await type('s', /› \/s\n › \/save.*\n {3}\/stuck.*\n {3}\/speed N.*\n(?! {3}\/)/);
	await type(`p${keys.tab}`, /› \/speed\n › 0.25/);
	await type(
		`99${keys.enter}`,
		'The speed must be a number from 0.0625 to 16, but got "99"',
		'› NEERC',
	);
	await type(`/x${keys.enter}`, 'There is no command "/x"');
	await type(keys.backspace.repeat(2), '› NEERC');
});

test('long spacings are cut short of the count', async () => {
	await open(sampleState({columns: 2000, to: 'NEERC'.repeat(30)}))(
		'',
		/^ Spacings [\d ]+… · [\d,]+ flips \([\d,]+ on, \d+ off\)$/m,
	);
});

test('the List tab shows both counts, the lap, the year and the wear', async () => {
	const type = open(
		withPlans(listState(['NEERC', 'MAP', 'ACM ICPC'], sampleState({}, {isAnimated: false}))),
	);
	await type(
		keys.down,
		/This sign ─+ ■ turned on {2}(\d+) flips[^]*-aligned sign ─+ (\d+) flips[^]*› 2 {2}MAP +\1 +\2 /,
		/It flips \d+% fewer dots than a \w+-aligned sign\.\n In all: \d+ flips against \d+/,
		/Saved in a year: \d+ million flips, [\d.]+ Wh \(1 sign, 10 s each, 24 h a day\)/,
	);
	await type('/wear\r', /This sign.*busiest dot \d flips/);
});

test('control codes in a text are spelled out', () => {
	expect(render(<Styled>{'a\u001B[31m\u009B\u202E'}</Styled>).lastFrame()).toBe(
		'a<U+001B>[31m<U+009B><U+202E>',
	);
});

test('on a 28-column sign the legend stays inside the frame', async () => {
	const state = sampleState(
		{columns: 28, from: {text: '', spacings: []}, to: 'MAP'},
		{terminal: {columns: 50, rows: 24}},
	);
	await open(state)('', /├ Next ─* \S stays {2}\S turns on ┤$/m);
});
