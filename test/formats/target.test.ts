import fs from 'node:fs';
import {syncBuiltinESMExports} from 'node:module';
import {expect, onTestFinished, test, vi} from 'vitest';
import {caption, folderWith} from '../support/command.js';

/** Gives these files inode numbers as large as those of NTFS. An ordinary number cannot tell them apart. */
function pretendLargeInodes(names) {
	const {statSync} = fs;
	const spy = vi.spyOn(fs, 'statSync').mockImplementation((path, options) => {
		const stats = statSync(path, options);
		if (!names.includes(path)) return stats;
		const ino = 2n ** 60n + BigInt(names.indexOf(path));
		return Object.assign(stats, {ino: options?.bigint ? ino : Number(ino)});
	});
	syncBuiltinESMExports();
	onTestFinished(() => {
		spy.mockRestore();
		syncBuiltinESMExports();
	});
}

test('two files whose inode numbers differ only in the last of 64 bits are two files', async () => {
	const cwd = folderWith({'a.txt': '', 'b.gif': ''});
	pretendLargeInodes(['a.txt', 'b.gif']);
	const result = await caption(['solve', 'sample', '-o', 'a.txt', '--gif', 'b.gif'], {cwd});
	expect(result).toEqual({status: 0, stdout: '', stderr: ''});
});
