// Records demo.gif from the built command, as `npm start` runs it, in a pseudo-terminal.
import {writeFileSync} from 'node:fs';
import {setTimeout as sleep} from 'node:timers/promises';
import {cli, exactTotal, keys, openSession} from '../terminal-session.js';
import {toGif} from './rasterise.js';
import {film, type Pointer} from './recorder.js';

const maxBytes = 2_000_000;
const maxSeconds = 20;
/** Just large enough for the default sign and the scoreboard. */
const session = openSession([cli], {columns: 88, rows: 35});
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

const {enter, home, shiftTab} = keys;
try {
	// The film starts after one flip, so that its first frame shows the saving.
	await session.waitFor('quit');
	await session.flip('Hello world');
	await session.waitFor('Space replay');
	const typedCaption = await film(session, pointer, async () => {
		await sleep(600);
		await press('Good morning', 90, 400);
		await press([enter], 0, 2400);
	});

	await press(['/open shop', enter], 300, 0);
	await session.waitFor(exactTotal);
	await press(' +', 200, 1500);
	const playingList = await film(session, pointer, async () => {
		await sleep(4600);
		await press('Hi Mum!', 120, 300);
		await press([enter], 0, 3000);
	});

	await press([' ', home, shiftTab, shiftTab], 300, 0);
	await session.waitFor('Drag a letter');
	const draggedLetter = await film(session, pointer, async () => {
		await sleep(500);
		await drag(-8, 12);
		await sleep(900);
	});

	const shots = [...typedCaption, ...playingList, ...draggedLetter];
	const seconds = shots.reduce((sum, shot) => sum + shot.milliseconds, 0) / 1000;
	if (seconds > maxSeconds) throw new Error(`demo.gif would last ${seconds} s`);
	const gif = toGif(shots);
	if (gif.length > maxBytes) throw new Error(`demo.gif would be ${gif.length} bytes`);
	writeFileSync('demo.gif', gif);
	console.log(`demo.gif: ${gif.length} bytes, ${seconds} s`);
} finally {
	await session.close();
}
