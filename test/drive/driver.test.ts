import {setImmediate as nextTurn, setTimeout as sleep} from 'node:timers/promises';
import {expect, onTestFinished, test, vi} from 'vitest';
import {planConnection} from '../../source/drive/connection.js';
import {Driver} from '../../source/drive/driver.js';
import {runClock} from '../../source/drive/feeds/clock.js';
import {splitLines} from '../../source/drive/feeds/lines.js';
import {createMemory} from '../../source/drive/memory.js';
import {protocols} from '../../source/drive/protocols/protocols.js';
import {openWire} from '../../source/drive/wire.js';
import {parsePort} from '../../source/formats/port.js';
import {setupOf} from '../../source/library/arguments.js';
import {bundledFont} from '../support/fixtures.js';
import {eventually, fakeSigns} from '../support/signs.js';

test('frames are paced by their time on the wire', () => {
	const intervalOf = (port, protocol, rows, columns) =>
		planConnection({rows, columns}, parsePort(port), protocols[protocol], {}).interval;
	expect(intervalOf('/dev/sign', 'hanover', 16, 96)).toBeCloseTo(816.7, 1);
	expect(intervalOf('/dev/sign', 'alfazeta', 7, 28)).toBeCloseTo(66.7, 1);
	expect(intervalOf('-', 'hanover', 16, 96)).toBe(0);
});

test('a driver gives up on a lost link when its patience ends', async () => {
	const [fake, sign] = [await fakeSigns.tcp(), {rows: 7, columns: 28}];
	const reasons = [];
	const memory = createMemory({sign});
	const driver = new Driver(
		planConnection(sign, parsePort(fake.port), protocols.alfazeta, {}),
		memory,
		{onLink: (reason) => reasons.push(reason)},
	);
	await driver.open();
	await driver.show(memory.recall);
	fake.cut();
	await eventually(() => expect(reasons).toHaveLength(1));
	driver.patience = 1;
	await driver.show(memory.recall);
	await expect(driver.caughtUp()).rejects.toThrow('nothing listens there');
	await driver.close();
});

test('a refused frame does not count as sent, even if the process stalls for all of its time', async () => {
	const [fake, sign] = [await fakeSigns.udp(), {rows: 7, columns: 28}];
	const wire = await openWire(
		planConnection(sign, parsePort(fake.port), protocols.alfazeta, {}),
		() => {},
	);
	onTestFinished(wire.close);
	fake.cut();
	// From here the event loop comes to its timers before it next looks at a socket.
	await nextTurn();
	const sending = wire.transmit(createMemory({sign}).recall().dots);
	Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 200);
	await expect(sending).rejects.toThrow('ECONNREFUSED');
});

test('lines come apart wherever the input is cut, and an endless one is dropped once', async () => {
	const input = Buffer.from(`a\r\nö\r${'x'.repeat(70_000)}\n\nlast`);
	for (const cut of [0, 2, 4, 6, 66_000, 70_007]) {
		const lines = [];
		for await (const {line, bytes} of splitLines([input.subarray(0, cut), input.subarray(cut)]))
			lines.push([line, bytes?.toString()]);
		expect(lines).toEqual([
			[1, 'a'],
			[2, 'ö'],
			[3, undefined],
			[4, ''],
			[5, 'last'],
		]);
	}
});

test('the clock follows daylight saving and a corrected time', async () => {
	vi.stubEnv('TZ', 'Europe/Warsaw');
	vi.useFakeTimers({toFake: ['Date']});
	onTestFinished(() => void (vi.useRealTimers(), vi.unstubAllEnvs()));
	const [shown, stop] = [[], new AbortController()];
	const showPages = async (pages) => shown.push(...pages.map(({text}) => text));
	vi.setSystemTime('2027-03-28T00:59:59.990Z');
	const setup = setupOf({font: bundledFont('7-row'), columns: 28, minGap: 1, maxGap: 2});
	const clock = runClock(
		{options: {...setup, signal: stop.signal}, rest: async () => {}, showPages},
		setup.lettering,
	);
	for (const time of ['2027-03-28T01:00:59.990Z', '2027-03-27T11:34:59.990Z', undefined]) {
		for (const {length} = shown; shown.length === length;) await sleep(1);
		if (time) vi.setSystemTime(time);
	}

	stop.abort();
	await expect(clock).rejects.toThrow('aborted');
	expect(shown).toEqual(['01:59', '03:00', '12:34']);
});
