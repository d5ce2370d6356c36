// Flips, savings and fonts as words, for the screen, the reports and the GIF.

import {counted, grouped, listed} from '../core/base/text.js';
import type {FlipCount} from '../core/dots/bitmap.js';
import type {Font} from '../core/fonts/font.js';
import type {PlanResult} from '../core/planner/plan.js';
import {baselineNames, type Baselines, type BestFixed} from '../core/savings/baselines.js';
import type {Ordinary} from '../core/savings/ordinary.js';
import {alignmentLabel} from '../core/typesetting/alignment.js';
import type {Tone} from './palette.js';
import type {Piece} from './pieces.js';

export function savingTone(flips: number, baseline: number): Tone {
	return flips < baseline ? 'good' : flips > baseline ? 'bad' : 'faint';
}

export function wrongDotsPiece(count: number): Piece {
	return count > 0 ? [counted(count, 'wrong dot'), 'bad'] : ['no wrong dots', 'good'];
}

/** "(27 on, 34 off)" */
export function describeTurns({turnedOn, turnedOff}: FlipCount): string {
	return `(${grouped(turnedOn)} on, ${grouped(turnedOff)} off)`;
}

export function baselineLabel(name: keyof Baselines): string {
	return name === 'redraw' ? name : alignmentLabel(name);
}

/** Such as "centred". A sign whose lines differ in their alignment is just "ordinary". */
export function ordinaryLabel({alignments: used, fallback}: Ordinary): string {
	return used.length > 1 ? 'ordinary' : alignmentLabel(used[0] ?? fallback);
}

/** An owner who asked for an alignment should hear if plain text in another one beats our layouts. */
export function describeCheaperFixed(
	flips: number,
	{isGiven}: Ordinary,
	fixed: BestFixed,
): string | undefined {
	if (!isGiven || fixed.flips >= flips) return undefined;
	return `Plain ${alignmentLabel(fixed.alignment)} text would take fewer flips still: ${grouped(fixed.flips)}.`;
}

interface Comparison {
	readonly outcome: 'fewer' | 'more' | 'same';
	/** Such as "47%". Against a baseline of no flips there is no per cent, so it is a count. */
	readonly amount: string;
}

/** Rounding never flatters: from one decimal place, a saving goes down and a loss goes up. */
export function compareFlips(flips: number, baseline: number): Comparison {
	if (flips === baseline) return {outcome: 'same', amount: '0%'};
	if (baseline === 0) return {outcome: 'more', amount: grouped(flips)};

	const tenths = Math.round((Math.abs(baseline - flips) * 1000) / baseline);
	if (flips > baseline) {
		return {outcome: 'more', amount: `${grouped(Math.max(1, Math.ceil(tenths / 10)))}%`};
	}

	const percent = Math.min(Math.floor(tenths / 10), flips === 0 ? 100 : 99);
	return {outcome: 'fewer', amount: percent === 0 ? '<1%' : `${percent}%`};
}

/** "47% fewer than centred", or without a name, "47% fewer". */
export function describeSaving(flips: number, baseline: number, baselineName?: string): string {
	const {outcome, amount} = compareFlips(flips, baseline);
	const [words, link] = outcome === 'same' ? ['the same', 'as'] : [`${amount} ${outcome}`, 'than'];
	return baselineName === undefined ? words : `${words} ${link} ${baselineName}`;
}

/** What a plan's flips are counted over. */
export function lapName({counting}: PlanResult, isLoop: boolean): string {
	if (counting.isAnyOrder) return 'a lap in any order';
	return isLoop ? 'a lap' : 'in all';
}

/** What a plan's saving depends on, and what any order gives. Undefined where no other order is possible. */
export function describeOrder({
	plan: {anyOrder, forAnyOrder},
	ordinaryInAnyOrder,
}: PlanResult): string | undefined {
	if (!anyOrder || !ordinaryInAnyOrder) return undefined;
	const saving = describeSaving(
		anyOrder.flips,
		anyOrder.ordinaryFlips,
		`${ordinaryLabel(ordinaryInAnyOrder)} text`,
	);
	const count = `${counted(anyOrder.flips, 'flip')} a lap, ${saving}`;
	return forAnyOrder
		? `The saving holds in any order, on average: ${count}.`
		: `The saving holds only in this order; in any order these layouts take ${count}.`;
}

/** "6 fewer" or "4 more", for one change, where a per cent would say too much. */
export function describeDifference(flips: number, baseline: number): string {
	if (flips === baseline) return 'the same';
	return `${grouped(Math.abs(flips - baseline))} ${flips < baseline ? 'fewer' : 'more'}`;
}

/** Flips by name. The first is ours, and is compared with each of the others. */
export type Tally = readonly (readonly [name: string, flips: number])[];

export function tallyOf(
	name: string,
	flips: number,
	baselines: Baselines,
	ordinary: Ordinary,
): Tally {
	return [
		[name, flips],
		...(ordinary.alignments.length > 1 ? [[ordinaryLabel(ordinary), ordinary.flips] as const] : []),
		...baselineNames.map((baseline) => [baselineLabel(baseline), baselines[baseline]] as const),
	];
}

export function withoutFolders(path: string): string {
	return path.replace(/.*[/\\]/s, '');
}

/** The fonts' names, without their folders. */
export function fontLabel(fonts: readonly Pick<Font, 'name'>[]): string {
	return fonts.map(({name = ''}) => withoutFolders(name)).join(', ');
}

const mostNamed = 8;

export function describeStandIns(found: ReadonlyMap<string, string>): string | undefined {
	if (found.size === 0) return undefined;
	const names = [...found]
		.slice(0, mostNamed)
		.map(([character, standIn]) => `${character} as ${standIn}`);
	if (found.size > mostNamed) names.push(`${found.size - mostNamed} more`);
	return `the font lacks some characters, so it shows ${listed(names, 'and')}`;
}
