// How close plans of long captions come to the best known. The search was not tuned on these lists.
import {readFileSync} from 'node:fs';
import {createRequire} from 'node:module';
import {parseFont, plan} from '../../dist/index.js';
import {rotated} from '../../source/core/base/lists.js';
import {range, sum} from '../../source/core/base/numbers.js';
import type {Result} from './measure.js';

const font = parseFont(readFileSync(new URL('../../fonts/7-row.txt', import.meta.url)));

/** The Apache licence in captions of 16 to 30 characters. It is ordinary prose, and does not change. */
function phrases(): string[] {
	const path = createRequire(import.meta.url).resolve('typescript/LICENSE.txt');
	const words = readFileSync(path, 'utf8').match(/[A-Za-z][A-Za-z,.]*/g)!;
	const captions: string[] = [];
	let caption = '';
	for (const word of words.slice(400)) {
		caption = `${caption} ${word}`.trim();
		if (caption.length > 30) caption = word;
		else if (caption.length >= 16 + ((captions.length * 7) % 13)) {
			captions.push(caption);
			caption = '';
		}
	}

	return captions;
}

const percent = (share: number): string => `${(100 * share).toFixed(2)}%`;

export function longCaptionResults(): Result[] {
	const unused = phrases();
	const lists = [12, 20, 30, 50].map((count) => {
		const playlist = {font, columns: 196, minGap: 1, maxGap: 2, loop: true};
		const captions = unused.splice(0, count);
		const flipsAt = (effort: number, seed: number, steps = 0): number =>
			plan({...playlist, captions: rotated(captions, steps)}, {effort, seed}).flips;
		const bySeed = range(8).map((seed) => flipsAt(1, seed));
		const byRotation = range(4).map((quarter) => flipsAt(1, 0, (quarter * count) >> 2));
		const best = Math.min(...bySeed, flipsAt(20, 8), flipsAt(20, 9));
		const spread = (totals: number[]): number => (Math.max(...totals) - Math.min(...totals)) / best;
		return {
			excess: sum(bySeed) / bySeed.length / best - 1,
			seeds: spread(bySeed),
			rotations: spread(byRotation),
		};
	});

	const result = (what: string, key: keyof (typeof lists)[0]): Result => {
		const shares = lists.map((list) => list[key]);
		const mean = sum(shares) / shares.length;
		return {
			what,
			measured: `${shares.map(percent).join(', ')}; mean ${percent(mean)}`,
			target: '0.5%',
			isMet: mean <= 0.005,
		};
	};

	return [
		result('`plan` on 12, 20, 30 and 50 long captions: above the best known', 'excess'),
		result('The same: the range of 4 rotations', 'rotations'),
		result('The same: the range of 8 seeds', 'seeds'),
	];
}
