// Ways in which a sign once stopped, or failed without a word.
import {spawnSync} from 'node:child_process';
import {readFileSync, statSync} from 'node:fs';
import {join} from 'node:path';
import {setTimeout as sleep} from 'node:timers/promises';
import {expect, onTestFinished, test, vi} from 'vitest';
import {cli} from '../../scripts/terminal-session.js';
import {blankLayout} from '../../source/core/layout/layout.js';
import {planConnection} from '../../source/drive/connection.js';
import {linkNotices} from '../../source/drive/link-notices.js';
import {parsePort} from '../../source/drive/links/port.js';
import {withoutDevicePrefix} from '../../source/drive/links/serial.js';
import {withLock} from '../../source/drive/lock.js';
import {createMemory} from '../../source/drive/memory.js';
import {protocols} from '../../source/drive/protocols/protocols.js';
import {openWire} from '../../source/drive/wire.js';
import {fromRows} from '../../source/index.js';
import {folderWith} from '../support/command.js';
import {fakeSigns, startDrive} from '../support/signs.js';
import {needs} from '../support/system.js';

const quickly = ['--protocol', 'hanover', '--baud', '115200'];

test.each([[[]], [['--json', '--protocol', 'hanover', '--port', '-']]])(
	'with %j, a feed goes on when standard error cannot be written',
	(flags) => {
		needs('POSIX shell', '/dev/full');
		const {status, stdout} = spawnSync(
			'sh',
			['-c', '"$@" 2>/dev/full', 'sh', process.execPath, cli, 'drive', '-', ...flags],
			{input: '日\nA\n日\nB\n', encoding: 'utf8'},
		);
		expect(status).toBe(0);
		expect(stdout.match(/flips|\u0002/g).length).toBe(2);
	},
);

test.each([
	[['--state', 'state'], 'no state yet'],
	[[], 'there is no home folder'],
])('with no home folder and %j, it runs and says: %s', async (flags, notice) => {
	const sign = await fakeSigns.tcp();
	const noHome = `data:text/javascript,import os from "node:os"; os.homedir = () => {throw Object.assign(new Error(), {code: "ERR_SYSTEM_ERROR"})}; (await import("node:module")).syncBuiltinESMExports()`;
	const run = startDrive([...quickly, '--port', sign.port, '--to', 'Hi', ...flags], {
		nodeArgs: ['--import', noHome],
		env: {XDG_STATE_HOME: ''},
	});
	expect(await run.exited).toBe(0);
	expect(run.texts()).toEqual(['Hi']);
	expect(run.stderr).toContain(notice);
});

test('closing a link again and again adds no listeners', async () => {
	const sign = await fakeSigns.udp();
	const wire = await openWire(
		planConnection({rows: 1, columns: 8}, parsePort(sign.port), protocols.pbm, {}),
		() => {},
	);
	await wire.transmit(fromRows(['*.......']));
	const warn = vi.spyOn(process, 'emitWarning');
	onTestFinished(() => warn.mockRestore());
	await Promise.all(Array.from({length: 20}, wire.close));
	expect(warn).not.toHaveBeenCalled();
});

test('a link that keeps failing must hold for a minute to count as back', () => {
	vi.useFakeTimers();
	onTestFinished(() => void vi.useRealTimers());
	const said = [];
	const {onLink} = linkNotices((words) => said.push(/lost|back/.exec(words)[0]));
	for (const seconds of [1, 3, 3, 3, 61]) {
		onLink('closed');
		onLink(undefined);
		vi.advanceTimersByTime(seconds * 1000);
	}

	expect(said).toEqual(['lost', 'back', 'lost', 'back']);
});

test('runs that share a port take turns, even if one always has a frame ready', async () => {
	const turns = [];
	const key = folderWith();
	const run = async (name) => {
		for (let frame = 0; frame < 4; frame++)
			await withLock(key, 0, () => sleep(60).then(() => turns.push(name)));
	};

	await Promise.all([run('A'), run('B')]);
	expect(turns.join('')).toBe('ABABABAB');
});

test('the state file is written only when it changes', () => {
	const path = join(folderWith(), 'state');
	const memory = createMemory({sign: {rows: 1, columns: 2}, path, notify() {}});
	const inodeAfter = (row) => {
		memory.recall();
		memory.remember({...blankLayout, dots: fromRows([row])});
		return statSync(path).ino;
	};

	const [first, again, changed] = ['*.', '*.', '.*'].map(inodeAfter);
	expect(again === first).toBe(true);
	expect(changed === first).toBe(false);
	expect(JSON.parse(readFileSync(path)).dots).toEqual(['.*']);
});

test('a home-made sign gets time to start on a serial port, and a Windows prefix is not doubled', () => {
	const startTimeOn = (port, protocol) =>
		planConnection({rows: 7, columns: 28}, parsePort(port), protocols[protocol], {}).startTime;
	expect(startTimeOn('COM3', 'pbm')).toBe(2500);
	expect(startTimeOn('COM3', 'hanover')).toBe(0);
	expect(startTimeOn('-', 'pbm')).toBe(0);
	expect(['\\\\.\\COM10', 'COM10', '/dev/ttyS0'].map(withoutDevicePrefix)).toEqual([
		'COM10',
		'COM10',
		'/dev/ttyS0',
	]);
});
