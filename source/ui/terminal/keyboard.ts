// Terminal input, in pieces of any size, to keys and pastes.
import {stripVTControlCharacters} from 'node:util';
import {unprintable} from '../../core/base/text.js';
import type {Key} from '../program/program.js';
import {firstCode, keyOf} from './key-codes.js';

const paste = {start: '\u001B[200~', end: '\u001B[201~'};
const interrupt = '\u0003';
/** Milliseconds of silence after which Esc is a key, and after which a sequence or a paste is over. */
const silence = {escape: 30, unfinished: 1000};

/** A paste is text and nothing else: its control codes are dropped, and its lines are parted by `\n`. */
function pasted(text: string): Key {
	const lines = stripVTControlCharacters(text)
		.replaceAll('\t', ' ')
		.split(/[\r\n\u2028\u2029]+/);
	return {
		name: 'paste',
		text: lines
			.map((line) => line.replace(unprintable, ''))
			.filter(Boolean)
			.join('\n'),
	};
}

/** Gives a function to feed with input as it arrives. */
export function createKeyboard(onKey: (key: Key) => void): (input: string) => void {
	let pending = '';
	let previous = '';
	let isPasting = false;
	let timer: NodeJS.Timeout | undefined;

	const giveUp = (): void => {
		const rest = pending;
		const key = isPasting ? pasted(rest) : rest === '\u001B' ? keyOf(rest) : undefined;
		pending = '';
		isPasting = false;
		if (key) onKey(key);
	};

	/** Says whether there was something whole to take. */
	const takeOne = (): boolean => {
		const length = isPasting ? pending.indexOf(paste.end) : (firstCode(pending)?.length ?? -1);
		if (length === -1) return false;

		const code = pending.slice(0, length);
		const key = isPasting
			? pasted(code)
			: code === '\n' && previous === '\r'
				? undefined
				: keyOf(code);
		pending = pending.slice(length + (isPasting ? paste.end.length : 0));
		previous = code;
		isPasting = !isPasting && code === paste.start;
		// When drags come faster than frames, several wait here, and only the newest matters.
		const isOvertaken =
			key?.name === 'drag' && pending !== '' && keyOf(firstCode(pending) ?? '')?.name === 'drag';
		if (key && !isOvertaken) onKey(key);
		return true;
	};

	return (input) => {
		clearTimeout(timer);
		// Ctrl+C arrives by itself, and pressing it again and again would leave no silence.
		if (input === interrupt) giveUp();
		pending += input;
		while (pending !== '' && takeOne());
		if (pending !== '' || isPasting)
			timer = setTimeout(
				giveUp,
				pending === '\u001B' && !isPasting ? silence.escape : silence.unfinished,
			).unref();
	};
}
