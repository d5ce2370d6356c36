// What a file is for, told from its content. The command line, /open and a dropped file all ask here.
import {readFileSync, statSync} from 'node:fs';
import {attempt, succeeds} from '../../../core/base/errors.js';
import {checkFileSize, decodeText, unpack} from '../../../formats/decode.js';
import {bundled, isFile, type FileKind} from '../../../formats/files/bundled.js';
import {needsFreeType, parseBitmapFont} from '../../../formats/fonts/font.js';
import {looksLikeProblem} from '../../../formats/problem.js';
import {looksLikeSignFile} from '../../command-line/options.js';
import {splitFontPath} from '../../settings/fonts.js';

const fontName = /\.(ttf|otf|otb|ttc|woff2?|bdf|pcf|psfu?|h)(\.gz)?$/i;
/** A file with such a name is a problem even if it is damaged, so that its fault is named. */
const problemName = /\.in(\.gz)?$/i;

function kindOfContent(bytes: Uint8Array): FileKind {
	const text = attempt(() => decodeText(bytes));
	if (typeof text === 'string' && looksLikeProblem(text)) return 'problem';
	if (typeof text === 'string' && looksLikeSignFile(text)) return 'sign';
	return needsFreeType(bytes) || succeeds(() => parseBitmapFont(bytes)) ? 'font' : 'playlist';
}

function kindOfFile(path: string): FileKind {
	if (fontName.test(path)) return 'font';
	// A pipe can be read only once, and earlier releases took it for a problem.
	const stats = statSync(path);
	if (problemName.test(path) || !stats.isFile()) return 'problem';
	checkFileSize(stats.size);
	return kindOfContent(unpack(readFileSync(path)));
}

/** A bundled name has its own kind, unless the user has a file of that name. Undefined if there is neither. */
export function kindOf(name: string): FileKind | undefined {
	const {path} = splitFontPath(name);
	if (!isFile(path))
		return (Object.keys(bundled) as FileKind[]).find((kind) => Object.hasOwn(bundled[kind], name));
	if (path !== name) return 'font';
	try {
		return kindOfFile(path);
	} catch {
		// Reading it as a list will say what is wrong.
		return 'playlist';
	}
}
