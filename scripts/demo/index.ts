// Records demo.gif from the built command, running in a pseudo-terminal.
import {mkdtempSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {setTimeout as sleep} from 'node:timers/promises';
import {cli, keys, openSession, type Session} from '../terminal-session.js';
import {toGif} from './rasterise.js';
import {film, type Shot} from './recorder.js';

const maxBytes = 2_000_000;
/** Large enough for round dots, and wide enough for the bus front. */
const terminal = {columns: 120, rows: 35};

/** Keys to press one by one, the pause after each, and the pause after them all. */
type Step = [keys: Iterable<string>, between: number, after: number];

/** `command` is a line for the shell. */
async function scene(command: string, steps: Step[]): Promise<Shot[]> {
	const script = `caption() { "$0" "${cli}" "$@"; }; ${command}`;
	const session: Session = openSession(['-c', script, process.execPath], {file: 'sh', ...terminal});
	try {
		await session.waitFor('quit');
		return await film(session, async () => {
			for (const [pressed, between, after] of steps) {
				for (const key of pressed) {
					session.write(key);
					await sleep(between);
				}

				await sleep(after);
			}
		});
	} finally {
		session.close();
	}
}

const {enter, tab} = keys;

const simulator = await scene('caption --even --elastic --align centre', [
	[[], 0, 1200],
	['Malmö C', 140, 1000],
	[[enter], 0, 2400],
	['Lund C', 140, 900],
	[[tab], 0, 900],
	['<<', 450, 500],
	['o', 0, 700],
	[[tab], 0, 1000],
	['aaaa', 800, 600],
	[[enter], 0, 2400],
]);

const folder = mkdtempSync(join(tmpdir(), 'caption-demo-'));
const stops = join(folder, 'stops.txt');
writeFileSync(stops, 'Malmö C\nLund C\nEslöv\nStehag\nHöör\nSösdala\n');
const race = await scene(`caption play '${stops}' --even --elastic --align centre --speed 1.5`, [
	[[], 0, 8800],
	['w', 0, 2400],
]);

rmSync(folder, {recursive: true});

const busFront = await scene('caption play routes --sign bus-front --speed 1.5', [[[], 0, 8000]]);

const gif = toGif([...simulator, ...race, ...busFront]);
if (gif.length > maxBytes) throw new Error(`demo.gif would be ${gif.length} bytes`);
writeFileSync('demo.gif', gif);
console.log(`demo.gif: ${gif.length} bytes`);
