// Records demo.gif from the built command, as `npm start` runs it, in a pseudo-terminal.
import {writeFileSync} from 'node:fs';
import {setTimeout as sleep} from 'node:timers/promises';
import {cli, exactTotal, keys, openSession} from '../terminal-session.js';
import {toGif} from './rasterise.js';
import {film, type Pointer} from './recorder.js';

const maxBytes = 2_000_000;
/** Just wide enough for the default sign. */
const session = openSession([cli], {columns: 88, rows: 25});
const pointer: Pointer = {};

/** Presses keys one by one, with a pause after each and a longer one after them all. */
async function press(pressed: Iterable<string>, between: number, after: number): Promise<void> {
	for (const key of pressed) {
		session.write(key);
		await sleep(between);
	}

	await sleep(after);
}

/** Takes hold of the picked letter in Adjust, and pulls it by each of these numbers of columns in turn. */
async function drag(...moves: number[]): Promise<void> {
	const lines = session.lines();
	const cell = {
		left: lines.find((line) => line.includes('━'))!.indexOf('━'),
		top: lines.findIndex((line) => line.includes('├')) + 3,
	};
	pointer.cell = cell;
	await sleep(300);
	await press([keys.press(cell.left, cell.top)], 0, 200);
	for (const move of moves) {
		const stop = cell.left + move;
		while (cell.left !== stop) {
			cell.left += Math.sign(stop - cell.left);
			await press([keys.drag(cell.left, cell.top)], 110, 0);
		}

		await sleep(250);
	}

	await press([keys.release(cell.left, cell.top)], 0, 400);
	pointer.cell = undefined;
}

const {enter, down, right, home, shiftTab} = keys;
try {
	// The film starts after one flip, so that its first frame shows the saving. Space then replays that flip.
	await session.waitFor('quit');
	await session.flip('Hello world');
	await session.waitFor('Space replay');
	const shots = await film(session, pointer, async () => {
		await sleep(500);
		await press(' ', 0, 2000);
		await press('Good morning', 110, 900);
		await press([enter], 0, 2300);
		await press('/open shop', 110, 300);
		await press([enter], 0, 0);
		await session.waitFor(exactTotal);
		await sleep(1000);
		await press(' ', 0, 4500);
		await press([' ', home, shiftTab], 200, 2000);
		await press([down, right], 700, 1500);
		await press([shiftTab], 0, 0);
		await session.waitFor('Drag a letter');
		await sleep(1000);
		await drag(-12, 18);
		await press([enter], 0, 2500);
	});

	const gif = toGif(shots);
	if (gif.length > maxBytes) throw new Error(`demo.gif would be ${gif.length} bytes`);
	writeFileSync('demo.gif', gif);
	console.log(`demo.gif: ${gif.length} bytes`);
} finally {
	await session.close();
}
