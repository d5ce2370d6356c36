import {attempt, InputError} from '../base/errors.js';
import {
	mapTexts,
	typesetPlaylist,
	type PlaylistText,
	type TypesetPlaylist,
} from '../layout/playlist.js';
import {gapPairs, type SweepCell} from '../solver/sweep.js';
import {withSpacing} from '../typesetting/lettering.js';
import {typesetIfFits} from '../typesetting/typeset.js';
import {checkEffort, planPlaylist, type Plan} from './plan.js';
import type {PlanOptions} from './stages.js';

export interface PlaylistSweepCell extends SweepCell {
	/** Whether the flips are proved to be the fewest. */
	readonly optimal: boolean;
}

/** There are many plans to make, so each gets this share of the effort. */
const effortShare = 0.25;

interface Swept extends Pick<Plan, 'flips' | 'optimal' | 'wrongDots'> {
	/** Equal for two plans just if their captions have the same lines in the same places. */
	readonly typesetting: string;
}

function describeTypesetting({captions}: TypesetPlaylist): string {
	return JSON.stringify(
		captions.map(({lines}) =>
			lines.map(({text, fontName, top, box}) => [text, fontName, top, box.left]),
		),
	);
}

/**
 * The flips of a plan for each pair of gap limits from 0 to `upTo`, whatever the playlist's own are.
 * The playlist is typeset for each pair, since its lines and pages depend on the minimum gap.
 */
export function sweepPlans(
	playlist: PlaylistText,
	upTo: number,
	{effort = 1, reorder, onProgress}: PlanOptions = {},
): PlaylistSweepCell[] {
	checkEffort(effort);
	const pairs = gapPairs(upTo);
	mapTexts(playlist.texts, (text) => typesetIfFits(playlist.sign, playlist.lettering, text));

	const found = new Map<string, Swept>();
	// Narrow limits come first: their plans are legal under wider ones, which must not look worse.
	const narrowFirst = pairs.toSorted((a, b) => a.maxGap - a.minGap - (b.maxGap - b.minGap));
	for (const [done, {minGap, maxGap}] of narrowFirst.entries()) {
		onProgress?.(done / pairs.length);
		const lettering = withSpacing(playlist.lettering, {minGap, maxGap});
		const list = attempt(() => typesetPlaylist({...playlist, lettering}, reorder));
		if (list instanceof InputError) continue;

		const {flips, optimal, wrongDots} = planPlaylist(list, {
			effort: effort * effortShare,
			reorder,
		}).plan;
		const typesetting = describeTypesetting(list);
		// A higher minimum gap can push up the word gap, and then its plan is not legal here.
		const keepsWordGap = lettering.wordGap !== minGap;
		const narrower = [
			found.get(`${minGap}-${maxGap - 1}`),
			keepsWordGap ? found.get(`${minGap + 1}-${maxGap}`) : undefined,
		].flatMap((other) =>
			other?.typesetting === typesetting && other.wrongDots === wrongDots ? other.flips : [],
		);
		found.set(`${minGap}-${maxGap}`, {
			flips: Math.min(flips, ...narrower),
			optimal,
			wrongDots,
			typesetting,
		});
	}

	return pairs.map((pair) => {
		const {flips = null, optimal = false} = found.get(`${pair.minGap}-${pair.maxGap}`) ?? {};
		return {...pair, flips, optimal};
	});
}
