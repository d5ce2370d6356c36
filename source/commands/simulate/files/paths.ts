// Paths as they are typed or dropped into the simulator, where no shell has read them first.
import {existsSync, readdirSync, statSync} from 'node:fs';
import {homedir} from 'node:os';
import {join} from 'node:path';
import process from 'node:process';
import {fileURLToPath} from 'node:url';
import {split} from 'shlex';
import {InputError} from '../../../core/base/errors.js';
import {isPrintable} from '../../../core/base/text.js';
import {isFile} from '../../../formats/files/bundled.js';
import {sourceName} from '../../../formats/files/read.js';
import {hasPathForm} from '../../../ui/path-form.js';
import {splitFontPath} from '../../settings/fonts.js';

function expandHome(path: string): string {
	const home = process.platform === 'win32' ? /^~(?=[/\\]|$)/ : /^~(?=\/|$)/;
	return path.replace(home, () => homedir());
}

/** The words of the text, without the quotes and escapes that a terminal gives to dropped files. */
function wordsOf(text: string): string[] {
	// In a Windows path a backslash escapes nothing. PowerShell, on any system, doubles an apostrophe.
	if (/^(?:& |['"]?(?:[a-z]:\\|\\\\|~\\))/i.test(text))
		return Array.from(
			text.replace(/^& /, '').matchAll(/"([^"]*)"|'((?:[^']|'')*)'|\S+/g),
			([word, inDouble, inSingle]) => inDouble ?? inSingle?.replaceAll("''", "'") ?? word,
		);
	try {
		return split(text);
	} catch {
		return [text];
	}
}

function withoutUrl(word: string): string {
	try {
		return word.startsWith('file:') ? fileURLToPath(word) : word;
	} catch {
		return word;
	}
}

/** Under WSL the terminal gives a path as Windows knows it. */
function underWsl(path: string): string {
	const [, drive, rest] =
		/^(?:\/?([a-z]):|\\\\wsl(?:\$|\.localhost)\\[^\\]+)([/\\].*)$/i.exec(path) ?? [];
	if (rest === undefined || process.platform !== 'linux') return path;
	return (drive ? `/mnt/${drive.toLowerCase()}` : '') + rest.replaceAll('\\', '/');
}

/** Some terminals quote a path in ways that no shell would read. */
function looseReadingOf(text: string): string {
	// VS Code puts a backslash before an apostrophe inside single quotes. WezTerm escapes spaces, but no apostrophe.
	const inQuotes = /^'(.*)'$/s.exec(text)?.[1];
	return inQuotes?.replaceAll("\\'", "'") ?? text.replace(/\\(.)/gs, '$1');
}

/** The paths that the text may stand for. The text itself comes first, and the likeliest other reading second. */
export function readingsOf(text: string): string[] {
	const trimmed = text.trim();
	const words = wordsOf(trimmed);
	const path = withoutUrl(words.length === 1 ? words[0]! : trimmed);
	return [trimmed, path, underWsl(path), looseReadingOf(trimmed)].map(expandHome);
}

/** The text itself if a file has that name, or else what it would mean in a shell. */
export function pathIn(text: string): string {
	const readings = readingsOf(text);
	return readings.find((path) => isFile(splitFontPath(path).path)) ?? readings[0]!;
}

/** Why dropped text is not the path of one file. */
export function faultOfDrop(text: string): string {
	const readings = readingsOf(text);
	const folder = readings.find((path) => existsSync(path));
	if (folder !== undefined) return `That is a folder. Drop one of the files in ${folder}.`;
	const words = wordsOf(text.trim());
	return words.length > 1 && words.every(hasPathForm)
		? `Those are ${words.length} files. Drop one at a time.`
		: `There is no such file on this computer: ${readings[1]!}`;
}

/** @throws InputError for standard input, a pipe or a device. Reading one could take the keys, or never end. */
export function checkOrdinaryFile(path: string): void {
	if (path === '-' || (isFile(path) && !statSync(path).isFile()))
		throw new InputError('only an ordinary file can be opened here', {source: sourceName(path)});
}

/** The names in a folder, with a slash after each that is a folder too. None if it cannot be read. */
export function namesIn(folder: string): string[] {
	const path = expandHome(folder) || '.';
	try {
		return readdirSync(path, {withFileTypes: true})
			.filter(({name}) => isPrintable(name))
			.map((entry) => {
				const isFolder = entry.isSymbolicLink()
					? !isFile(join(path, entry.name))
					: entry.isDirectory();
				return isFolder ? `${entry.name}/` : entry.name;
			})
			.sort();
	} catch {
		return [];
	}
}
