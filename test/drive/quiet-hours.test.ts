// The cases in which the quiet hours begin in the middle of something.
import {join} from 'node:path';
import {expect, test} from 'vitest';
import {captionOnScreen, folderWith} from '../support/command.js';
import {driveAt} from '../support/fake-time.js';
import {fakeSigns} from '../support/signs.js';

const quietHours = '22:00-22:05';
const justBefore = '2027-01-05T21:59:57Z';
const until = '! these are the quiet hours, until 22:05, so';

test('a clock clears on time, even while a line has its turn', async () => {
	const run = await driveAt(justBefore, '-', {clock: true, quietHours});
	run.stdin.write('Lunch\n');
	expect(await run.wait(60)).toEqual(['21:59:57 Lunch', '22:00:00 ']);
});

test.each([undefined, '-'])(
	'with the source %s, a clock clears once its link is back',
	async (path) => {
		const run = await driveAt('2027-01-05T21:59:55Z', path, {
			clock: true,
			clockFormat: '%M:%S',
			quietHours,
			hasLink: true,
		});
		await run.wait(1.5);
		run.isLinkDown = true;
		expect(await run.wait(6)).toEqual([]);
		run.isLinkDown = false;
		run.stdin.end();
		expect(await run.wait(10)).toEqual(['22:00:03 ']);
		expect(run.hasEnded).toBe(path === '-');
	},
);

test.each([{}, {latest: true}])(
	'a feed with %j whose link is down as they begin keeps only its newest line',
	async (flags) => {
		const run = await driveAt(justBefore, '-', {...flags, quietHours, hasLink: true});
		run.isLinkDown = true;
		run.stdin.write('One\n');
		await run.wait(10);
		run.isLinkDown = false;
		run.stdin.write('Two\nThree\n');
		expect(await run.wait(320)).toEqual([expect.stringMatching(/^22:05:0. Three$/)]);
	},
);

test.each(['feed', 'playlist'])(
	'a caption of a %s that its link held up is shown after them',
	async (source) => {
		const path = source === 'feed' ? '-' : join(folderWith({list: 'One'}), 'list');
		const run = await driveAt('2027-01-05T21:59:50Z', path, {
			quietHours,
			hasLink: true,
			loop: source !== 'feed',
			dwell: 8,
		});
		await run.wait(7);
		run.isLinkDown = true;
		run.stdin.write('One\n');
		await run.wait(10);
		run.isLinkDown = false;
		expect(await run.wait(298)).toEqual([expect.stringMatching(/^22:05:0. One$/)]);
	},
);

test('a line that they cut short gets a notice, and starts again after them', async () => {
	const run = await driveAt(justBefore, '-', {quietHours});
	run.stdin.write('Kettle boiled again\n');
	expect(await run.wait(305)).toEqual([
		'21:59:57 Kettle',
		`22:00:00 ${until} the sign stays on page 1 of 3`,
		'22:05:00 Kettle',
	]);
});

test.each(['playlist', 'test pattern'])(
	'a %s that starts in them says until when',
	async (source) => {
		const path = source === 'playlist' ? join(folderWith({list: 'A\nB'}), 'list') : undefined;
		const run = await driveAt('2027-01-05T22:01:00Z', path, {
			quietHours,
			loop: true,
			testPattern: !path,
		});
		expect(await run.wait(200)).toEqual([`22:01:00 ${until} nothing is sent before then`]);
	},
);

test.each([[[]], [['play', '--effort', '0.01']]])(
	'%j says that it does not keep them',
	async (args) => {
		const {port} = await fakeSigns.tcp();
		const cwd = folderWith({
			'my.json': JSON.stringify({protocol: 'hanover', port, quietHours, state: 'state'}),
		});
		const session = captionOnScreen([...args, '--sign', 'my.json'], {cwd});
		await session.waitFor(/even in its quiet hours, 22:00 to 22:05[^]*quit/);
	},
);
