// The built simulator in a pseudo-terminal that nothing draws, so that its frames can be timed.
import {stripVTControlCharacters} from 'node:util';
import {keys, spawnInTerminal, type SessionOptions} from '../terminal-session.js';
import {probeEnv} from './probed.js';

const frameEnd = '\u001B[?2026l';

const mostKept = 100_000;

export async function start(args: string[], options: SessionOptions = {}) {
	const child = spawnInTerminal(args, {...options, env: probeEnv});
	const seen = {frames: 0, counts: 0, bytes: 0};
	let tail = '';
	let output = '';
	let onFrame = () => {};
	child.onData((data) => {
		const frames = (tail + data).split(frameEnd).length - 1;
		tail = (tail + data).slice(1 - frameEnd.length);
		output = (output + data).slice(-mostKept);
		seen.bytes += data.length;
		seen.frames += frames;
		seen.counts += data.split('Spacings').length - 1;
		if (frames > 0) onFrame();
	});

	const nextFrame = () =>
		new Promise<void>((resolve, reject) => {
			const timer = setTimeout(() => reject(new Error('No frame came for a minute')), 60_000);
			onFrame = () => {
				clearTimeout(timer);
				resolve();
			};
		});
	const hasShown = (wanted: string | RegExp): boolean => {
		const text = stripVTControlCharacters(output);
		return typeof wanted === 'string' ? text.includes(wanted) : wanted.test(text);
	};

	const waitFor = async (wanted: string | RegExp): Promise<void> => {
		while (!hasShown(wanted)) await nextFrame();
	};

	await nextFrame();
	return {
		seen,
		pid: child.pid,
		hasShown,
		waitFor,
		/** The time from a key to the first frame after it that shows the text. */
		async timeUntil(input: string, wanted: string | RegExp): Promise<number> {
			output = '';
			const before = performance.now();
			child.write(input);
			await waitFor(wanted);
			return performance.now() - before;
		},
		/** The time from a key to the end of the frame that answers it. */
		async press(input: string): Promise<number> {
			const before = performance.now();
			child.write(input);
			await nextFrame();
			return performance.now() - before;
		},
		quit: () =>
			new Promise((resolve) => {
				child.onExit(resolve);
				child.write(keys.ctrl('c'));
			}),
	};
}

export type TimedApp = Awaited<ReturnType<typeof start>>;
