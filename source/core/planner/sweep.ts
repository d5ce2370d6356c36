import {attempt, InputError, succeeds} from '../base/errors.js';
import {checkEffort} from '../base/limits.js';
import {checkLayout} from '../layout/checks.js';
import type {TypesetLayout} from '../layout/layout.js';
import {
	mapTexts,
	pagesByText,
	typesetPlaylist,
	type PlaylistText,
	type TypesetPlaylist,
} from '../layout/playlist.js';
import {gapPairs, type SweepCell} from '../solver/sweep.js';
import type {Caption} from '../typesetting/caption.js';
import {withSpacing} from '../typesetting/lettering.js';
import {hasShrunk, sizeOfText, type TextSize} from '../typesetting/text-size.js';
import {typesetIfFits} from '../typesetting/typeset.js';
import {planPlaylist, type Plan} from './plan.js';
import {needsWholeCaptions, type PlanOptions} from './stages.js';

export interface PlaylistSweepCell extends SweepCell {
	/** Whether the flips are proved to be the fewest. */
	readonly optimal: boolean;
}

/** There are many plans to make, so each gets this share of the effort. */
const effortShare = 0.25;

interface Swept extends Pick<Plan, 'flips' | 'optimal' | 'wrongDots'> {
	/** In the order of the playlist, even if the plan has another. */
	readonly layouts: readonly TypesetLayout[];
}

function describeTypesetting({lines}: Caption): string {
	return JSON.stringify(
		lines.map(({text, fontName, fontIndex, top, box}) => [text, fontName, fontIndex, top, box]),
	);
}

/** Whether layouts that were made under other limits are legal for this list too. */
function allows({captions}: TypesetPlaylist, layouts: readonly TypesetLayout[]): boolean {
	const isLegal = (caption: Caption, layout: TypesetLayout): boolean =>
		describeTypesetting(caption) === describeTypesetting(layout.caption) &&
		succeeds(() => {
			checkLayout({...layout, caption});
		});
	return (
		captions.length === layouts.length &&
		captions.every((caption, index) => isLegal(caption, layouts[index]!))
	);
}

function textSizesOf(playlist: PlaylistText): (TextSize | undefined)[] {
	return pagesByText(playlist).map(sizeOfText);
}

function sweptPlan(list: TypesetPlaylist, options: PlanOptions): Swept {
	const {plan, layouts, flips} = planPlaylist(list, options);
	const inGivenOrder: TypesetLayout[] = [];
	for (const [position, {index = position}] of plan.steps.entries())
		inGivenOrder[index] = layouts[position]!;
	return {
		flips,
		optimal: plan.optimal,
		wrongDots: plan.wrongDots,
		layouts: inGivenOrder,
	};
}

/**
 * The flips of a plan for each pair of gap limits from 0 to `upTo`, whatever the playlist's own are.
 * The playlist is typeset for each pair, since its lines and pages depend on the minimum gap.
 */
export function sweepPlans(
	playlist: PlaylistText,
	upTo: number,
	{onProgress, ...settings}: PlanOptions = {},
): PlaylistSweepCell[] {
	const {effort = 1} = settings;
	checkEffort(effort);
	const pairs = gapPairs(upTo);
	mapTexts(playlist.texts, (text) => typesetIfFits(playlist.sign, playlist.lettering, text));

	const givenSizes = textSizesOf(playlist);
	const shrunk = new Set<string>();
	const found = new Map<string, Swept>();
	// Narrow limits come first: wider ones must not look worse than a plan that they allow.
	const narrowFirst = pairs.toSorted((a, b) => a.maxGap - a.minGap - (b.maxGap - b.minGap));
	for (const [done, {minGap, maxGap}] of narrowFirst.entries()) {
		onProgress?.(done / pairs.length);
		const lettering = withSpacing(playlist.lettering, {minGap, maxGap});
		const list = attempt(() =>
			typesetPlaylist({...playlist, lettering}, needsWholeCaptions(settings)),
		);
		if (list instanceof InputError) continue;

		if (hasShrunk(givenSizes, textSizesOf({...playlist, lettering})))
			shrunk.add(`${minGap}-${maxGap}`);
		let best = sweptPlan(list, {...settings, effort: effort * effortShare});
		for (const key of [`${minGap}-${maxGap - 1}`, `${minGap + 1}-${maxGap}`]) {
			const other = found.get(key);
			const isBetter = other && other.flips < best.flips && other.wrongDots === best.wrongDots;
			if (isBetter && allows(list, other.layouts)) best = {...other, optimal: false};
		}

		found.set(`${minGap}-${maxGap}`, best);
	}

	return pairs.map((pair) => {
		const key = `${pair.minGap}-${pair.maxGap}`;
		const {flips = null, optimal = false} = found.get(key) ?? {};
		return {...pair, flips, optimal, ...(shrunk.has(key) && {smallerText: true})};
	});
}
