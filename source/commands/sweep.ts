import process from 'node:process';
import {at} from '../core/errors.js';
import {glyphsOf} from '../core/font.js';
import {largest, range} from '../core/numbers.js';
import {defaultSweepLimit, sweep} from '../core/sweep.js';
import {heatMapLines} from '../display/heat-map.js';
import {span} from '../display/line.js';
import {styles} from '../display/palette.js';
import type {Run} from './catalogue.js';
import {toJson} from './output.js';
import {print} from './report.js';
import {flagPlace, loadDraft} from './settings.js';
import {UsageError} from './usage-error.js';

export const run: Run = async ([path], flags) => {
	if (path === undefined && flags.to === undefined) {
		throw new UsageError('name a problem, as in "caption sweep sample", or give --to TEXT');
	}

	const {problem, places} = await loadDraft(path, flags);
	const {upTo = defaultSweepLimit} = flags;
	at(places.to, () => glyphsOf(problem.font, problem.to));
	const {cells} = at(flagPlace('upTo'), () => sweep(problem, upTo));
	if (flags.json) {
		process.stdout.write(toJson({cells}));
		return;
	}

	const gaps = range(upTo + 1);
	const grid = gaps.map((): (number | null)[] => []);
	for (const {minGap, maxGap, flips} of cells) grid[minGap]![maxGap] = flips;
	const digits = String(Math.max(100, upTo, largest(cells.map(({flips}) => flips ?? 0)))).length;
	print([
		[
			span('Fewest flips for each pair of gap limits', styles.strong),
			span(' (× does not fit)', styles.faint),
		],
		...heatMapLines({
			minGaps: gaps,
			maxGaps: gaps,
			flipsAt: (minGap, maxGap) => grid[minGap]![maxGap],
			digits,
		}),
	]);
};
