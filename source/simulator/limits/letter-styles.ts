// The three styles of lettering that one key steps through.
import {limits} from '../../core/base/limits.js';
import {following} from '../../core/base/lists.js';
import {clamp} from '../../core/base/numbers.js';
import {evenGaps, type SpacingRules} from '../../core/typesetting/lettering.js';
import type {Gaps, State} from '../state.js';

export const letterStyles = ['free', 'even', 'elastic'] as const;
export type Style = (typeof letterStyles)[number];

export function styleOf({minGap, maxGap, wordGap = maxGap, elastic}: SpacingRules): Style {
	if (minGap !== maxGap || (wordGap <= maxGap && !elastic)) return 'free';
	return elastic ? 'elastic' : 'even';
}

export function nextStyle(rules: SpacingRules): Style {
	return following(letterStyles, styleOf(rules));
}

/** The limits of a style. For the present one they are the present limits. */
export function gapsOf(
	{lettering, freeGaps}: Pick<State, 'lettering' | 'freeGaps'>,
	style: Style,
): Gaps {
	const {minGap, maxGap, wordGap, elastic} = lettering;
	const present = styleOf(lettering);
	if (style === present) return {maxGap, wordGap, elastic};
	if (style === 'free') {
		return {
			maxGap: clamp(freeGaps?.maxGap ?? 0, minGap + 1, limits.gap.max),
			wordGap: freeGaps?.wordGap === undefined ? undefined : Math.max(freeGaps.wordGap, minGap),
			elastic: freeGaps?.elastic,
		};
	}

	const keepsWordGap = present !== 'free' && wordGap !== undefined && wordGap > minGap;
	return {
		...evenGaps(minGap),
		...(keepsWordGap && {wordGap}),
		elastic: style === 'elastic' || undefined,
	};
}
