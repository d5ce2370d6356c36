// What each setting of the lettering changes. A new field of `Lettering` does not compile until it is listed here.
import type {Lettering} from '../../core/typesetting/lettering.js';

/**
 * A setting changes the `dots` if the caption that is on the sign must be drawn again for it. One that changes only
 * the `rules` applies from the next caption on.
 */
const effects: Record<keyof Lettering, 'dots' | 'rules'> = {
	fonts: 'dots',
	zones: 'dots',
	valign: 'dots',
	lines: 'rules',
	minGap: 'rules',
	maxGap: 'rules',
	wordGap: 'rules',
	elastic: 'rules',
	align: 'rules',
	drift: 'rules',
	zoneAlignment: 'rules',
	hasEarlierBreaks: 'rules',
};

export const letteringSettings = Object.keys(effects) as (keyof Lettering)[];

/** The settings that decide which dots a layout has. */
export const dotSettings = letteringSettings.filter((name) => effects[name] === 'dots');

export function drawsSameDots(one: Lettering, other: Lettering): boolean {
	return dotSettings.every((name) => one[name] === other[name]);
}
