import {execFileSync, spawn} from 'node:child_process';
import {once} from 'node:events';
import {resolve} from 'node:path';
import {expect, test} from 'vitest';
import {cli} from '../../scripts/terminal-session.js';
import {caption, captionJson, folderWith} from '../support/command.js';
import {eventually} from '../support/signs.js';

// A plan as a C header, built by real compilers: cc, c++ and avr-gcc must be on the path.
const player = resolve('examples/player.c');
const strict = ['-Wall', '-Wextra', '-Werror', '-I.'];
const compilers = [
	['cc', '-std=c99'],
	['c++', '-x', 'c++'],
];
const runIn = (cwd, file, ...args) => execFileSync(file, args, {cwd, encoding: 'utf8'});

/** The pictures of a stream of binary PBM files. */
function pbmPictures(bytes) {
	const [header, columns, rows] = /^P4\n(\d+) (\d+)\n/.exec(bytes.toString('latin1'));
	const rowBytes = Math.ceil(columns / 8);
	const size = header.length + rows * rowBytes;
	return Array.from({length: bytes.length / size}, (_, frame) =>
		Array.from({length: rows}, (_, row) =>
			Array.from(
				{length: columns},
				(_, column) =>
					(bytes[frame * size + header.length + row * rowBytes + (column >> 3)] >>
						(7 - (column & 7))) &
					1,
			),
		),
	);
}

/** A looping list never ends, so this takes its first lap. */
async function drivenPictures(args, count) {
	const child = spawn(
		process.execPath,
		[cli, 'drive', ...args, '--protocol', 'pbm', '--port', '-', '--dwell', '0.01'],
		{stdio: ['ignore', 'pipe', 'ignore']},
	);
	const exited = once(child, 'close');
	const chunks = [];
	child.stdout.on('data', (chunk) => chunks.push(chunk));
	const pictures = () => pbmPictures(Buffer.concat(chunks));
	await eventually(() => expect(pictures().length).toBeGreaterThanOrEqual(count)).finally(() =>
		child.kill('SIGKILL'),
	);
	await exited;
	return pictures().slice(0, count);
}

test.each([
	[['shop', '--loop']],
	[['bus', '--font', 'bold,7-row', '--lines', '2', '--height', '19', '--width', '70', '--elastic']],
	[['bus', '--loop', '--reorder', '--width', '89']],
])(
	'for %j, the example makes exactly the flips of the plan, and shows the frames of drive',
	async (list) => {
		const cwd = folderWith();
		const args = [...list, '--effort', '0.05'];
		const {flips, steps, loop} = await captionJson(['plan', ...args]);
		await caption(['plan', ...args, '-o', 'shop.h'], {cwd});
		const frames = await drivenPictures(args, steps.length);
		for (const compiler of compilers) {
			runIn(cwd, ...compiler, ...strict, player, '-o', 'player');
			const pulses = runIn(cwd, './player')
				.trim()
				.split('\n')
				.map((line) => line.split(' '));
			expect(pulses).toHaveLength(flips);
			const sign = frames.at(-1).map((row) => row.map((dot) => (loop ? dot : 0)));
			for (const [index, step] of steps.entries()) {
				for (const [row, column, face] of pulses.splice(0, step.flips))
					sign[row][column] = Number(face === 'on');
				expect(sign).toEqual(frames[index]);
			}
		}
	},
);

test('on an ATmega328P the frames take flash, and no RAM', async () => {
	const cwd = folderWith();
	const {stdout} = await caption(['plan', 'shop', '--loop', '--effort', '0.01', '-o', 'shop.h'], {
		cwd,
	});
	expect(stdout).toContain('8 frames of 77 bytes, 616 bytes in all');
	runIn(cwd, 'avr-gcc', '-mmcu=atmega328p', '-std=c99', '-Os', ...strict, player, '-o', 'player');
	const [flash, data, zeroed] = runIn(cwd, 'avr-size', 'player')
		.split('\n')[1]
		.trim()
		.split(/\s+/)
		.map(Number);
	expect([flash > 616, data, zeroed]).toEqual([true, 0, 0]);
	expect(runIn(cwd, 'avr-nm', '--print-size', '--radix=d', 'player')).toMatch(/0616 t shop_frames/);
});

test.each([
	['2 gates.h', 'plan_2_gates'],
	['Büro-Süd.H', 'buro_sud'],
	['size.h', 'plan_size'],
	['日本.h', 'plan'],
])('%s compiles, whatever its captions hold, with or without PROGMEM', async (file, name) => {
	const cwd = folderWith({
		list: 'a */ b\n/* c\nd \\\ne ??/\n*??/\n**//**\n*\u202A/\n',
		'use.c': `#include <limits.h>\n#include "${file}"\n#include "${file}"\nint main(void) { return sizeof ${name}_frames / sizeof ${name}_frames[0] - 7; }\n`,
	});
	expect((await caption(['plan', 'list', '--effort', '0.01', '-o', file], {cwd})).status).toBe(0);
	for (const compiler of compilers) {
		for (const defined of [[], ['-DPROGMEM=__attribute__((aligned(4)))']]) {
			runIn(cwd, ...compiler, ...strict, ...defined, 'use.c', '-o', 'use');
			expect(runIn(cwd, './use')).toBe('');
		}
	}
});
