import {InputError} from '../core/base/errors.js';
import {quoted, unprintable} from '../core/base/text.js';

/** JSON on one line, with whatever a terminal might obey escaped. */
export function toJson(value: unknown): string {
	const escape = (character: string): string =>
		`\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
	return `${JSON.stringify(value).replace(unprintable, escape)}\n`;
}

export function lineAt(text: string, index: number): number {
	return text.slice(0, index).split(/\r\n?|\n/).length;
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

export function parseJson(text: string): unknown {
	// Editors and web pages add byte-order marks and no-break spaces. Outside strings they are plain spaces.
	try {
		return JSON.parse(
			text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|[\uFEFF\u00A0]/g, (found) =>
				found.length === 1 ? ' ' : found,
			),
		);
	} catch (error) {
		throw jsonFault(text, (error as Error).message);
	}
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
