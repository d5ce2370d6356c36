let segmenter: Intl.Segmenter | undefined;

/** The characters that a person sees in `text`: a letter and its combining accent are one. */
export function* eachCharacter(text: string): Generator<string> {
	// Below U+0300 nothing combines, and the segmenter is slow to start.
	if (!/[^ -\u02FF]/.test(text)) {
		yield* text;
		return;
	}

	segmenter ??= new Intl.Segmenter('en');
	for (const {segment} of segmenter.segment(text)) yield segment;
}

export function isOneCharacter(text: string): boolean {
	if (text.length <= 1) return text.length === 1;
	const [first] = eachCharacter(text.slice(0, 64));
	return first === text;
}

export function codePointName(character: string): string {
	return `U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`;
}

/** Characters that would move a terminal's cursor, start a control sequence or reorder a line. */
export const unprintable = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

export function isPrintable(text: string): boolean {
	return text.search(unprintable) === -1;
}

/** `text` with every unprintable character spelled out, so that it is safe to show. */
export function printable(text: string): string {
	return text.replace(unprintable, (character) => `<${codePointName(character)}>`);
}

/** A piece of input, safe and short enough to repeat in a message. */
export function quoted(text: string): string {
	return `"${printable(text.length > 40 ? `${text.slice(0, 39)}…` : text)}"`;
}

/** 12345 as "12,345", whatever the locale. */
export function grouped(value: number): string {
	return String(value).replace(/(?<!\..*)\B(?=(\d{3})+$)/g, ',');
}

export function counted(count: number, noun: string): string {
	return `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** "a, b or c" */
export function listed(items: readonly string[], conjunction: 'and' | 'or'): string {
	if (items.length < 2) return items.join('');
	return `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)!}`;
}

const mostNumbered = 5;

/** "row 2", "rows 2 and 5", or "rows 1, 2, 3, 4, 5 and 17 more" */
export function numbered(noun: string, numbers: readonly number[]): string {
	const named = numbers.slice(0, mostNumbered).map(String);
	if (numbers.length > mostNumbered) named.push(`${grouped(numbers.length - mostNumbered)} more`);
	return `${noun}${numbers.length === 1 ? '' : 's'} ${listed(named, 'and')}`;
}

export function capitalised(text: string): string {
	return text.charAt(0).toUpperCase() + text.slice(1);
}

/** How a line break is typed where a real one cannot be. */
export const writtenBreak = '\\n';

const realBreaks = /\r\n|[\n\r\u0085\u2028\u2029]/g;

export function withWrittenBreaks(text: string): string {
	return text.replace(realBreaks, () => writtenBreak);
}

export function isLineBreak(character: string): boolean {
	return character === writtenBreak || character.search(realBreaks) === 0;
}
