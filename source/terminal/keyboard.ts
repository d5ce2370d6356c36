// Terminal input to keys. Ink's own parser cannot tell Backspace from Delete, takes fast typing for
// one key and lets paste markers through, so Node's parser reads the same bytes.
import {emitKeypressEvents, type Interface, type Key as Keypress} from 'node:readline';
import {PassThrough} from 'node:stream';
import {stripVTControlCharacters} from 'node:util';
import {isPrintable, unprintable} from '../core/text.js';
import type {Key} from '../interaction/program.js';

const pasteEnd = '\u001B[201~';
/** How long Esc waits to see whether it starts a longer sequence, in milliseconds. */
const escapeCodeTimeout = 30;

/** A paste is text and nothing else: its line breaks are spaces, and its control codes are dropped. */
function cleanPaste(text: string): string {
	return stripVTControlCharacters(text)
		.replace(/[\r\n]+$/, '')
		.replace(/[\r\n\u2028\u2029]+|\t/g, ' ')
		.replace(unprintable, '');
}

function toKey({sequence = '', name, ctrl, meta, shift}: Keypress): Key | undefined {
	if (sequence !== '' && isPrintable(sequence)) return {name: sequence, text: sequence};
	if (name === undefined) return undefined;
	if (name === 'escape') return {name};
	if (name === 'return') return {name: 'enter'};
	return {name: `${ctrl ? 'ctrl+' : ''}${meta ? 'alt+' : ''}${shift ? 'shift+' : ''}${name}`};
}

/** Gives a function to feed with input as it arrives, in pieces of any size. */
export function createKeyboard(onKey: (key: Key) => void): (input: string) => void {
	const parser = new PassThrough();
	let paste: string | undefined;
	let previous = '';

	emitKeypressEvents(parser, {escapeCodeTimeout} as unknown as Interface);
	parser.on('keypress', (_: unknown, keypress: Keypress) => {
		const key = toKey(keypress);
		if (keypress.name === 'paste-start') paste = '';
		else if (key && !(keypress.sequence === '\n' && previous === '\r')) onKey(key);
		previous = keypress.sequence ?? '';
	});

	return (input) => {
		let rest = input;
		while (rest !== '') {
			if (paste === undefined) {
				// Up to the next point where a paste could begin.
				const end = rest.indexOf('~') + 1 || rest.length;
				parser.emit('data', rest.slice(0, end));
				rest = rest.slice(end);
				continue;
			}

			const searched = Math.max(0, paste.length - pasteEnd.length);
			paste += rest;
			const end = paste.indexOf(pasteEnd, searched);
			if (end === -1) return;

			const text = cleanPaste(paste.slice(0, end));
			rest = paste.slice(end + pasteEnd.length);
			paste = undefined;
			onKey({name: 'paste', text});
		}
	};
}
