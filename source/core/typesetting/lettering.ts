// The settings for the text on a sign.
import {InputError} from '../base/errors.js';
import {checkLimit, limits} from '../base/limits.js';
import type {Sign} from '../dots/sign.js';
import type {Font} from '../fonts/font.js';
import {checkAlignmentRules, type Alignment, type AlignmentRules} from './alignment.js';

/** What the solver must obey on one line. Every field reaches it through `Line.rules`. */
export interface SpacingRules extends AlignmentRules {
	readonly minGap: number;
	readonly maxGap: number;
	/** The most columns in the gap after a space. By default `maxGap`. */
	readonly wordGap?: number;
	/** Whether a letter may be drawn one column wider. */
	readonly elastic?: boolean;
}

/** The rules of one line. */
export interface LineRules extends SpacingRules {
	/** Set in a zone whose alignment does not follow that of the sign. */
	readonly zoneAlignment?: Alignment;
}

/** Some of the rules, as flags give them. `even` stands for the limits of `evenGaps`. */
export interface SpacingChoices extends Partial<SpacingRules> {
	readonly even?: boolean;
}

export interface Lettering extends LineRules {
	/** In order of preference. */
	readonly fonts: readonly Font[];
	/** The most lines that a caption may take. */
	readonly lines: number;
	readonly zones?: readonly Zone[];
	/** Only for reading stored spacings: see earlier-breaks.ts. */
	readonly hasEarlierBreaks?: boolean;
}

/** A part of the sign with a text of its own. What it leaves unset is as on the whole sign. */
export interface Zone extends SpacingChoices, Partial<Pick<Lettering, 'fonts' | 'lines'>> {
	/** 0 by default. */
	readonly left?: number;
	readonly top?: number;
	/** The rest of the sign by default. */
	readonly width?: number;
	readonly height?: number;
}

/** Limits that keep letters even, and leave whole words free to move. */
export function evenGaps(
	minGap: number,
): Required<Pick<SpacingRules, 'minGap' | 'maxGap' | 'wordGap'>> {
	return {minGap, maxGap: minGap, wordGap: Math.min(minGap + 4, limits.gap.max)};
}

export function hasEvenLetters({minGap, maxGap, wordGap = 0}: SpacingRules): boolean {
	return maxGap === minGap && wordGap > maxGap;
}

/** The gap limits after `even` is set. When even letters are turned off, a gap may vary by one column. */
function gapsAfter(
	rules: SpacingRules,
	even: boolean | undefined,
	minGap: number,
): Pick<SpacingRules, 'maxGap' | 'wordGap'> {
	if (even) return evenGaps(minGap);
	return even === false && hasEvenLetters(rules)
		? {maxGap: Math.min(minGap + 1, limits.gap.max)}
		: rules;
}

/** Applies some choices to the rules. If only one limit is chosen, the others move to allow it. */
export function withSpacing<Rules extends SpacingRules>(
	rules: Rules,
	{even, ...chosen}: SpacingChoices,
): Rules {
	const minGap =
		chosen.minGap ?? Math.min(rules.minGap, chosen.maxGap ?? Infinity, chosen.wordGap ?? Infinity);
	const {maxGap, wordGap} = gapsAfter(rules, even, minGap);
	return {
		...rules,
		...chosen,
		minGap,
		maxGap: chosen.maxGap ?? Math.max(maxGap, minGap),
		wordGap: chosen.wordGap ?? (wordGap === undefined ? undefined : Math.max(wordGap, minGap)),
	};
}

export function checkSpacingRules({minGap, maxGap, wordGap}: SpacingRules): void {
	if (checkLimit('gap', minGap) > checkLimit('gap', maxGap)) {
		throw new InputError(
			`the minimum gap (${minGap}) is above the maximum (${maxGap}); lower the one or raise the other`,
		);
	}

	if (wordGap !== undefined && minGap > checkLimit('gap', wordGap)) {
		throw new InputError(
			`the minimum gap (${minGap}) is above the word gap (${wordGap}); lower the one or raise the other`,
		);
	}
}

/** The rows of a sign whose height is not given: enough for every font, and for all lines of the last. */
export function naturalHeight({fonts, lines}: Pick<Lettering, 'fonts' | 'lines'>): number {
	return Math.max(...fonts.map(({height}) => height), lines * (fonts.at(-1)!.height + 1) - 1);
}

/** All that typesetting needs beside the text. */
export interface SignSetup {
	readonly sign: Sign;
	readonly lettering: Lettering;
}

export function checkLettering(lettering: Lettering): void {
	if (lettering.fonts.length === 0) throw new InputError('the list of fonts is empty');
	checkLimit('lines', lettering.lines);
	checkSpacingRules(lettering);
	checkAlignmentRules(lettering);
}

/** The fonts of the sign and of its zones, each once. */
export function fontsOf({fonts, zones = []}: Lettering): Font[] {
	return [...new Set([...fonts, ...zones.flatMap((zone) => zone.fonts ?? [])])];
}
