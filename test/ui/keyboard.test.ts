import fc from 'fast-check';
import {expect, onTestFinished, test, vi} from 'vitest';
import {keys} from '../../scripts/terminal-session.js';
import {createKeyboard} from '../../source/ui/terminal/keyboard.js';

/** Feeds text, and lets numbers of milliseconds pass. */
function decodeInTime(options, ...steps) {
	vi.useFakeTimers();
	onTestFinished(() => void vi.useRealTimers());
	const found = [];
	const feed = createKeyboard(
		({name, text}) => found.push(name === 'paste' ? {paste: text} : name),
		options,
	);
	for (const step of [...steps, 2000]) {
		if (typeof step === 'string') feed(step);
		else vi.advanceTimersByTime(step);
	}

	return found;
}

function decode(...chunks) {
	const found = [];
	chunks.forEach(
		createKeyboard(({name, text}) => found.push(name === 'paste' ? {paste: text} : name)),
	);
	return found;
}

test('keys and pastes come apart wherever the input is cut', () => {
	const input = `a~Ö\r\n${keys.backspace}${keys.delete}\u001BOH\u001B[1;5D\u001B[Z${keys.paste('x\r\ny\n')}\u0015`;
	fc.assert(
		fc.property(fc.nat(input.length), (cut) => {
			expect(decode(input.slice(0, cut), input.slice(cut))).toEqual([
				'a',
				'~',
				'Ö',
				'enter',
				'backspace',
				'delete',
				'home',
				'ctrl+left',
				'shift+tab',
				{paste: 'x\ny'},
				'ctrl+u',
			]);
		}),
	);
});

test('a paste holds no control codes, and cannot swallow its own end', () => {
	expect(
		decode(`${keys.paste('\u001B[31mred\u001B[0m\u0003\t\u001B]0;title\u0007!\u001B[')}z`),
	).toEqual([{paste: 'red !['}, 'z']);
});

test.each([
	[true, ['\u001B', 80, '[D'], ['left']],
	[true, ['\u001B', 200, 'OD'], ['left']],
	[true, ['\u001B', 100, '[', 100, 'D'], ['left']],
	[true, ['\u001B', 200, 'b'], ['escape', 'b']],
	[true, ['\u001B', 200, 'O', 90, 'k'], ['escape', 'O', 'k']],
	[true, ['\u001B', 150, '\u001B'], ['escape', 'escape']],
	[true, ['\u001B', 600, '[D'], ['escape', 'left']],
	[false, ['\u001B', 200, '[D'], ['escape', 'left']],
	[false, ['\u001B', 200, '[', 90, 'D'], ['escape', '[', 'D']],
	[false, ['\u001B\u001B'], ['escape', 'escape']],
])('over SSH (%s), %j gives %j', (isRemote, steps, expected) => {
	expect(decodeInTime({isRemote}, ...steps)).toEqual(expected);
});

test.each([
	[['Pears\t2,79\rPlums\t3,29\r'], [{paste: 'Pears 2,79\nPlums 3,29'}]],
	[
		['A\rPlu', 5, 'ms\rB\r', 100, 'C'],
		[{paste: 'A\nPlums\nB'}, 'C'],
	],
	[
		['A\rB\r', '\u0018'],
		[{paste: 'A\nB'}, 'ctrl+x'],
	],
	[['A\t2\r'], ['A', ' ', '2', 'enter']],
	[['A \t2\t\r\n'], ['A', ' ', ' ', '2', ' ', 'enter']],
	[['\t\t'], ['tab', 'tab']],
	[['A\t\t'], ['A', 'tab', 'tab']],
	[['\t\tA'], ['tab', 'tab', 'A']],
	[
		['A', '\t', '>'],
		['A', 'tab', '>'],
	],
	[['A\t\u001B[D'], ['A', 'tab', 'left']],
	[
		['A\t2', 100, '\t'],
		[{paste: 'A 2'}, 'tab'],
	],
	[['\r\r'], ['enter', 'enter']],
])('without marks for a paste, %j gives %j', (steps, expected) => {
	expect(decodeInTime({}, ...steps)).toEqual(expected);
});

test.each([
	[['Tea\t2.49']],
	[['A\t2']],
	[['Tea \t\t 2.49']],
	[['\tTea\t2.49\t']],
	[['Tea\t2.', '49', '\t', 'each']],
])('the row of cells %j is the same paste with marks and without', (pieces) => {
	vi.useFakeTimers();
	onTestFinished(() => void vi.useRealTimers());
	const keysOf = (chunks) => {
		const found = [];
		chunks.forEach(createKeyboard((key) => found.push(key)));
		vi.runAllTimers();
		return found;
	};

	expect(keysOf(pieces)).toEqual(keysOf([keys.paste(pieces.join(''))]));
});

test('Esc alone is a key', async () => {
	const found = decode(keys.escape);
	await vi.waitFor(() => expect(found).toEqual(['escape']));
});

test.each([
	'[27;2;13~',
	'[13;2u',
	'[<2;12;5M',
	'[<35;12;5M',
	'[<35;-5;28M',
	'[M !!',
	'[24;80R',
	'[?62;22c',
	'[>0;10;1c',
	'[0n',
	'[?2026;2$y',
	'[4;2$y',
	'[I',
	'[201~',
	'[3$',
	']11;rgb:0000/0000/0000\u0007',
	'P>|xterm(390)\u001B\\',
	'_Gi=1;OK\u001B\\',
	'Oj',
	'É',
])('no part of ESC %j becomes text, wherever it is cut', (code) => {
	const input = `a\u001B${code}b`;
	for (let cut = 0; cut < input.length; cut++)
		expect(decode(input.slice(0, cut), input.slice(cut)), String(cut)).toEqual(['a', 'b']);
});

test('of drags that wait together only the newest counts, and every press and release does', () => {
	const found = [];
	const feed = createKeyboard(({name, spot}) => found.push(`${name} ${spot.column}`));
	feed(
		keys.press(1, 0) +
			keys.drag(2, 0) +
			keys.drag(3, 0) +
			keys.release(3, 0) +
			keys.press(7, 0) +
			keys.drag(8, 0),
	);
	expect(found).toEqual(['press 1', 'drag 3', 'release 3', 'press 7', 'drag 8']);
});

test('keys with modifiers are named', () => {
	expect(
		decode('\u001B[1;10D\u001B[[A\u001B\u001B[D\u001BOd\u001B[c\u001B\t\u001Bb\u001B\u007F'),
	).toEqual([
		'alt+shift+left',
		'f1',
		'alt+left',
		'ctrl+left',
		'shift+right',
		'shift+tab',
		'alt+b',
		'alt+backspace',
	]);
});

test('a paste or a sequence with no end is over after a second of silence, or at Ctrl+C', () => {
	vi.useFakeTimers();
	onTestFinished(() => void vi.useRealTimers());
	const found = decode('\u001B[200~half');
	vi.advanceTimersByTime(999);
	expect(found).toEqual([]);
	vi.advanceTimersByTime(1);
	expect(found).toEqual([{paste: 'half'}]);
	expect(decode('\u001B[200~half', '\u0003')).toEqual([{paste: 'half'}, 'ctrl+c']);
	expect(decode('\u001B]11;rgb\u0003')).toEqual(['ctrl+c']);
});
