import {InputError} from '../core/base/errors.js';
import {quoted} from '../core/base/text.js';

export interface SourceLine {
	/** Counted from 1, blank lines included. Makes a SourceLine a Place too. */
	readonly line: number;
	/** Trimmed, and never empty. */
	readonly text: string;
	readonly isIndented: boolean;
}

/** The lines that are not blank, read only as far as they are asked for. */
export function* readLines(text: string): Generator<SourceLine, undefined> {
	let line = 1;
	let start = 0;
	for (let index = 0; index <= text.length; index++) {
		const code = text.charCodeAt(index);
		if (code !== 10 && code !== 13 && index < text.length) continue;

		if (index > start) {
			const whole = text.slice(start, index);
			// Trimming also drops no-break spaces and byte-order marks.
			const trimmed = whole.trim();
			if (trimmed) yield {line, text: trimmed, isIndented: !whole.startsWith(trimmed)};
		}

		if (code === 13 && text.charCodeAt(index + 1) === 10) index++;
		start = index + 1;
		line++;
	}
}

/** Splits at white space. More than `limit` fields are never needed to tell what is wrong. */
export function fieldsOf(text: string, limit: number): string[] {
	const trimmed = text.trim();
	return trimmed === '' ? [] : trimmed.split(/\s+/, limit + 1);
}

export function parseInteger(field: string, what: string): number {
	if (!/^[+-]?\d{1,15}$/.test(field)) {
		throw new InputError(`expected a whole number for ${what}, but found ${quoted(field)}`);
	}

	// Adding 0 turns -0 into 0.
	return Number(field) + 0;
}

/** In a caption each tab is a space, and each space is a glyph. */
export function captionOf({text}: Pick<SourceLine, 'text'>): string {
	// A text this long is over the limit anyway, and rewriting it would only delay the refusal.
	return text.length > 100_000 ? text : text.replaceAll('\t', ' ');
}
