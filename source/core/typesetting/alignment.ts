// Where an ordinary sign puts a line, and how far from there a sign that holds still may put it.
import {InputError} from '../base/errors.js';
import {checkLimit} from '../base/limits.js';
import {listed, quoted} from '../base/text.js';
import type {Box} from '../dots/bitmap.js';

export const alignments = ['left', 'centred', 'right'] as const;
export type Alignment = (typeof alignments)[number];

export const alignChoices = ['free', 'left', 'centre', 'right'] as const;
export const valignChoices = ['top', 'middle', 'bottom'] as const;

export interface AlignmentRules {
	/** Keeps each line near the place that an ordinary sign with this alignment gives it. */
	readonly align?: (typeof alignChoices)[number] | 'center' | 'centred';
	/** How near, in columns. Given alone, it implies `centre`. */
	readonly drift?: number;
	/** Where a font stands in a band that is taller. The default is `middle`. */
	readonly valign?: (typeof valignChoices)[number];
}

/** The columns of the sign between which a line may start, and end. Its end is one past its last column. */
export interface EdgeLimits {
	readonly leastStart: number;
	readonly mostStart: number;
	readonly leastEnd: number;
	readonly mostEnd: number;
}

const centredDrift = 4;

function checkChoice(name: string, value: unknown, choices: readonly string[]): void {
	if (value === undefined || choices.includes(value as string)) return;
	const found = typeof value === 'string' ? `, but got ${quoted(value)}` : '';
	throw new InputError(`"${name}" needs ${listed(choices, 'or')}${found}`);
}

export function checkAlignmentRules({align, drift, valign}: AlignmentRules): void {
	if (align !== 'center' && align !== 'centred') checkChoice('align', align, alignChoices);
	checkChoice('valign', valign, valignChoices);
	if (drift !== undefined) checkLimit('drift', drift);
}

/** Undefined for lines that are free to stand anywhere. */
export function alignmentOf({align, drift}: AlignmentRules): Alignment | undefined {
	if (align === 'left' || align === 'right') return align;
	return align === 'free' || (align ?? drift) === undefined ? undefined : 'centred';
}

export function driftOf(rules: AlignmentRules): number {
	return rules.drift ?? (alignmentOf(rules) === 'centred' ? centredDrift : 0);
}

/** The margin that an ordinary sign gives a line which leaves so many columns spare. */
export function marginOf(alignment: Alignment, spare: number): number {
	return {left: 0, centred: Math.floor(spare / 2), right: spare}[alignment];
}

/** The rows that stay blank above something which leaves so many spare. */
export function rowsAbove({valign = 'middle'}: AlignmentRules, spare: number): number {
	return {top: 0, middle: Math.floor(spare / 2), bottom: spare}[valign];
}

/** For a line that is `width` columns wide at the minimum gap. */
export function edgeLimitsOf(
	rules: AlignmentRules,
	{left, columns}: Box,
	width: number,
): EdgeLimits {
	const right = left + columns;
	const inBox = {leastStart: left, mostStart: right, leastEnd: left, mostEnd: right};
	const alignment = alignmentOf(rules);
	if (!alignment) return inBox;

	const drift = driftOf(rules);
	const start = left + marginOf(alignment, columns - width);
	const end = start + width;
	return {
		...inBox,
		...(alignment !== 'right' && {
			leastStart: Math.max(left, start - drift),
			mostStart: start + drift,
		}),
		...(alignment !== 'left' && {leastEnd: end - drift, mostEnd: Math.min(right, end + drift)}),
	};
}

/** "Fewer than right" would read as "fewer than correct". */
export function alignmentLabel(alignment: Alignment): string {
	return alignment === 'centred' ? alignment : `${alignment}-aligned`;
}

/** The name of our own sign's alignment. "Centred" alone always means an ordinary sign. */
export function keptLabel(alignment: Alignment | undefined): string {
	return alignment ? `kept ${alignment}` : 'free';
}

export function alignChoiceOf(rules: AlignmentRules): (typeof alignChoices)[number] {
	const alignment = alignmentOf(rules) ?? 'free';
	return alignment === 'centred' ? 'centre' : alignment;
}
