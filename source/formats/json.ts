import {InputError} from '../core/errors.js';
import {unprintable} from '../core/text.js';

/** JSON on one line, with whatever a terminal might obey escaped. */
export function toJson(value: unknown): string {
	const escape = (character: string): string =>
		`\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
	return `${JSON.stringify(value).replace(unprintable, escape)}\n`;
}

export function lineAt(text: string, index: number): number {
	return text.slice(0, index).split(/\r\n?|\n/).length;
}

export function parseJsonObject(text: string): Record<string, unknown> {
	let value: unknown;
	try {
		value = JSON.parse(text.replace(/^\uFEFF|\u00A0(?=\s*["{}\d]|\s*true|\s*false)/g, ' '));
	} catch (error) {
		const [, cause = 'check its quotes, commas and braces', position] =
			/^(.*?)(?: in JSON)? at position (\d+)/.exec((error as Error).message) ?? [];
		const line = position === undefined ? undefined : lineAt(text, Number(position));
		throw new InputError(
			`the JSON is damaged: ${cause.replace(/^./, (first) => first.toLowerCase())}`,
			{line},
		);
	}

	if (typeof value === 'object' && value && !Array.isArray(value)) return {...value};
	throw new InputError('expected a JSON object, in braces');
}

export function checkVersion(found: unknown, known: number): void {
	if (found === known) return;
	const isNewer = typeof found === 'number' && found > known;
	throw new InputError(
		isNewer
			? `version ${found} needs a newer flip-caption; this one reads version ${known}`
			: `expected "version": ${known}`,
	);
}
