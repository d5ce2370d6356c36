// What this system offers to the tests.
import {spawnSync} from 'node:child_process';
import {existsSync, mkdtempSync, rmSync, symlinkSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import process from 'node:process';
import {onTestFinished, TestRunner, vi} from 'vitest';

const isUnix = process.platform !== 'win32';

/** Windows allows them only to administrators, or in its developer mode. */
function canMakeLinks() {
	const folder = mkdtempSync(join(tmpdir(), 'caption-test-'));
	try {
		symlinkSync('target', join(folder, 'link'));
		return true;
	} catch {
		return false;
	} finally {
		rmSync(folder, {recursive: true});
	}
}

const features = {
	'POSIX shell': isUnix,
	'Unix pseudo-terminals': isUnix,
	signals: isUnix,
	FIFOs: isUnix,
	'control characters in file names': isUnix,
	'symbolic links': isUnix || canMakeLinks(),
	'limits on address space': process.platform === 'linux',
	jq: !spawnSync('jq', ['--version']).error,
	'/dev/zero': isUnix,
	'/dev/full': existsSync('/dev/full'),
};

/** Skips the running test, with the reason, if the system lacks one of these. */
export function needs(...names: (keyof typeof features)[]) {
	const lacking = names.find((name) => !features[name]);
	if (lacking) TestRunner.getCurrentTest().context.skip(`this system has no ${lacking}`);
}

export const isRoot = process.getuid?.() === 0;

/** Put before a command. Root may write anywhere, until it gives that up. */
export const withoutRootsRights = isRoot ? 'setpriv --bounding-set -dac_override' : '';

/** For code that asks each time which system it runs on. It lasts for one test. */
export function pretendPlatform(platform) {
	const spy = vi.spyOn(process, 'platform', 'get').mockReturnValue(platform);
	onTestFinished(() => spy.mockRestore());
}
