// Times the planner against that of an earlier commit, which it builds in a scratch folder.
import {execFileSync} from 'node:child_process';
import {mkdirSync, readFileSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';

import {range} from '../../source/core/base/numbers.js';
import {formatTextFont, parseTextFont} from '../../source/formats/fonts/text-font.js';
import {cli} from '../terminal-session.js';
import {medians, milliseconds, ratioResult, timed, type Result} from './measure.js';
import {lastReading, probeArgs, probeEnv, scratch} from './probed.js';

const earlier = '0f721c8';

function buildEarlier(): string {
	const folder = join(scratch, earlier);
	mkdirSync(folder);
	execFileSync('tar', ['-xC', folder], {
		input: execFileSync('git', ['archive', earlier], {maxBuffer: 1 << 26}),
	});
	execFileSync('npm', ['ci'], {cwd: folder, stdio: 'ignore'});
	return join(folder, 'dist/cli.js');
}

/** The lists of the outside data if CAPTION_DATA names it, else the bundled ones. */
function lists(data = process.env.CAPTION_DATA): [name: string, ...args: string[]][] {
	if (!data)
		return [
			['bus', 'bus'],
			['shop', 'shop'],
		];
	const list = (name: string, ...flags: string[]): [string, ...string[]] => [
		name,
		join(data, `playlists/${name}.txt`),
		...flags,
	];
	const contestFont = ['--font', join(data, 'fonts/contest-5x5.txt')];
	return [
		list('cities-6', ...contestFont),
		list('cities-50', ...contestFont),
		list('grocery', '--width', '224'),
	];
}

function planWith(command: string, args: string[], nodeArgs: string[] = []): number {
	return JSON.parse(
		execFileSync(process.execPath, [...nodeArgs, command, 'plan', '--loop', '--json', ...args], {
			env: probeEnv,
			encoding: 'utf8',
			maxBuffer: 1 << 26,
		}),
	).flips;
}

function longList(count: number): {time: number; memory: number} {
	const path = join(scratch, 'long.txt');
	writeFileSync(
		path,
		Array.from({length: count}, (_, index) => `Stop ${(index * 7919) % 10_007}\n`).join(''),
	);
	return {
		time: timed(() => planWith(cli, [path], probeArgs))(),
		memory: lastReading().peakMegabytes,
	};
}

const words =
	'Monday,Tuesday,Friday,Sunday,Open,Closed,Welcome,Sale,12:45,9:30,Oslo,Gate 4,Gate 12,Back soon,Open today,Lunch,Exit'.split(
		',',
	);

/** Short lists tempt the planner into proofs, which the long ones above never start. */
function shortLists(commands: string[]): Result {
	const path = join(scratch, 'short.txt');
	// The earlier commit cannot read wide forms.
	const font = join(scratch, 'plain.txt');
	const {height, glyphs} = parseTextFont(
		readFileSync(new URL('../../fonts/7-row.txt', import.meta.url), 'utf8'),
	);
	writeFileSync(font, formatTextFont({height, glyphs}));
	const [ours, theirs] = commands.map(() => ({time: 0, slowest: 0, flips: 0}));
	for (let list = 0; list < 24; list++) {
		const wordAt = (index: number) => words[(list + index * (1 + (list % 7))) % words.length];
		writeFileSync(
			path,
			range(2 + (list % 8))
				.map(wordAt)
				.join('\n'),
		);
		for (const [index, total] of [ours, theirs].entries()) {
			const time = timed(
				() => (total.flips += planWith(commands[index], [path, '--font', font])),
			)();
			total.time += time;
			total.slowest = Math.max(total.slowest, time);
		}
	}

	const what = `\`plan\` on 24 loops of 2 to 9 captions: ${ours.flips} flips against ${theirs.flips}`;
	const {measured} = ratioResult(what, ours.time, theirs.time, earlier, 1);
	return {
		what,
		measured: `${measured}; the slowest ${milliseconds(ours.slowest)}`,
		target: `the slowest under that of ${earlier}, ${milliseconds(theirs.slowest)}`,
		isMet: ours.slowest <= theirs.slowest,
	};
}

/** Captions of one and two lines on a real sign, against the same captions on one wide line. */
async function mixedLines(data = process.env.CAPTION_DATA): Promise<Result> {
	const list = data ? join(data, 'playlists/wkd-next-stop.txt') : 'routes';
	const sign = [list, '--sign', data ? 'hanover-96x16' : 'bus-front'];
	const [mixed, single] = await medians(
		5,
		timed(() => planWith(cli, sign)),
		timed(() => planWith(cli, [list, '--width', '196'])),
	);
	const flips = planWith(cli, sign);
	const best = planWith(cli, [...sign, '--effort', '30']);
	const what = `\`plan\` on one and two lines: ${flips} flips against ${best} at 30 times the effort`;
	const result = ratioResult(what, mixed, single, 'one line', 2);
	return {
		...result,
		target: `within 1%, in ${result.target}`,
		isMet: result.isMet && flips <= 1.01 * best,
	};
}

async function elasticLetters(): Promise<Result> {
	const [name, ...args] = lists().at(-1)!;
	const flips: number[] = [];
	const [elastic, even] = await medians(
		5,
		...[['--elastic'], []].map((flags, index) =>
			timed(() => (flips[index] = planWith(cli, [...args, '--even', ...flags]))),
		),
	);
	return ratioResult(
		`\`plan --even --elastic\` on ${name}: ${flips[0]} flips against ${flips[1]}`,
		elastic,
		even,
		'`--even`',
		2,
	);
}

export async function* plannerResults(): AsyncGenerator<Result> {
	const commands = [cli, buildEarlier()];
	for (const [name, ...args] of lists()) {
		const flips: number[] = [];
		const [ours, theirs] = await medians(
			5,
			...commands.map((command, index) => timed(() => (flips[index] = planWith(command, args)))),
		);
		const result = ratioResult(
			`\`plan\` on ${name}: ${flips[0]} flips against ${flips[1]}`,
			ours,
			theirs,
			earlier,
			0.33,
		);
		yield {...result, isMet: result.isMet && flips[0] <= flips[1]};
	}

	yield elasticLetters();
	yield mixedLines();
	yield shortLists(commands);
	const short = longList(1000);
	const long = longList(10_000);
	yield {
		what: '`plan` on 1,000 and 10,000 captions',
		measured: [short, long]
			.map(({time, memory}) => `${(time / 1000).toFixed(1)} s, ${memory.toFixed(0)} MB`)
			.join('; '),
		target: 'at most 12 x',
		isMet: long.time <= 12 * short.time && long.memory <= 12 * short.memory,
	};
}
