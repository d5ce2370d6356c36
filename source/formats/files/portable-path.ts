import {basename, dirname, join, relative, resolve, sep} from 'node:path';
import {realFolderOf} from './target.js';

/** Relative to the folder, with `/` on every system, so that the folder can be handed over. */
export function portablePath(folder: string, path: string): string {
	const realFolder = realFolderOf(folder);
	const ways = [
		relative(folder, path),
		relative(realFolder, join(realFolderOf(dirname(path)), basename(path))),
	];
	const inside = ways.find((way) => !way.startsWith(`..${sep}`));
	// Where ".." leads from a linked folder, such as /tmp on macOS, depends on how one got there.
	const outside = realFolder === resolve(folder) ? ways[0]! : resolve(path);
	return (inside ?? outside).replaceAll(sep, '/');
}
