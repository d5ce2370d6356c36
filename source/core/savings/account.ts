import type {Bitmap} from '../dots/bitmap.js';
import {align, drawGlyphs, spareColumns, type Alignment, type Rules} from '../layout/layout.js';
import {glyphsOf} from '../typesetting/characters.js';
import {baselineFlips, mapBaselines, type Baselines} from './baselines.js';

/** Totals of every change, for this sign and for signs that followed each baseline all along. */
export interface Account {
	readonly changes: number;
	readonly flips: number;
	readonly baselines: Baselines;
	/** The gap at which those signs set the caption now on show. Unset, they show just what we do. */
	readonly lastGap?: number;
}

export const emptyAccount: Account = {
	changes: 0,
	flips: 0,
	baselines: mapBaselines(() => 0),
};

export interface Entry {
	readonly rules: Rules;
	/** The caption and the dots that the sign showed. */
	readonly oldText: string;
	readonly before: Bitmap;
	readonly glyphs: readonly Bitmap[];
	readonly flips: number;
}

export function record(account: Account, {rules, oldText, before, glyphs, flips}: Entry): Account {
	const {lastGap, baselines} = account;
	const oldGlyphs = glyphsOf(rules.font, oldText);
	const signOf = (alignment: Alignment): Bitmap =>
		lastGap === undefined || spareColumns(oldGlyphs, rules.columns, lastGap) < 0
			? before
			: drawGlyphs(rules, oldGlyphs, align(oldGlyphs, {...rules, minGap: lastGap}, alignment));
	const added = baselineFlips(rules, glyphs, signOf);

	return {
		changes: account.changes + 1,
		flips: account.flips + flips,
		baselines: mapBaselines((name) => baselines[name] + added[name]),
		lastGap: rules.minGap,
	};
}
