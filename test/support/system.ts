// What this system offers to the tests.
import {onTestFinished, vi} from 'vitest';

export const isRoot = process.getuid?.() === 0;

/** Put before a command. Root may write anywhere, until it gives that up. */
export const withoutRootsRights = isRoot ? 'setpriv --bounding-set -dac_override' : '';

/** For code that asks each time which system it runs on. It lasts for one test. */
export function pretendPlatform(platform) {
	const spy = vi.spyOn(process, 'platform', 'get').mockReturnValue(platform);
	onTestFinished(() => spy.mockRestore());
}
