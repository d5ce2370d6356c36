import {readFileSync, statSync} from 'node:fs';
import {crc32} from 'node:zlib';
import {isSameContent, type Stamp} from '../../core/base/stamp.js';
import {checkFileSize} from '../decode.js';

/** Undefined for a file that cannot be read, or is too large for us. */
function digestOf(path: string, size: number): string | undefined {
	try {
		checkFileSize(size);
		return `${size}-${crc32(readFileSync(path))}`;
	} catch {
		return undefined;
	}
}

/** Looks at a path. `known` is an earlier stamp, which saves reading a file that nothing has touched since. */
export function stampOf(path: string, known?: Stamp): Stamp {
	try {
		const stats = statSync(path, {bigint: true});
		if (!stats.isFile()) return {kind: 'not a file'};

		// A program can keep the size and set the time of the content back, but not the time of the last change.
		const status = [stats.ino, stats.size, stats.mtimeNs, stats.ctimeNs].join(' ');
		if (known?.kind === 'file' && known.status === status) return known;
		return {kind: 'file', status, digest: digestOf(path, Number(stats.size)) ?? status};
	} catch {
		return {kind: 'missing'};
	}
}

/** Whether the file still holds what it held at that stamp. */
export function isUnchanged(path: string, known: Stamp | undefined): boolean {
	return isSameContent(stampOf(path, known), known);
}
