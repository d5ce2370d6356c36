// Real outages between the built command and ser2net. Each runs in a network namespace that this test
// makes and removes, and a cable between the two is all the network that they have.
import {execFileSync, spawnSync} from 'node:child_process';
import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import {setTimeout as sleep} from 'node:timers/promises';
import {beforeEach, expect, onTestFinished, test} from 'vitest';
import {folderWith} from '../support/command.js';
import {startConverter, systemEnv} from '../support/converter.js';
import {eventually, pictureOf, startDrive} from '../support/signs.js';

const names = {
	computer: `caption-${process.pid}-computer`,
	converter: `caption-${process.pid}-converter`,
};
const inside = (name) => ['ip', 'netns', 'exec', name];
const run = ([file, ...args], input) => execFileSync(file, args, {env: systemEnv, input});
const ip = (line) => run(['ip', ...line.split(' ')]);

beforeEach(({skip}) => {
	const {status} = spawnSync('ip', ['netns', 'add', names.computer], {env: systemEnv});
	if (status !== 0) {
		console.warn(
			'The outage tests are skipped: they need iproute2, nftables and the right to make network namespaces.',
		);
		skip();
	}

	ip(`netns add ${names.converter}`);
	onTestFinished(() => Object.values(names).forEach((name) => ip(`netns delete ${name}`)));
	ip(`-n ${names.computer} link add cable type veth peer name cable netns ${names.converter}`);
	for (const [index, name] of Object.values(names).entries()) {
		ip(`-n ${name} address add 192.0.2.${index + 1}/24 dev cable`);
		ip(`-n ${name} link set cable up`);
	}
});

/** Packets are dropped without a word, as when a switch between the two loses power. */
function cut() {
	const rules = 'table ip cut { chain in { type filter hook input priority 0; policy drop; }; }';
	for (const name of Object.values(names)) run([...inside(name), 'nft', '-f', '-'], rules);
}

function mend() {
	for (const name of Object.values(names)) run([...inside(name), 'nft', 'flush', 'ruleset']);
}

/** At Hanover's usual speed a frame takes 0.4 s, which leaves time for a cut in the middle of it. */
async function startFeed(flags = [], startTime = '2027-01-05T12:00:00Z') {
	const converter = await startConverter('192.0.2.2', 7001, inside(names.converter));
	const home = folderWith();
	const started = Date.now();
	const feed = startDrive(
		[...converter.flags, '--state', 'state', '--quiet-hours', '22:00-07:00', ...flags, '-'],
		{
			home,
			prefix: inside(names.computer),
			nodeArgs: ['--import', new URL('../support/shifted-clock.js', import.meta.url).href],
			env: {...systemEnv, TZ: 'UTC', START_TIME: startTime, REAL_TIME: String(started)},
		},
	);
	return {
		converter,
		feed,
		untilSecond: (second) => sleep(started + 1000 * second - Date.now()),
		async show(text) {
			feed.stdin.write(`${text}\n`);
			await eventually(() => expect(feed.texts().at(-1)).toBe(text));
		},
		/** Cuts the network once the frame has reached the converter, and before its close can. */
		async cutDuring(text) {
			const {length} = converter.bytes();
			feed.stdin.write(`${text}\n`);
			await eventually(() => expect(converter.bytes().length).toBeGreaterThan(length));
			cut();
		},
		expectState: (text) =>
			eventually(() => {
				const {dots} = JSON.parse(readFileSync(join(home, 'state'), 'utf8'));
				expect(feed.texts().at(-1)).toBe(text);
				expect([dots, dots]).toEqual([
					converter.pictures().at(-1),
					pictureOf(feed.changes().at(-1)),
				]);
			}),
	};
}

const slowly = ['--baud', '1200'];

test('a cut during a frame is reported, and the sign catches up', async () => {
	const {feed, show, cutDuring, expectState} = await startFeed(slowly);
	await show('Open');
	await cutDuring('Closed');
	await eventually(() =>
		expect(feed.stderr).toContain('the link is lost (the frame was not confirmed'),
	);
	expect(feed.texts()).toEqual(['Open']);
	mend();
	await expectState('Closed');
	await show('Open');
	await expectState('Open');
});

test('a frame sent into an outage arrives after the converter has restarted', async () => {
	const {converter, feed, show, expectState} = await startFeed();
	await show('Open');
	cut();
	feed.stdin.write('Closed\n');
	await eventually(() => expect(feed.stderr).toContain('the link is lost'));
	await converter.stop();
	await converter.start();
	await expectState('Open');
	mend();
	await expectState('Closed');
	expect(converter.pictures()).toHaveLength(2);
});

test('after a cut as the quiet hours begin, a clock still clears the sign, and sends nothing else', async () => {
	const {converter, feed, untilSecond, expectState} = await startFeed(
		['--clock'],
		'2027-01-05T21:59:55Z',
	);
	await expectState('21:59');
	cut();
	feed.stdin.write('Late\n');
	await eventually(() => expect(feed.stderr).toContain('the link is lost'));
	await untilSecond(14);
	mend();
	await expectState('');
	expect(converter.pictures()).toHaveLength(2);
});

test('a frame that is confirmed only in the quiet hours is remembered, and not sent again', async () => {
	const {converter, feed, show, cutDuring, expectState} = await startFeed(
		slowly,
		'2027-01-05T21:59:53Z',
	);
	await show('Open');
	await cutDuring('Closed');
	await eventually(() => expect(feed.stderr).toContain('the link is lost'));
	mend();
	await expectState('Closed');
	expect(converter.pictures()).toHaveLength(2);
});
