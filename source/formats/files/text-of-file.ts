import {readFileSync, statSync} from 'node:fs';
import {checkFileSize, decodeText} from '../decode.js';

/** For a look at what a file holds. Undefined if it is missing, is no ordinary file, or cannot be read as text. */
export function textOfFile(path: string): string | undefined {
	try {
		const stats = statSync(path);
		checkFileSize(stats.size);
		return stats.isFile() ? decodeText(readFileSync(path)) : undefined;
	} catch {
		return undefined;
	}
}
