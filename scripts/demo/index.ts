// Records demo.gif from the built command, running in a pseudo-terminal.
import {writeFileSync} from 'node:fs';
import {setTimeout as sleep} from 'node:timers/promises';
import {cli, keys, openSession, type Session} from '../terminal-session.js';
import {toGif} from './rasterise.js';
import {film, type Shot} from './recorder.js';

const maxBytes = 2_000_000;

/** Keys to press one by one, the pause after each, and the pause after them all. */
type Step = [keys: Iterable<string>, between: number, after: number];

/** `command` is a line for the shell. */
async function scene(command: string, steps: Step[]): Promise<Shot[]> {
	const script = `caption() { "$0" "${cli}" "$@"; }; ${command}`;
	const session: Session = openSession(['-c', script, process.execPath], {file: 'sh'});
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

const {enter, tab, left, right, up, down} = keys;

const simulator = await scene('caption', [
	[[], 0, 1200],
	['Malmö C 12:45', 140, 1200],
	[[enter], 0, 2400],
	['Lund C 12:58', 140, 900],
	[[tab], 0, 900],
	['<<', 450, 500],
	['o', 0, 700],
	[[tab], 0, 1000],
	[[right, right, down, up, left, left], 550, 600],
	[[enter], 0, 2600],
]);

const race = await scene('caption play shop --speed 1.5', [
	[[], 0, 8800],
	['w', 0, 2800],
]);

const feed = await scene(
	`(printf '21.5°C\\n21.8°C\\n22.4°C\\n19.9°C\\n'; sleep 8) | caption drive - --width 37 --speed 0.7 --dwell 0.7`,
	[[[], 0, 6500]],
);

const gif = toGif([...simulator, ...race, ...feed]);
if (gif.length > maxBytes) throw new Error(`demo.gif would be ${gif.length} bytes`);
writeFileSync('demo.gif', gif);
console.log(`demo.gif: ${gif.length} bytes`);
