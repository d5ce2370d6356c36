// Times `caption plan`, as whole processes.
import {execFileSync} from 'node:child_process';
import {writeFileSync} from 'node:fs';
import {join} from 'node:path';
import process from 'node:process';
import {grouped} from '../../source/core/base/text.js';
import {cli} from '../terminal-session.js';
import {medians, timed, type Result} from './measure.js';
import {lastReading, probeArgs, probeEnv, scratch} from './probed.js';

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

function planWith(args: string[], nodeArgs: string[] = []): number {
	return JSON.parse(
		execFileSync(process.execPath, [...nodeArgs, cli, 'plan', '--loop', '--json', ...args], {
			env: probeEnv,
			encoding: 'utf8',
			maxBuffer: 1 << 26,
		}),
	).flips;
}

function stopsFile(count: number): string {
	const path = join(scratch, 'long.txt');
	writeFileSync(
		path,
		Array.from({length: count}, (_, index) => `Stop ${(index * 7919) % 10_007}\n`).join(''),
	);
	return path;
}

function longList(count: number): {time: number; memory: number} {
	const path = stopsFile(count);
	return {
		time: timed(() => planWith([path], probeArgs))(),
		memory: lastReading().peakMegabytes,
	};
}

const seconds = (milliseconds: number): string => `${(milliseconds / 1000).toFixed(1)} s`;

export async function* plannerResults(): AsyncGenerator<Result> {
	for (const [name, ...args] of lists()) {
		const [plain, elastic] = await medians(
			3,
			timed(() => planWith(args)),
			timed(() => planWith([...args, '--even', '--elastic'])),
		);
		yield {
			what: `\`plan\` on ${name}`,
			measured: `${seconds(plain)} for ${grouped(planWith(args))} flips; ${seconds(elastic)} with \`--even --elastic\``,
		};
	}
}

export async function* anyOrderResults(): AsyncGenerator<Result> {
	for (const count of [50, 5000]) {
		const path = stopsFile(count);
		const [inOrder, anyOrder] = await medians(
			count < 100 ? 5 : 1,
			timed(() => planWith([path])),
			timed(() => planWith([path, '--any-order'])),
		);
		yield {
			what: `\`plan --any-order\` on ${grouped(count)} captions`,
			measured: `${seconds(anyOrder)}, against ${seconds(inOrder)} in order`,
			target: 'at most 1.5 x',
			isMet: anyOrder <= 1.5 * inOrder,
		};
	}
}

export function* longListResults(): Generator<Result> {
	const short = longList(1000);
	const long = longList(10_000);
	yield {
		what: '`plan` on 1,000 and 10,000 captions',
		measured: [short, long]
			.map(({time, memory}) => `${seconds(time)}, ${memory.toFixed(0)} MB`)
			.join('; '),
		target: 'at most 12 x',
		isMet: long.time <= 12 * short.time && long.memory <= 12 * short.memory,
	};
}
