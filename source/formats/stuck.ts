// Stuck dots: a picture of the whole sign in `.` (working), `o` (stuck dark) and `*` (stuck lit), and `//`
// comment lines.
import {at, InputError} from '../core/base/errors.js';
import {checkCount, checkLimit} from '../core/base/limits.js';
import {counted, quoted} from '../core/base/text.js';
import {createBitmap, isLit, toRows, type Bitmap} from '../core/dots/bitmap.js';
import type {StuckDots} from '../core/dots/sign.js';
import {decodeText, type Content} from './decode.js';
import {readLines} from './lines.js';

/** @throws InputError, with the line, if the picture is damaged. */
export function parseStuck(content: Content): StuckDots {
	const rows: string[] = [];
	for (const line of readLines(decodeText(content))) {
		if (line.text.startsWith('//')) continue;
		at(line, () => {
			const stray = /[^.o*]/iu.exec(line.text);
			if (stray) {
				throw new InputError(
					`expected only "." (working), "o" (stuck dark) and "*" (stuck lit), but found ${quoted(stray[0])} at dot ${stray.index + 1}`,
				);
			}

			const width = checkLimit('columns', (rows[0] ?? line.text).length);
			if (line.text.length !== width) {
				throw new InputError(
					`expected ${counted(width, 'dot')}, as in the first row, but found ${line.text.length}`,
				);
			}

			checkCount('rows', rows.push(line.text.toLowerCase()));
		});
	}

	if (rows.length === 0)
		throw new InputError('the file is empty; expected a picture of the sign in ".", "o" and "*"');
	const marked = (mark: string): Bitmap =>
		createBitmap(rows.length, rows[0]!.length, (row, column) => rows[row]![column] === mark);
	return {dark: marked('o'), lit: marked('*')};
}

export function formatStuck({dark, lit}: StuckDots): string {
	return toRows(lit)
		.map(
			(dots, row) =>
				`${dots.replace(/\./g, (dot, column: number) => (isLit(dark, row, column) ? 'o' : dot))}\n`,
		)
		.join('');
}

/** The text of a file with new dots. Its comments and blank lines stay where they are. */
export function updateStuck(oldText: string, stuck: StuckDots): string {
	const rows = formatStuck(stuck).trimEnd().split('\n');
	const lineEnd = oldText.includes('\r\n') ? '\r\n' : '\n';
	const isRow = (line: string): boolean => line.trim() !== '' && !line.trim().startsWith('//');
	const kept = oldText
		.trimEnd()
		.split(/\r\n?|\n/)
		.flatMap((line) => (isRow(line) ? (rows.shift() ?? []) : line));
	return [...kept, ...rows, ''].join(lineEnd);
}
