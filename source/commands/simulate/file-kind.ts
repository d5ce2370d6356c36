// What a file is for, told from its content.
import {readFileSync, statSync} from 'node:fs';
import {attempt, InputError, succeeds} from '../../core/base/errors.js';
import {decodeText, unpack} from '../../formats/decode.js';
import type {FileKind} from '../../formats/files/bundled.js';
import {needsFreeType, parseBitmapFont} from '../../formats/fonts/font.js';
import {looksLikeProblem} from '../../formats/problem.js';

/** A larger file is told by its name alone. */
const mostBytes = 1 << 22;
const fontName = /\.(ttf|otf|otb|ttc|woff2?|bdf|pcf|psfu?|h)(\.gz)?$/i;

export function kindOfFile(path: string): FileKind {
	if (fontName.test(path)) return 'font';
	const stats = statSync(path);
	if (!stats.isFile() || stats.size > mostBytes) return 'playlist';

	const bytes = attempt(() => unpack(readFileSync(path)));
	if (bytes instanceof InputError) return 'playlist';
	const text = attempt(() => decodeText(bytes));
	if (typeof text === 'string' && looksLikeProblem(text)) return 'problem';
	if (needsFreeType(bytes) || succeeds(() => parseBitmapFont(bytes))) return 'font';
	return typeof text === 'string' && text.trimStart().startsWith('{') ? 'sign' : 'playlist';
}
