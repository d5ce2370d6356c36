import {unprintable} from '../core/text.js';

/** JSON on one line, with whatever a terminal might obey escaped. */
export function toJson(value: unknown): string {
	const escape = (character: string): string =>
		`\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
	return `${JSON.stringify(value).replace(unprintable, escape)}\n`;
}
