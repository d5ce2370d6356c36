import {at, InputError} from '../core/base/errors.js';
import {checkCount, limits} from '../core/base/limits.js';
import {quoted, unprintable} from '../core/base/text.js';

const unprintableInJson = new RegExp(
	String.raw`(?![\t\n])${unprintable.source}`,
	unprintable.flags,
);

/** JSON with whatever a terminal might obey escaped. Its own tabs and line breaks stay. */
export function withControlsEscaped(json: string): string {
	const escape = (character: string): string =>
		`\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
	return json.replace(unprintableInJson, escape);
}

/** JSON on one line. */
export function toJson(value: unknown): string {
	return `${withControlsEscaped(JSON.stringify(value))}\n`;
}

export function lineAt(text: string, index: number): number {
	let line = 1;
	for (let place = 0; place < index; place++) {
		if (text[place] === '\n' || (text[place] === '\r' && text[place + 1] !== '\n')) line++;
	}

	return line;
}

/** V8 gives the place of a fault either as a position, or as the text around it. */
function jsonFault(text: string, message: string): InputError {
	const [, cause, position] = /^(.*?)(?: in JSON)? at position (\d+)/.exec(message) ?? [];
	const [, token, before] = /^Unexpected token '(.+?)', (?:\.{3}"(.{10}))?/s.exec(message) ?? [];
	const index =
		token === undefined
			? Number(position ?? text.length)
			: text.indexOf(`${before ?? ''}${token}`) + (before ?? '').length;
	const words =
		token === undefined
			? (cause?.toLowerCase() ?? 'it ends too soon')
			: `unexpected ${quoted(token)}; text needs double quotes, and comments are not allowed`;
	return new InputError(`the JSON is damaged: ${words}`, {line: lineAt(text, Math.max(0, index))});
}

export function isJsonObject(value: unknown): value is Record<string, unknown> {
	return typeof value === 'object' && value !== null && !Array.isArray(value);
}

interface Token {
	/** A string, a number, a bracket, or a space that JSON does not allow. */
	readonly text: string;
	readonly index: number;
	/** The brackets that are open after it. */
	readonly depth: number;
}

function endOfString(text: string, start: number): number {
	let end = start + 1;
	while (end < text.length && text[end] !== '"') end += text[end] === '\\' ? 2 : 1;
	return end + 1;
}

/** It reads each character once, however damaged the text is, and holds it to the limits. */
export function* tokensOf(text: string): Generator<Token> {
	const pattern = /["[\]{}\uFEFF\u00A0]|-?\d[\d.eE+-]*|true|false|null/g;
	let depth = 0;
	let count = 0;
	for (let found = pattern.exec(text); found; found = pattern.exec(text)) {
		const {0: first, index} = found;
		if (first === '"') pattern.lastIndex = endOfString(text, index);
		if (first === '[' || first === '{') depth++;
		if (first === ']' || first === '}') depth--;
		count++;
		if (depth > limits.jsonDepth.max || count > limits.jsonValues.max) {
			at({line: lineAt(text, index)}, () => {
				checkCount('jsonDepth', depth);
				checkCount('jsonValues', count);
			});
		}

		yield {text: text.slice(index, pattern.lastIndex), index, depth};
	}
}

/** Replaces each token for which `replacement` gives a text. */
function rewrite(text: string, replacement: (token: string) => string | undefined): string {
	const pieces: string[] = [];
	let end = 0;
	for (const token of tokensOf(text)) {
		const other = replacement(token.text);
		if (other === undefined) continue;
		pieces.push(text.slice(end, token.index), other);
		end = token.index + token.text.length;
	}

	return pieces.join('') + text.slice(end);
}

/** With `keepsNumbers`, a number that JavaScript would print another way, such as 2.50, is given as its text. */
export function parseJson(text: string, {keepsNumbers = false} = {}): unknown {
	// Editors and web pages add byte-order marks and no-break spaces. Outside strings they are plain spaces.
	const plain = rewrite(text, (token) => (token.trim() === '' ? ' ' : undefined));
	let value: unknown;
	try {
		value = JSON.parse(plain);
	} catch (error) {
		throw jsonFault(plain, (error as Error).message);
	}

	if (!keepsNumbers) return value;
	const kept = rewrite(plain, (token) =>
		/^-?\d/.test(token) && String(Number(token)) !== token ? `"${token}"` : undefined,
	);
	return kept === plain ? value : JSON.parse(kept);
}

export function parseJsonObject(text: string): Record<string, unknown> {
	const value = parseJson(text);
	if (isJsonObject(value)) return value;
	throw new InputError('expected a JSON object, in braces');
}

export function checkVersion(found: unknown, known: number): void {
	if (found === known || found === String(known)) return;
	const isNewer = typeof found === 'number' && found > known;
	throw new InputError(
		isNewer
			? `version ${found} needs a newer flip-caption; this one reads version ${known}`
			: `expected "version": ${known}`,
	);
}
