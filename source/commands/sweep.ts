import process from 'node:process';
import type {Run} from '../command-line/catalogue.js';
import {UsageError} from '../command-line/usage-error.js';
import {at} from '../core/errors.js';
import {glyphsOf} from '../core/font.js';
import {defaultSweepLimit, sweep} from '../core/sweep.js';
import {toJson} from '../formats/json.js';
import {loadDraft} from '../settings/problem.js';
import {flagPlace} from '../settings/values.js';
import {loadWithInk} from '../terminal/load-ink.js';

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

	const {showSweep} = await loadWithInk(() => import('../reports/sweep.js'));
	showSweep(cells, upTo);
};
