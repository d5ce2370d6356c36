// Writes the work to a sign file, with any font that has no file of its own.
import {existsSync} from 'node:fs';
import {basename, dirname, join, resolve} from 'node:path';
import {at} from '../../../core/base/errors.js';
import type {Font} from '../../../core/fonts/font.js';
import {checkFileSize} from '../../../formats/decode.js';
import {bundled} from '../../../formats/files/bundled.js';
import {portablePath} from '../../../formats/files/portable-path.js';
import {isUnchanged} from '../../../formats/files/stamp.js';
import {textOfFile} from '../../../formats/files/text-of-file.js';
import {writeOutput} from '../../../formats/files/write.js';
import {formatTextFont} from '../../../formats/fonts/text-font.js';
import {parseJsonObject} from '../../../formats/json.js';
import type {State} from '../../../simulator/model/state.js';
import {looksLikeSignFile, type SignFile} from '../../command-line/options.js';
import {splitFontPath} from '../../settings/fonts.js';
import type {FontNamer} from '../../settings/saved-moment.js';
import {formatSignFile} from '../../settings/sign-file.js';
import {keptKeys, signFileOf} from './document-file.js';

/** The first of "NAME.txt", "NAME-2.txt" and so on that no file has yet, or that already holds this text. */
export function freePath(stem: string, text?: string): string {
	for (let count = 1; ; count++) {
		const path = count === 1 ? `${stem}.txt` : `${stem}-${count}.txt`;
		if (!existsSync(path) || (text !== undefined && textOfFile(path) === text)) return path;
	}
}

/** The wiring and the like of the sign file that is there now. */
function keptKeysIn(path: string): Record<string, unknown> {
	const text = textOfFile(path);
	if (text === undefined || !looksLikeSignFile(text)) return {};
	const old = Object.entries(parseJsonObject(text));
	return Object.fromEntries(old.filter(([key]) => keptKeys.some((kept) => kept === key)));
}

/** A work's place, and the texts of the fonts that must be written beside it, by their paths. */
export function placeOfWork(
	path: string,
	unsavedFolder?: string,
): {folder: string; nameOf: FontNamer; fontFiles: ReadonlyMap<string, string>} {
	const folder = resolve(dirname(path));
	const stem = join(folder, `${basename(path).replace(/\.json(\.gz)?$/i, '')}-font`);
	const fontFiles = new Map<string, string>();
	const nameOf = (font: Font): string => {
		const {name = '', source} = font;
		if (!source && Object.hasOwn(bundled.font, name)) return name;
		// A font whose file has gone or is damaged is copied. So is one beside unsaved work, which will be deleted.
		const isInFile = source && isUnchanged(splitFontPath(source.path).path, source.stamp);
		if (isInFile && dirname(resolve(source.path)) !== unsavedFolder)
			return portablePath(folder, source.path);

		const text = formatTextFont(font);
		const fontPath = freePath(stem, text);
		fontFiles.set(fontPath, text);
		return basename(fontPath);
	};

	return {folder, nameOf, fontFiles};
}

/**
 * Writes the fonts that the work needs, and gives its text. So a sign file never names a font that is missing.
 * `format` makes that text.
 *
 * @throws InputError if a font cannot be written, or the work is too large to open again.
 */
export function prepareWork(
	state: State,
	path: string,
	unsavedFolder: string | undefined,
	format: (file: SignFile, folder: string) => string,
): string {
	const place = placeOfWork(path, unsavedFolder);
	const text = format(signFileOf(state, place.nameOf), place.folder);
	at({source: path}, () => {
		checkFileSize(Buffer.byteLength(text));
	});
	for (const [fontPath, font] of place.fontFiles)
		if (!existsSync(fontPath)) writeOutput(fontPath, font);
	return text;
}

/** @throws InputError if a file cannot be written. */
export function writeWork(state: State, path: string, unsavedFolder: string | undefined): void {
	const format = (file: SignFile, folder: string): string =>
		formatSignFile(file, folder, keptKeysIn(path));
	writeOutput(path, prepareWork(state, path, unsavedFolder, format));
}
