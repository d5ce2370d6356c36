// The bytes that a terminal sends, as named keys. Ink's parser cannot tell Backspace from Delete, and
// Node's lets the tail of a sequence that it does not know through as text.
import {isPrintable} from '../../core/base/text.js';
import type {Key} from '../program/program.js';

const escape = '\u001B';

/** Every kind of control sequence in ECMA-48, so that an unknown one is dropped whole. */
const sequence = new RegExp(
	`^(?:${[
		String.raw`\x1B\x1B[[O][A-D]`, // Alt and an arrow, from iTerm2 and PuTTY
		String.raw`\x1B\[M[^]{3}`, // A mouse report in its oldest form
		String.raw`\x1B\[<[-\d;]*[Mm]`, // A mouse report, whose coordinates can be negative outside the window
		String.raw`\x1B\[\[[A-E]`, // The Linux console's function keys
		String.raw`\x1B\[\d+\$(?!y)`, // rxvt's Shift
		String.raw`(?!\x1B\[[M[])(?:\x1B\[|\x9B)[0-?]*[ -/]*[@-~]`,
		String.raw`\x1B[NO][\d;]*[^\0-\x1F\d;]`,
		String.raw`(?:\x1B[\]PX^_]|[\x90\x98\x9D-\x9F])[^\x03\x07\x1B\x9C]*(?:[\x07\x9C]|\x1B\\)`,
		String.raw`\x1B[^\x1B\x03[\]NOPX^_]`, // Alt and a key
	].join('|')})`,
	'u',
);

/** The start of one of those. */
const unfinished =
	/^(?:\x1B|\x1B\x1B[[O]?|\x1B\[M[^]{0,2}|\x1B\[<[-\d;]*|\x1B\[\[|(?:\x1B\[|\x9B)[0-?]*[ -/]*|\x1B[NO][\d;]*|(?:\x1B[\]PX^_]|[\x90\x98\x9D-\x9F])[^\x03\x07\x1B\x9C]*\x1B?)$/u;
/** One that was broken off by something else. */
const broken =
	/^(?:(?:\x1B\[|\x9B)[0-?]*[ -/]*|(?:\x1B[\]PX^_]|[\x90\x98\x9D-\x9F])[^\x03\x1B]*|[^])/u;

/** The first key or sequence in the input; or nothing, if more of it is still to come. */
export function firstCode(input: string): string | undefined {
	return sequence.exec(input)?.[0] ?? (unfinished.test(input) ? undefined : broken.exec(input)![0]);
}

const byLetter: Partial<Record<string, string>> = {
	A: 'up',
	B: 'down',
	C: 'right',
	D: 'left',
	H: 'home',
	F: 'end',
	P: 'f1',
	Z: 'shift+tab',
};
const byNumber: Partial<Record<string, string>> = {
	1: 'home',
	3: 'delete',
	4: 'end',
	5: 'pageup',
	6: 'pagedown',
	7: 'home',
	8: 'end',
	11: 'f1',
};
const controls: Partial<Record<string, string>> = {
	'\r': 'enter',
	'\n': 'enter',
	'\t': 'tab',
	'\b': 'backspace',
	'\u007F': 'backspace',
	[escape]: 'escape',
	'\u001BOM': 'enter',
	// The Linux console sends these two.
	'\u001B\t': 'shift+tab',
	'\u001B[[A': 'f1',
};

function nameOf(code: string): string | undefined {
	if (controls[code]) return controls[code];
	if (code <= '\u001A') return `ctrl+${String.fromCharCode(code.charCodeAt(0) + 96)}`;
	if (/^\x1B[a-z\x7F\b\r]$/.test(code)) return `alt+${controls[code[1]!] ?? code[1]!}`;
	if (code.startsWith(escape + escape)) return `alt+${byLetter[code.at(-1)!]!}`;
	// rxvt gives an arrow in lower case, after O for Ctrl and after [ for Shift.
	if (/^\x1B[[O][a-d]$/.test(code))
		return `${code[1] === 'O' ? 'ctrl' : 'shift'}+${byLetter[code[2]!.toUpperCase()]!}`;

	const [, number = '', modifiers = '1', final = ''] =
		/^\x1B[[O](\d*)(?:;(\d+))?([A-Z~])$/.exec(code) ?? [];
	const name = final === '~' ? byNumber[number] : Number(number) <= 1 ? byLetter[final] : undefined;
	const held = Number(modifiers) - 1;
	return (
		name && `${held & 4 ? 'ctrl+' : ''}${held & 10 ? 'alt+' : ''}${held & 1 ? 'shift+' : ''}${name}`
	);
}

/** By the button's code in an SGR report, without the bits for Shift, Alt and Ctrl. Other buttons do nothing. */
const mouseActions: Partial<Record<number, Key>> = {
	0: {name: 'press'},
	32: {name: 'drag'},
	64: {name: 'wheel', turn: -1},
	65: {name: 'wheel', turn: 1},
	66: {name: 'wheel', turn: -1},
	67: {name: 'wheel', turn: 1},
};
const modifierBits = 0b11100;

function mouseKeyOf(code: string): Key | undefined {
	const [, button, column, row, final] = /^\x1B\[<(\d+);(-?\d+);(-?\d+)([Mm])$/.exec(code) ?? [];
	const action = button && mouseActions[Number(button) & ~modifierBits];
	if (!action) return undefined;
	const spot = {target: 'terminal', row: Number(row) - 1, column: Number(column) - 1};
	return final === 'm' ? {name: 'release', spot} : {...action, spot};
}

/** Nothing, for a code that we do not know. */
export function keyOf(code: string): Key | undefined {
	if (isPrintable(code)) return {name: code, text: code};
	const name = nameOf(code);
	return name === undefined ? mouseKeyOf(code) : {name};
}
