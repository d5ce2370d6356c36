// For a terminal that lacks some of the characters that we draw with.
import process from 'node:process';

/** In the table, each key is a plain character, and its value lists the characters that it replaces. */
function standInTable(table: Record<string, string>): Map<string, string> {
	return new Map(
		Object.entries(table).flatMap(([plain, drawn]) =>
			Array.from(drawn, (character) => [character, plain] as const),
		),
	);
}

const inAscii = standInTable({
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
	'<': '←«‹',
	'>': '→›»',
	'^': '↑▴',
	v: '↓',
	x: '×',
	'*': '•●◆',
	u: 'µ',
});

/** Every other character that we draw is in the kernel's font, and in the fonts that distributions load instead. */
const onLinuxConsole = standInTable({
	'█': '▇',
	'■': '▆',
	'▒': '▓▅▄',
	_: '▁▂▃',
	'┌': '╭',
	'┐': '╮',
	'└': '╰',
	'┘': '╯',
	'═': '━',
	'║': '┃',
	'\\': '╲',
	'<': '‹',
	'>': '›',
	'▲': '▴',
	'•': '●◆',
	'-': '–',
	'.': '…',
	o: '◌',
});

function withStandIns(text: string, table: ReadonlyMap<string, string>): string {
	return text.replace(/[^\0-\x7F]/gu, (character) => table.get(character) ?? character);
}

export function isLinuxConsole(): boolean {
	return /^linux\b/.test(process.env.TERM ?? '');
}

/** A locale that is not set at all says nothing about the terminal. */
export function speaksUtf8(): boolean {
	const locale = [process.env.LC_ALL, process.env.LC_CTYPE, process.env.LANG].find(Boolean);
	return locale === undefined || /utf-?8/i.test(locale);
}

/** What is drawn, in the locale's characters. Letters stay as they are: a pipe or a file can hold them. */
export function drawnInLocale(text: string): string {
	return speaksUtf8() ? text : withStandIns(text, inAscii);
}

/** The same for a terminal, which cannot show the letters either. Each keeps its width. */
export function shownInLocale(text: string, widthOf: (character: string) => number): string {
	if (speaksUtf8()) return isLinuxConsole() ? withStandIns(text, onLinuxConsole) : text;
	return drawnInLocale(text).replace(
		/[^\0-\x7F]/gu,
		(character) =>
			/^[A-Za-z]/.exec(character.normalize('NFD'))?.[0] ?? '?'.repeat(widthOf(character)),
	);
}
