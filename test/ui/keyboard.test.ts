import fc from 'fast-check';
import {expect, onTestFinished, test, vi} from 'vitest';
import {keys} from '../../scripts/terminal-session.js';
import {createKeyboard} from '../../source/ui/terminal/keyboard.js';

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

test('Esc alone is a key', async () => {
	const found = decode(keys.escape);
	await vi.waitFor(() => expect(found).toEqual(['escape']));
});

test.each([
	'[27;2;13~',
	'[13;2u',
	'[<2;12;5M',
	'[<35;12;5M',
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
	expect(decode('\u001B[1;10D\u001B[18;2~\u001B[[B\u001BOR\u001Bb\u001B\u007F')).toEqual([
		'alt+shift+left',
		'shift+f7',
		'f2',
		'f3',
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
