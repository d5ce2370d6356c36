import {InputError} from '../../core/base/errors.js';

/** A failure of the file system as an input error, in plain words. Any other error is kept. */
export function explain(error: unknown, source: string, whenMissing: string): unknown {
	const {code} = error as NodeJS.ErrnoException;
	if (code === undefined) return error;

	const reasons: Partial<Record<string, string>> = {
		ENOENT: whenMissing,
		ENOTDIR: whenMissing,
		EISDIR: 'expected a file, but found a directory',
		EACCES: 'permission denied',
		EPERM: 'permission denied',
		EROFS: 'the file system is read-only',
		EBADF: 'no such stream is open',
		ELOOP: 'its links lead round in a circle',
		ENOSPC: 'the disk is full',
	};
	return new InputError(reasons[code] ?? `the file cannot be used (${code})`, {source});
}
