// For a terminal that does not speak UTF-8.
import process from 'node:process';

const lookalikes = new Map(
	Object.entries({
		'#': '█▆▇▛▜▙▟■',
		'@': '▓',
		'"': '▀',
		m: '▄▅',
		_: '▁▂▃',
		':': '▒',
		'.': '░·…▖▗',
		"'": '▘▝',
		'-': '─–',
		'=': '━',
		'|': '│▌▐',
		'+': '╭╮╰╯├┤',
		'!': '┃',
		'\\': '╲▚',
		'/': '▞',
		'<': '←«',
		'>': '→›»',
		'^': '↑',
		v: '↓▾',
		x: '×',
		'*': '•●',
		o: '○',
		u: 'µ',
	}).flatMap(([plain, drawn]) => Array.from(drawn, (character) => [character, plain] as const)),
);

/** A locale that is not set at all says nothing about the terminal. */
export function speaksUtf8(): boolean {
	const locale = [process.env.LC_ALL, process.env.LC_CTYPE, process.env.LANG].find(Boolean);
	return locale === undefined || /utf-?8/i.test(locale);
}

/** What is drawn, in the locale's characters. Letters stay as they are: a pipe or a file can hold them. */
export function drawnInLocale(text: string): string {
	return speaksUtf8()
		? text
		: text.replace(/[^\0-\x7F]/gu, (character) => lookalikes.get(character) ?? character);
}

/** The same for a terminal, which cannot show the letters either. Each keeps its width. */
export function shownInLocale(text: string, widthOf: (character: string) => number): string {
	if (speaksUtf8()) return text;
	return drawnInLocale(text).replace(
		/[^\0-\x7F]/gu,
		(character) =>
			/^[A-Za-z]/.exec(character.normalize('NFD'))?.[0] ?? '?'.repeat(widthOf(character)),
	);
}
