import {atCaption, checkAll} from '../base/errors.js';
import {spareColumns} from '../layout/layout.js';
import {defaultSweepLimit, gapPairs, type SweepCell} from '../solver/sweep.js';
import {glyphsOf} from '../typesetting/characters.js';
import {checkEffort, plan, type Plan} from './plan.js';
import type {Playlist} from './playlist.js';
import type {PlanOptions} from './stages.js';

export interface PlaylistSweepCell extends SweepCell {
	/** Whether the flips are proved to be the fewest. */
	readonly optimal: boolean;
}

/** There are many plans to make, so each gets this share of the effort. */
const effortShare = 0.25;

/** The flips of a plan for each pair of gap limits from 0 to `upTo`, whatever the playlist's own are. */
export function sweepPlaylist(
	playlist: Playlist,
	upTo = defaultSweepLimit,
	{effort = 1, reorder, onProgress}: PlanOptions = {},
): {cells: PlaylistSweepCell[]} {
	checkEffort(effort);
	const pairs = gapPairs(upTo);
	const glyphs = checkAll(playlist.captions, (text, index) =>
		atCaption({source: `caption ${index + 1}`}, text, () => glyphsOf(playlist.font, text)),
	);
	const found = new Map<string, Plan>();
	// Narrow limits come first: their plans are legal under wider ones, which must not look worse.
	for (const [done, {minGap, maxGap}] of pairs
		.toSorted((a, b) => a.maxGap - a.minGap - (b.maxGap - b.minGap))
		.entries()) {
		onProgress?.(done / pairs.length);
		if (glyphs.some((caption) => spareColumns(caption, playlist.columns, minGap) < 0)) continue;

		const wordGap = playlist.wordGap === undefined ? undefined : Math.max(minGap, playlist.wordGap);
		const own = plan(
			{...playlist, minGap, maxGap, wordGap},
			{effort: effort * effortShare, reorder},
		);
		const narrower = [
			found.get(`${minGap}-${maxGap - 1}`),
			wordGap === minGap ? undefined : found.get(`${minGap + 1}-${maxGap}`),
		];
		const better = narrower.filter(
			(other) => other && other.wrongDots === own.wrongDots && other.flips < own.flips,
		);
		found.set(`${minGap}-${maxGap}`, {
			...own,
			steps: [],
			flips: Math.min(own.flips, ...better.map((other) => other!.flips)),
		});
	}

	return {
		cells: pairs.map((pair) => {
			const {flips = null, optimal = false} = found.get(`${pair.minGap}-${pair.maxGap}`) ?? {};
			return {...pair, flips, optimal};
		}),
	};
}
