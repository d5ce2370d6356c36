import {writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {describe, expect, test, vi} from 'vitest';
import {parseQuietHours} from '../../source/drive/quiet-hours.js';
import {folderWith} from '../support/command.js';
import {driveAt} from '../support/fake-time.js';

const noon = '2027-01-05T12:00:00Z';

describe('pages', () => {
	test('the last stays as long as the others, and they repeat while the feed waits', async () => {
		const run = await driveAt(noon, '-');
		run.stdin.write('Kettle boiled\nDoor\nLaundry done\n');
		expect(await run.wait(22)).toEqual([
			'12:00:00 Kettle',
			'12:00:05 boiled',
			'12:00:10 Door',
			'12:00:10 Laundry',
			'12:00:15 done',
			'12:00:20 Laundry',
		]);
		run.stdin.write('Open\n');
		expect(await run.wait(60)).toEqual(['12:00:25 Open']);
	});

	test.each([
		[
			0,
			[
				'12:00:00 Kettle',
				'12:00:00 boiled',
				'12:00:05 Kettle',
				'12:00:10 boiled',
				'12:00:15 Kettle',
			],
		],
		[8, ['12:00:00 Kettle', '12:00:08 boiled', '12:00:16 Kettle']],
	])('--to --loop with a dwell of %i repeats them', async (dwell, log) => {
		expect(
			await (await driveAt(noon, undefined, {to: 'Kettle boiled', loop: true, dwell})).wait(17),
		).toEqual(log);
	});

	test.each(['to', 'feed', 'playlist'])(
		'a run of a %s that ends on a later page says so',
		async (source) => {
			const list = join(folderWith({list: 'Kettle boiled'}), 'list');
			const run = await driveAt(
				noon,
				{feed: '-', playlist: list}[source],
				source === 'to' ? {to: 'Kettle boiled'} : {},
			);
			run.stdin.end('Kettle boiled');
			expect((await run.wait(6)).slice(1)).toEqual([
				'12:00:05 boiled',
				expect.stringContaining('12:00:05 ! the sign is left on page 2 of 2, "boiled"'),
			]);
		},
	);
});

describe('the clock', () => {
	test('follows daylight saving and a corrected time, whatever the dwell', async () => {
		const run = await driveAt(
			'2027-03-28T00:59:30Z',
			undefined,
			{clock: true, dwell: 600},
			'Europe/Warsaw',
		);
		expect(await run.wait(40)).toEqual(['00:59:30 01:59', '01:00:00 03:00']);
		vi.setSystemTime('2027-03-27T11:34:20Z');
		expect(await run.wait(55)).toEqual(['11:35:10 12:35']);
	});

	test('ticks each second only if it shows seconds', async () => {
		const run = await driveAt(noon, undefined, {clock: true, clockFormat: '%M:%S'});
		expect(await run.wait(2.5)).toEqual(['12:00:00 00:00', '12:00:01 00:01', '12:00:02 00:02']);
	});

	test('shows whenever no line does, and ends with the input', async () => {
		const run = await driveAt(noon, '-', {clock: true});
		expect(await run.wait(40)).toEqual(['12:00:00 12:00']);
		run.stdin.write('Lunch\n');
		expect(await run.wait(90)).toEqual(['12:00:40 Lunch', '12:01:10 12:01', '12:02:00 12:02']);
		run.stdin.write('Kettle boiled\n');
		expect((await run.wait(35)).slice(-3)).toEqual([
			'12:02:30 Kettle',
			'12:02:35 boiled',
			'12:02:40 12:02',
		]);
		run.stdin.end('Bye\n');
		expect(await run.wait(1)).toEqual(['12:02:45 Bye']);
		expect(run.hasEnded).toBe(true);
	});
});

describe('in the quiet hours', () => {
	const quietHours = '22:00-07:00';
	const evening = '2027-01-05T21:58:30Z';
	const night = '2027-01-05T23:00:00Z';
	const hours = 3600;

	test('a clock clears, and starts again in the morning', async () => {
		const run = await driveAt(evening, undefined, {clock: true, quietHours});
		expect(await run.wait(9 * hours + 100)).toEqual([
			'21:58:30 21:58',
			'21:59:00 21:59',
			'22:00:00 ',
			'07:00:00 07:00',
		]);
	});

	test('a feed keeps its newest line for the morning, and then every line again', async () => {
		const run = await driveAt(evening, '-', {quietHours});
		run.stdin.write('Open\n');
		expect(await run.wait(100)).toEqual(['21:58:30 Open']);
		run.stdin.write('One\nTwo\n');
		expect(await run.wait(hours)).toEqual([]);
		run.stdin.write('Three\n');
		expect(await run.wait(8 * hours)).toEqual(['07:00:00 Three']);
		run.stdin.write('A\nB\n');
		expect(await run.wait(1)).toEqual(['07:00:10 A', '07:00:10 B']);
	});

	test('a feed that has ended says that it waits', async () => {
		const run = await driveAt(night, '-', {quietHours});
		run.stdin.end('One\nTwo\n');
		expect(await run.wait(9 * hours)).toEqual([
			'23:00:00 ! these are the quiet hours, until 07:00, so the newest line waits',
			'07:00:00 Two',
		]);
	});

	test.each([{to: 'Hi'}, {testPattern: true}])('%j sends nothing, and says so', async (flags) => {
		const run = await driveAt(night, undefined, {...flags, quietHours});
		expect(await run.wait(1)).toEqual([
			'23:00:00 ! these are the quiet hours, until 07:00, so nothing is sent',
		]);
		expect(run.hasEnded).toBe(true);
	});

	test('a playlist pauses', async () => {
		const run = await driveAt(evening, join(folderWith({list: 'A\nB'}), 'list'), {
			loop: true,
			dwell: 60,
			quietHours: '22-22:05',
		});
		expect(await run.wait(400)).toEqual(['21:58:30 A', '21:59:30 B', '22:05:00 A']);
	});

	test.each(['22:00', '25:00-07:00', '7:5-8', '7-7', '0-24', 'late-early'])(
		'%j is refused',
		(text) => {
			expect(() => parseQuietHours(text)).toThrow(/expected hours such as|at the same time/);
		},
	);
});

test('a looping playlist takes up an edit at the end of its lap, and outlives a bad one', async () => {
	const list = join(folderWith({list: 'A\nB'}), 'list');
	const run = await driveAt(noon, list, {loop: true, effort: 0.01});
	const textsAfter = async (seconds) => (await run.wait(seconds)).map((entry) => entry.slice(9));
	expect(await textsAfter(1)).toEqual(['A']);
	writeFileSync(list, 'One\nTwo');
	expect(await textsAfter(15)).toEqual(['B', 'One', 'Two']);
	writeFileSync(list, 'One\n日\n本');
	expect(await textsAfter(20)).toEqual([
		expect.stringMatching(/^! .*list:2: .*; the old list goes on$/),
		'One',
		'Two',
		'One',
		'Two',
	]);
	writeFileSync(list, 'C');
	expect(await textsAfter(5)).toEqual(['C']);
});
