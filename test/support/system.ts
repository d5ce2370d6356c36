// What this system offers to the tests.
export const isRoot = process.getuid?.() === 0;

/** Put before a command. Root may write anywhere, until it gives that up. */
export const withoutRootsRights = isRoot ? 'setpriv --bounding-set -dac_override' : '';
