// Styled text, as everything in display/ produces it. A painter turns it into terminal output.
import stringWidth from 'string-width';
import {eachCharacter, printable} from '../core/text.js';
import {styles, type Style} from './palette.js';

export interface Span {
	readonly text: string;
	readonly style: Style;
	/** In terminal columns. */
	readonly width: number;
}

export type Line = readonly Span[];

/** Latin letters and the signs that we draw with are one column each, and need no measuring. */
const needsMeasuring = /[^ -~\u00AE-\u02FF\u2010-\u2027€›←-↓─-◌]/;

function textWidth(text: string): number {
	return needsMeasuring.test(text) ? stringWidth(text) : text.length;
}

/** All text bound for the terminal passes through here, and so is made printable. */
export function span(rawText: string, style: Style = styles.plain): Span {
	const text = printable(rawText);
	return {text, style, width: textWidth(text)};
}

export function spaces(count: number, style?: Style): Span {
	return span(' '.repeat(Math.max(0, count)), style);
}

export function lineWidth(line: Line): number {
	return line.reduce((total, {width}) => total + width, 0);
}

export function plainText(line: Line): string {
	return line.map(({text}) => text).join('');
}

/** Cuts a line to `width`, ending it with an ellipsis if anything is lost. */
export function clip(line: Line, width: number): Line {
	if (lineWidth(line) <= width) return line;
	if (width <= 0) return [];

	const kept: Span[] = [];
	let room = width - 1;
	for (const part of line) {
		if (part.width <= room) {
			kept.push(part);
			room -= part.width;
			continue;
		}

		let text = '';
		for (const character of eachCharacter(part.text)) {
			if ((room -= textWidth(character)) < 0) break;
			text += character;
		}

		return [...kept, span(`${text}…`, part.style)];
	}

	return kept;
}

export function padEnd(line: Line, width: number): Line {
	return [...line, spaces(width - lineWidth(line))];
}

function padStart(line: Line, width: number): Line {
	return [spaces(width - lineWidth(line)), ...line];
}

export function joinLines(
	parts: readonly Line[],
	separator: Span = span(' · ', styles.faint),
): Line {
	return parts.flatMap((part, index) => (index === 0 ? part : [separator, ...part]));
}

/** Puts parts on as few lines as `width` allows, never breaking one. */
export function flow(parts: readonly Line[], width: number, separator: Span): Line[] {
	const lines: Line[] = [];
	for (const part of parts) {
		const last = lines.at(-1);
		if (last && lineWidth(last) + separator.width + lineWidth(part) <= width) {
			lines[lines.length - 1] = [...last, separator, ...part];
		} else {
			lines.push(part);
		}
	}

	return lines;
}

export function wrap(text: string, width: number, style?: Style): Line[] {
	return flow(
		text.split(' ').map((word) => [span(word, style)]),
		width,
		span(' ', style),
	);
}

/** Lines up cells in columns. `alignment` has an `l` or `r` for each. */
export function table(rows: readonly (readonly Line[])[], alignment: string, gap = 2): Line[] {
	const widths = Array.from(alignment, (_, column) =>
		rows.reduce((widest, row) => Math.max(widest, lineWidth(row[column] ?? [])), 0),
	);
	return rows.map((row) =>
		joinLines(
			widths.map((width, column) =>
				(alignment[column] === 'r' ? padStart : padEnd)(row[column] ?? [], width),
			),
			spaces(gap),
		),
	);
}
