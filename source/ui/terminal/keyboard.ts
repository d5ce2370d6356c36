// Terminal input, in pieces of any size, to keys and pastes.
import {stripVTControlCharacters} from 'node:util';
import {unprintable} from '../../core/base/text.js';
import {hasPathForm} from '../path-form.js';
import type {Key} from '../program/program.js';
import {firstCode, keyOf} from './key-codes.js';

const paste = {start: '\u001B[200~', end: '\u001B[201~'};
const interrupt = '\u0003';
const escape = '\u001B';
/** The milliseconds of silence after which something that has begun is taken to be over. */
const silence = {escape: 30, remoteEscape: 300, unmarkedPaste: 30, unfinished: 1000};

/** A paste is text and nothing else: its control codes are dropped, and its lines are parted by `\n`. */
function pasted(text: string): Key {
	const rows = stripVTControlCharacters(text)
		.split(/\r\n|[\r\n\u2028\u2029]/)
		.map((line) => line.split('\t').map((cell) => cell.replace(unprintable, '')));
	const plain = rows
		.map((cells) => cells.join(' '))
		.filter(Boolean)
		.join('\n');
	const cells = rows.map((row) => row.join('\t')).join('\n');
	return {name: 'paste', text: plain, ...(cells !== plain && {cells})};
}

const plainText = /^[^\0-\x08\x0B\x0C\x0E-\x1F\x7F]*$/;

/** A tab with text on both sides parts two cells. One with text on a single side may be the Tab key. */
const hasCells = (input: string): boolean => input.trim().includes('\t');
const endsWithEnter = (input: string): boolean => /[\r\n]$/.test(input);

/** Nobody types two lines, two cells or a path within one read, so they are a paste from a terminal that does not mark those. */
function isUnmarkedPaste(input: string): boolean {
	return (
		plainText.test(input) &&
		(/[\r\n]/.test(input.trim()) ||
			(hasCells(input) && !endsWithEnter(input)) ||
			hasPathForm(input))
	);
}

/** One line and its Enter are typed and flipped, as scripts expect. A tab inside it is not the Tab key. */
function withoutFieldTabs(input: string): string {
	return plainText.test(input) && hasCells(input) ? input.replace(/\t+/g, ' ') : input;
}

/** Whether this is the rest of a key whose Esc came by itself. */
function isTail(input: string): boolean {
	const code = /^\x1B?[[O]/.test(input) ? firstCode(escape + input) : undefined;
	return (
		code !== undefined && code.length > 2 && (code === paste.start || keyOf(code) !== undefined)
	);
}

/** Gives a function to feed with input as it arrives. */
export function createKeyboard(
	onKey: (key: Key) => void,
	{isRemote = false} = {},
): (input: string) => void {
	let pending = '';
	let previous = '';
	let pasting: 'marked' | 'unmarked' | undefined;
	/** When an Esc arrived with nothing after it. */
	let escapeTime = -Infinity;
	let timer: NodeJS.Timeout | undefined;

	const isEscapeOnly = (): boolean => !pasting && /^\x1B{1,2}$/.test(pending);

	const giveUp = (): void => {
		const keys = pasting ? [pasted(pending)] : [];
		if (isEscapeOnly()) keys.push(...Array.from(pending, () => ({name: 'escape'})));
		pending = '';
		pasting = undefined;
		for (const key of keys) onKey(key);
	};

	/** `takePaste` and `takeKey` return false if the pending input is not complete yet. */
	const takePaste = (): boolean => {
		const end = pending.indexOf(paste.end);
		if (end === -1) return false;
		const key = pasted(pending.slice(0, end));
		pending = pending.slice(end + paste.end.length);
		pasting = undefined;
		onKey(key);
		return true;
	};

	const takeKey = (): boolean => {
		const code = firstCode(pending);
		if (code === undefined) return false;
		const key = code === '\n' && previous === '\r' ? undefined : keyOf(code);
		pending = pending.slice(code.length);
		previous = code;
		if (code === paste.start) pasting = 'marked';
		// When drags come faster than frames, several wait here, and only the newest matters.
		const isOvertaken =
			key?.name === 'drag' && pending !== '' && keyOf(firstCode(pending) ?? '')?.name === 'drag';
		if (key && !isOvertaken) onKey(key);
		return true;
	};

	const accept = (input: string): void => {
		const sinceEscape = Date.now() - escapeTime;
		// Ctrl+C arrives by itself, and pressing it again and again would leave no silence.
		const endsPaste = input === interrupt || (pasting === 'unmarked' && !plainText.test(input));
		const isNewKey =
			isEscapeOnly() && sinceEscape > silence.escape && !input.startsWith('[') && !isTail(input);
		if (endsPaste || isNewKey) giveUp();

		if (pending === '' && !pasting) {
			// If the Esc has been taken for a key already, the rest of its sequence must still not be typed.
			if (sinceEscape < silence.unfinished && !input.startsWith(escape) && isTail(input))
				pending = escape;
			else if (isUnmarkedPaste(input)) pasting = 'unmarked';
		}

		pending += pending === '' && !pasting ? withoutFieldTabs(input) : input;
	};

	const patience = (): number => {
		if (isEscapeOnly()) return isRemote ? silence.remoteEscape : silence.escape;
		return pasting === 'unmarked' ? silence.unmarkedPaste : silence.unfinished;
	};

	return (input) => {
		clearTimeout(timer);
		accept(input);
		while (pending !== '' && (pasting ? takePaste() : takeKey()));
		escapeTime = isEscapeOnly() ? Date.now() : -Infinity;
		if (pending !== '' || pasting) timer = setTimeout(giveUp, patience()).unref();
	};
}
