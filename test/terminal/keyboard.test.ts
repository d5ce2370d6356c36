import fc from 'fast-check';
import {expect, test, vi} from 'vitest';
import {keys} from '../../scripts/terminal-session.js';
import {createKeyboard} from '../../source/terminal/keyboard.js';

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
				{paste: 'x y'},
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
