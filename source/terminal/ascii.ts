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
		u: 'µ',
	}).flatMap(([plain, drawn]) => Array.from(drawn, (character) => [character, plain] as const)),
);

/** Text in ASCII alone. `widthOf` keeps every character as wide as it was. */
function toAscii(text: string, widthOf: (character: string) => number = () => 1): string {
	return text.replace(
		/[^\0-\x7F]/gu,
		(character) =>
			lookalikes.get(character) ??
			/^[A-Za-z]/.exec(character.normalize('NFD'))?.[0] ??
			'?'.repeat(widthOf(character)),
	);
}

/** A locale that is not set at all says nothing about the terminal. */
export function speaksUtf8(): boolean {
	const locale = [process.env.LC_ALL, process.env.LC_CTYPE, process.env.LANG].find(Boolean);
	return locale === undefined || /utf-?8/i.test(locale);
}

export function inLocale(text: string, widthOf?: (character: string) => number): string {
	return speaksUtf8() ? text : toAscii(text, widthOf);
}
