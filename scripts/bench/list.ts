// The simulator with a list, while its worker plans.
import {writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {cli, keys} from '../terminal-session.js';
import {medianOf} from './keys.js';
import {milliseconds, type Result} from './measure.js';
import {probe, probeArgs, scratch} from './probed.js';
import {start} from './timed-app.js';

const terminal = {columns: 80, rows: 24};
const places = ['Harbour', 'Airport', 'Museum', 'Zoo', 'Market', 'Bridge', 'Castle'];

export async function* listResults(): AsyncGenerator<Result> {
	const path = join(scratch, 'long-list.txt');
	const captions = Array.from(
		{length: 5000},
		(_, row) => `${places[row % places.length]} ${(row * 7919) % 1000}`,
	);
	writeFileSync(path, captions.join('\n'));

	const before = performance.now();
	const app = await start([...probeArgs, cli, path, '--no-animation'], terminal);
	await app.waitFor('5,000 captions');
	const rows = performance.now() - before;
	const key = await medianOf(app, [keys.down]);
	const wasPlanning = !app.hasShown('A lap');
	await app.waitFor('A lap');
	const planned = performance.now() - before;
	const {peakMegabytes} = await probe(app.pid);

	await app.press('d');
	const quitAt = performance.now();
	await app.quit();
	yield {
		what: 'A list of 5,000 captions at 80x24',
		measured: `rows after ${milliseconds(rows)}, a key while planning ${milliseconds(key)}, figures after ${milliseconds(planned)}, ${peakMegabytes.toFixed(0)} MB, quitting in a plan ${milliseconds(performance.now() - quitAt)}`,
		target: '1,000 ms, 17 ms, 400 MB',
		isMet: wasPlanning && rows <= 1000 && key <= 17 && peakMegabytes < 400,
	};
}
