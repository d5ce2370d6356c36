// Checks the library's arguments, and turns them into the values that core/ works on.
import {limits} from '../core/base/limits.js';
import {clamp} from '../core/base/numbers.js';
import type {Bitmap} from '../core/dots/bitmap.js';
import {asShown, checkSameSize, checkSign} from '../core/dots/sign.js';
import {draw} from '../core/layout/layout.js';
import type {PlaylistText} from '../core/layout/playlist.js';
import {blankText, readLayout, type SpacedText} from '../core/layout/spaced-text.js';
import {checkZones} from '../core/typesetting/areas.js';
import {
	checkLettering,
	naturalHeight,
	type SignSetup,
	type SpacingRules,
} from '../core/typesetting/lettering.js';
import type {PlaylistArgument, Rules, Sign, WithLines} from './types.js';

export function setupOf({
	font,
	rows,
	columns,
	stuck,
	lines = 1,
	zones,
	...rules
}: WithLines<Rules>): SignSetup {
	const lettering = {
		...rules,
		lines,
		fonts: [font].flat(),
		zones: zones?.map(({font: own, ...zone}) => ({...zone, fonts: own && [own].flat()})),
	};
	checkLettering(lettering);
	const sign = {rows: rows ?? naturalHeight(lettering), columns, stuck};
	checkSign(sign);
	checkZones(sign, lettering);
	return {sign, lettering};
}

/**
 * For work that chooses no spacings, and so needs only the minimum gap. The other limits help to tell
 * where the lines of stored spacings break. Without them, the usual ones serve.
 */
export function typesettingSetupOf({
	minGap = 1,
	maxGap,
	wordGap,
	...sign
}: WithLines<Sign> & Partial<SpacingRules>): SignSetup {
	const allowed = (gap: number): number => clamp(gap, minGap, limits.gap.max);
	return setupOf({
		...sign,
		minGap,
		maxGap: allowed(maxGap ?? minGap + 1),
		wordGap: allowed(wordGap ?? maxGap ?? minGap + 4),
	});
}

/** The dots that a sign shows at the start. */
export function startOf({sign, lettering}: SignSetup, from: SpacedText | Bitmap): Bitmap {
	if (!('words' in from)) return draw(sign, readLayout(sign, lettering, from)).dots;
	checkSameSize('the dots are', from, sign);
	return asShown(from, sign.stuck);
}

export function playlistOf({
	captions,
	loop,
	wrap,
	from = blankText,
	...rules
}: PlaylistArgument): PlaylistText {
	const setup = setupOf(rules);
	return {...setup, texts: captions, wrap, start: loop ? undefined : startOf(setup, from)};
}
