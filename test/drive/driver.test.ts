import {join} from 'node:path';
import {setImmediate as nextTurn} from 'node:timers/promises';
import {expect, onTestFinished, test} from 'vitest';
import {planConnection} from '../../source/drive/connection.js';
import {Driver} from '../../source/drive/driver.js';
import {parsePort} from '../../source/drive/links/port.js';
import {createMemory} from '../../source/drive/memory.js';
import {protocols} from '../../source/drive/protocols/protocols.js';
import {openWire} from '../../source/drive/wire.js';
import {fromRows, toRows} from '../../source/core/dots/bitmap.js';
import {folderWith} from '../support/command.js';
import {eventually, fakeSigns} from '../support/signs.js';

test('frames are paced by their time on the wire', () => {
	const intervalOf = (port, protocol, rows, columns) =>
		planConnection({rows, columns}, parsePort(port), protocols[protocol], {}).interval;
	expect(intervalOf('/dev/sign', 'hanover', 16, 96)).toBeCloseTo(816.7, 1);
	expect(intervalOf('/dev/sign', 'alfazeta', 7, 28)).toBeCloseTo(66.7, 1);
	expect(intervalOf('-', 'hanover', 16, 96)).toBe(0);
});

test('a home-made sign is driven at 115,200 baud', () => {
	const {baud} = planConnection({rows: 7, columns: 28}, parsePort('/dev/sign'), protocols.pbm, {});
	expect(baud).toBe(115_200);
});

test('a run sees what another run has put on the sign since', () => {
	const sign = {rows: 1, columns: 3};
	const path = join(folderWith(), 'state.json');
	const [ours, theirs] = [1, 2].map(() => createMemory({sign, path, notify() {}}));
	ours.remember({...ours.recall(), dots: fromRows(['*..'])});
	theirs.remember({...theirs.recall(), dots: fromRows(['..*'])});
	expect(toRows(ours.recall().dots)).toEqual(['..*']);
});

test('a driver gives up on a lost link when its patience ends', async () => {
	const fake = await fakeSigns.udp();
	const sign = {rows: 7, columns: 28};
	const reasons = [];
	const memory = createMemory({sign});
	const connection = planConnection(sign, parsePort(fake.port), protocols.alfazeta, {});
	const driver = new Driver({connection, memory});
	driver.listen({onLink: (reason) => reasons.push(reason)});
	await driver.open();
	await driver.show(memory.recall);
	fake.cut();
	await driver.show(memory.recall);
	await eventually(() => expect(reasons).toHaveLength(1));
	driver.giveUpAfter(1);
	await driver.show(memory.recall);
	await expect(driver.caughtUp()).rejects.toThrow('nothing listens there');
	await driver.close();
});

test('a refused frame does not count as sent, even if the process stalls for all of its time', async () => {
	const fake = await fakeSigns.udp();
	const sign = {rows: 7, columns: 28};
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

test('a network port runs from 1 to 65,535', () => {
	expect(parsePort('tcp://sign:65535').address).toEqual({host: 'sign', port: 65_535});
	expect(() => parsePort('tcp://sign:65536')).toThrow('expected a serial device');
	expect(() => parsePort('udp://sign:0')).toThrow('expected a serial device');
});
