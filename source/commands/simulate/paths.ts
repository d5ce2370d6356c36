// Paths as they are typed or dropped into the simulator, where no shell has read them first.
import {readdirSync, statSync} from 'node:fs';
import {homedir} from 'node:os';
import {join} from 'node:path';
import {fileURLToPath} from 'node:url';
import {split} from 'shlex';
import {InputError} from '../../core/base/errors.js';
import {isPrintable} from '../../core/base/text.js';
import {isFile} from '../../formats/files/bundled.js';
import {sourceName} from '../../formats/files/read.js';
import {splitFontPath} from '../settings/fonts.js';

function expandHome(path: string): string {
	return path.replace(/^~(?=\/|$)/, () => homedir());
}

/** The text without the quotes, escapes or URL that a terminal gives a dropped file. */
function unquoted(text: string): string {
	try {
		if (text.startsWith('file:')) return fileURLToPath(text);
		const words = split(text);
		return words.length === 1 ? words[0]! : text;
	} catch {
		return text;
	}
}

/** The text itself if a file has that name, or else what it would mean in a shell. */
export function pathIn(text: string): string {
	const trimmed = text.trim();
	return (
		[trimmed, unquoted(trimmed)].map(expandHome).find((path) => isFile(splitFontPath(path).path)) ??
		expandHome(trimmed)
	);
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
