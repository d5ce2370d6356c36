import {execFileSync, spawn, spawnSync} from 'node:child_process';
import {once} from 'node:events';
import {readdirSync, readFileSync} from 'node:fs';
import {resolve} from 'node:path';
import {expect, test} from 'vitest';
import {cli} from '../../scripts/terminal-session.js';
import {caption, captionJson, folderWith} from '../support/command.js';
import {eventually} from '../support/signs.js';

// A plan as a C header, built by real compilers: cc, c++ and avr-gcc must be on the path.
// The sketch needs Debian's arduino-core-avr.
const player = resolve('examples/player.c');
/** The example as release 1.2 had it. */
const releasedPlayer = resolve('test/system/released-player.c');
const arduino = '/usr/share/arduino/hardware/arduino/avr';
const strict = ['-Wall', '-Wextra', '-Werror', '-I.'];
const compilers = [
	['cc', '-std=c99'],
	['c++', '-x', 'c++'],
];
const avrCompilers = [
	['avr-gcc', '-std=c99'],
	['avr-g++', '-x', 'c++'],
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

async function folderWithHeader(args, files) {
	const cwd = folderWith(files);
	const {status, stderr} = await caption(['plan', ...args, '--effort', '0.01', '-o', 'shop.h'], {
		cwd,
	});
	expect(status, stderr).toBe(0);
	return cwd;
}

/** Prints the pulses of one caption on a blank sign, and then the count of captions and the frame that is left. */
const showOne = `#include <stdio.h>
#include <stdlib.h>
#define main one_pass
#include "${player}"
#undef main
int main(int count, char **words) {
	printf("%d %d\\n", SHOP_CAPTIONS, show_caption(atoi(words[count - 1]), -1));
}
`;
const paged = 'Tea\nFresh bread today\nTea\nTea\nFresh bread today\n';
const pagedFlags = ['--wrap', '--width', '40'];

test.each([
	['pages and repeats', paged, pagedFlags, [0, 1, 4, 5, 6, 9]],
	['a loop of elastic pages', paged, [...pagedFlags, '--loop', '--elastic'], [0, 1, 4, 5, 6, 9]],
	['a first caption after --from', paged, [...pagedFlags, '--from', 'Hi'], [0, 1, 4, 5, 6, 9]],
	['a new order', 'Tea\nMilk\nTea\nMilk\n', ['--reorder', '--width', '40'], [0, 1, 2, 3, 4]],
])(
	'with %s, caption N ends on the picture that drive sends',
	async (_, list, flags, firstFrames) => {
		const path = resolve(folderWith({list}), 'list');
		const cwd = await folderWithHeader([path, ...flags], {'one.c': showOne});
		const frames = await drivenPictures([path, ...flags, '--effort', '0.01'], firstFrames.at(-1));
		expect(readFileSync(resolve(cwd, 'shop.h'), 'utf8')).toContain(
			`{\n\t${firstFrames.join(', ')},\n}`,
		);
		runIn(cwd, 'cc', ...strict, 'one.c', '-o', 'one');
		const captions = firstFrames.length - 1;
		for (const [index, end] of firstFrames.slice(1).entries()) {
			const lines = runIn(cwd, './one', String(index)).trim().split('\n');
			expect(lines.pop()).toBe(`${captions} ${end - 1}`);
			const sign = frames[0].map((row) => row.map(() => 0));
			for (const [row, column, face] of lines.map((line) => line.split(' ')))
				sign[row][column] = Number(face === 'on');
			expect(sign).toEqual(frames[end - 1]);
		}

		for (const missing of [-1, captions])
			expect(runIn(cwd, './one', String(missing))).toBe(`${captions} -1\n`);
	},
);

test.each([
	[[], 5000],
	[['--signs', '3'], 5000],
	[['--dwell', '1.005'], 1005],
	[['--sign', 'sign.json'], 90_000],
])(
	'with %j, a board that has its own macros for flash keeps them, and rests %i ms a page',
	async (flags, milliseconds) => {
		// This board's flash holds the same bytes, but its macros report that they were used.
		const cwd = await folderWithHeader(['list', ...pagedFlags, ...flags], {
			list: paged,
			'sign.json': '{"version": 1, "dwell": 90}',
			'Arduino.h': `#include <stdio.h>
#define PROGMEM __attribute__((aligned(4)))
#define pgm_read_byte(address) (puts("byte"), *(address))
#define pgm_read_word(address) (puts("word"), *(address))
#define delay(time) printf("rest %ld\\n", (long)(time))
`,
			'main.c': 'int show_caption(int, int);\nint main(void) { return show_caption(1, -1) - 3; }\n',
		});
		runIn(cwd, 'cc', ...strict, '-DARDUINO', player, 'main.c', '-o', 'player');
		const lines = runIn(cwd, './player').trim().split('\n');
		expect(lines).toEqual(expect.arrayContaining(['byte', 'word']));
		expect(lines.filter((line) => line.startsWith('rest'))).toEqual(
			Array(3).fill(`rest ${milliseconds}`),
		);
	},
);

test('the example and the released one compile as C and C++, here and for an AVR', async () => {
	const cwd = await folderWithHeader(['shop', '--loop', '--dwell', '60']);
	for (const compiler of compilers) {
		const [released, present] = [releasedPlayer, player].map((source) => {
			runIn(cwd, ...compiler, ...strict, source, '-o', 'player');
			return runIn(cwd, './player');
		});
		expect(present).toBe(released);
	}

	for (const compiler of avrCompilers) {
		runIn(cwd, ...compiler, '-mmcu=atmega328p', '-Os', ...strict, releasedPlayer, '-o', 'player');
		runIn(cwd, ...compiler, '-mmcu=attiny85', '-Os', ...strict, player, '-o', 'player');
	}
});

test("the sketch in the example's comment keeps its setup and loop", async () => {
	const sketch = /like this:\n([^]*?)\*\//
		.exec(readFileSync(player, 'utf8'))[1]
		.replace(/^ \*/gm, '');
	const cwd = await folderWithHeader(['shop', '--loop'], {
		'sketch.cpp': `#include <Arduino.h>\n${sketch}`,
	});
	const core = `${arduino}/cores/arduino`;
	const board = [
		'-mmcu=atmega328p',
		'-DF_CPU=16000000L',
		'-DARDUINO=10807',
		'-Os',
		'-ffunction-sections',
		'-I',
		core,
		'-I',
		`${arduino}/variants/standard`,
	];
	runIn(
		cwd,
		'avr-gcc',
		...board,
		'-c',
		...['main.cpp', 'wiring.c', 'hooks.c'].map((name) => `${core}/${name}`),
	);
	// As in the Arduino IDE, the core is an archive, so another main would replace its own with no error.
	runIn(cwd, 'avr-ar', 'rcs', 'core.a', ...readdirSync(cwd).filter((name) => name.endsWith('.o')));
	runIn(
		cwd,
		'avr-gcc',
		...board,
		...strict,
		'-Wl,--gc-sections',
		'sketch.cpp',
		player,
		'core.a',
		'-o',
		'sketch',
	);
	const symbols = runIn(cwd, 'avr-nm', 'sketch');
	for (const name of ['setup', 'loop', 'show_caption', 'delay'])
		expect(symbols).toContain(` T ${name}\n`);
});

test.each([
	['32,767', {frames: 151, rows: 7, columns: 248}, false],
	['32,768', {frames: 128, rows: 8, columns: 256}, true],
])(
	'a header of %s bytes has a notice only if avr-gcc refuses it',
	async (bytes, {frames, rows, columns}, isRefused) => {
		const cwd = folderWith({list: 'A\n'.repeat(frames)});
		const size = ['--width', String(columns), '--height', String(rows)];
		const {status, stdout, stderr} = await caption(
			['plan', 'list', ...size, '--effort', '0.01', '-o', 'shop.h'],
			{cwd},
		);
		expect([status, stdout]).toEqual([0, expect.stringContaining(`${bytes} bytes in all`)]);
		expect(stderr.includes('shop.h: avr-gcc refuses an array of more than 32,767 bytes')).toBe(
			isRefused,
		);
		for (const [file, ...args] of avrCompilers) {
			const built = spawnSync(file, [...args, '-mmcu=atmega2560', '-Os', ...strict, player], {cwd});
			expect(built.status !== 0, String(built.stderr)).toBe(isRefused);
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
	const symbols = runIn(cwd, 'avr-nm', '--print-size', '--radix=d', 'player');
	expect(symbols).toMatch(/0616 t shop_frames/);
	expect(symbols).toMatch(/0018 t shop_first_frame/);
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
