// Times `caption plan`, as whole processes.
import {execFileSync} from 'node:child_process';
import {readFileSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import process from 'node:process';
import {grouped} from '../../source/core/base/text.js';
import {typesetPlaylist} from '../../source/core/layout/playlist.js';
import {inAnyOrder} from '../../source/core/savings/counting.js';
import {ordinaryOf, ordinaryRun} from '../../source/core/savings/ordinary.js';
import {parseFont} from '../../source/formats/files/fonts.js';
import {setupOf} from '../../source/library/arguments.js';
import {cli} from '../terminal-session.js';
import {medians, milliseconds, timed, type Result} from './measure.js';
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

const seconds = (time: number): string => `${(time / 1000).toFixed(1)} s`;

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

/** What a plan counts for its `anyOrder`, on the default sign. It runs once, as in a plan, so its code is cold. */
function timeToCountAnyOrder(path: string): number {
	const font = parseFont(readFileSync(new URL('../../fonts/7-row.txt', import.meta.url)));
	const list = typesetPlaylist({
		...setupOf({font, columns: 84, minGap: 1, maxGap: 2}),
		texts: readFileSync(path, 'utf8').trim().split('\n'),
	});
	// Centred layouts stand in for the planned ones, and light as many dots.
	const ours = ordinaryRun(list, 'centred');
	return timed(() => [ordinaryOf(list, inAnyOrder), inAnyOrder.flipsOf(ours)])();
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

		const counting = timeToCountAnyOrder(path);
		yield {
			what: `Counting \`anyOrder\` for ${grouped(count)} captions`,
			measured: `${((100 * counting) / inOrder).toFixed(1)}% of the plan in order (${milliseconds(counting)})`,
			target: 'under 5%',
			isMet: counting < 0.05 * inOrder,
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
