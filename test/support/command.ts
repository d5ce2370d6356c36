import {spawnSync} from 'node:child_process';
import {mkdtempSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {onTestFinished} from 'vitest';
import {cli, openSession} from '../../scripts/terminal-session.js';

/** Runs the built command. */
export function caption(args, options = {}) {
	const {status, stdout, stderr} = spawnSync(process.execPath, [cli, ...args], {
		encoding: 'utf8',
		env: {},
		maxBuffer: 1 << 26,
		...options,
	});
	return {status, stdout, stderr};
}

export const captionJson = (args, options) =>
	JSON.parse(caption([...args, '--json'], options).stdout);

/** A folder with these files, for the length of one test. */
export function folderWith(files = {}) {
	const folder = mkdtempSync(join(tmpdir(), 'caption-test-'));
	onTestFinished(() => rmSync(folder, {recursive: true}));
	for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
	return folder;
}

export function inTerminal(args, options) {
	const session = openSession(args, options);
	onTestFinished(() => session.close());
	return session;
}

export const captionInTerminal = (args, options) => inTerminal([cli, ...args], options);
