// Where a path for output really leads.
import {existsSync, fstatSync, lstatSync, readlinkSync, realpathSync, statSync} from 'node:fs';
import {devNull} from 'node:os';
import {basename, dirname, join, resolve} from 'node:path';
import process from 'node:process';

const mostLinks = 40;
const streams = new Map([
	['-', 1],
	['/dev/stdout', 1],
	['/dev/stderr', 2],
]);

/** The number of an open stream; or else a path that is not a link, though it may not exist yet. */
export function targetOf(name: string): number | string {
	let path = name;
	try {
		for (let links = 0; links < mostLinks && !streams.has(path); links++) {
			const folder = realpathSync.native(dirname(path));
			if (folder === '/dev/fd' || folder === `/proc/${process.pid}/fd`)
				return /^\d+$/.test(basename(path)) ? Number(basename(path)) : path;
			if (!lstatSync(path).isSymbolicLink()) return path;
			path = resolve(folder, readlinkSync(path));
		}
	} catch {
		// It does not exist yet, or writing to it will say what is wrong.
	}

	return streams.get(path) ?? path;
}

/** The same for any two names of one file or stream. Unset for the null device, which takes anything. */
export function identityOf(name: string): string | undefined {
	return identityOfTarget(targetOf(name));
}

/** Like `identityOf`, for a name that is read. Here `-` is standard input. */
export function identityOfInput(name: string): string | undefined {
	const target = name === '-' ? 0 : targetOf(name);
	return identityOfTarget(typeof target === 'number' ? target : name);
}

function identityOfTarget(target: number | string): string | undefined {
	try {
		// An inode number of NTFS has 64 bits, and an ordinary number would lose the last of them.
		const exact = {bigint: true} as const;
		const {dev, ino} =
			typeof target === 'number' ? fstatSync(target, exact) : statSync(target, exact);
		const discard = statSync(devNull, {...exact, throwIfNoEntry: false});
		return dev === discard?.dev && ino === discard.ino ? undefined : `${dev}:${ino}`;
	} catch {
		return join(realFolderOf(dirname(String(target))), basename(String(target)));
	}
}

/** The absolute path of a folder, without links. The folder need not exist. */
export function realFolderOf(folder: string): string {
	return existsSync(folder) ? realpathSync.native(folder) : resolve(folder);
}
