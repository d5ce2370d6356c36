// Says by how much a text does not fit, and what would help.
import type {Explanation} from '../base/errors.js';
import {limits} from '../base/limits.js';
import {highestThat, smallest} from '../base/numbers.js';
import {counted, listed} from '../base/text.js';
import type {Sign} from '../dots/sign.js';
import {linesThatFit, type AreaText} from './areas.js';
import {charactersOf} from './characters.js';
import {fitWhole, naturalPassage} from './fit-part.js';
import type {Lettering} from './lettering.js';
import {leastWidth} from './line-breaking.js';
import {measureInEachFont, wholeSpan} from './measured-text.js';

/** The columns that an area lacks, in the font that comes nearest. Infinite if too many lines are forced. */
export function excessOf(sign: Sign, part: AreaText): number {
	const {box, lettering} = part;
	const widths = [...measureInEachFont(sign, part)].map((text) => {
		const count = linesThatFit(box, text.font, lettering.lines);
		if (count === 1) return text.hasForcedBreak ? Infinity : text.widthOf(wholeSpan(text));
		return leastWidth(naturalPassage(text), count);
	});
	// A font whose lines fit the width can still be too tall for their bands.
	return smallest(widths.filter((width) => width > box.columns)) - box.columns;
}

function remediesFor(sign: Sign, part: AreaText, excess: number): string[] {
	const {lettering, text, isOpenEnded} = part;
	const fitsWith = (change: Partial<Lettering>, shown = text): boolean =>
		fitWhole(sign, {...part, text: shown, lettering: {...lettering, ...change}}) !== undefined;
	const characters = charactersOf(text);
	const kept = highestThat(characters.length, (count) =>
		fitsWith({}, characters.slice(0, count).join('')),
	);
	const gap = highestThat(lettering.minGap, (minGap) => fitsWith({minGap}));
	const width = sign.columns + excess;
	const remedies = [
		Number.isFinite(excess)
			? kept > 0 && `drop ${counted(characters.length - kept, 'character')}`
			: 'remove a line break',
		(kept === 0 || sign.isReal) && 'use a narrower font',
		fitsWith({lines: lettering.lines + 1})
			? `allow ${lettering.lines + 1} lines`
			: excess === Infinity && !sign.isReal && 'allow more lines and rows',
		gap >= 0 && `lower the minimum gap to ${gap}`,
		sign.isReal
			? 'show it in pages with "caption drive"'
			: isOpenEnded && width <= limits.columns.max && `widen the sign to ${width}`,
	];
	return remedies.filter((remedy) => typeof remedy === 'string');
}

/** Such as "does not fit, by 3 columns". */
export function describeExcess(excess: number, area?: string): string {
	return Number.isFinite(excess)
		? `does not fit${area === undefined ? '' : ` in ${area}`}, by ${counted(excess, 'column')}`
		: `has more lines than ${area ?? 'the sign'} can show`;
}

export function explainTooLong(sign: Sign, part: AreaText): Explanation {
	const excess = excessOf(sign, part);
	const summary = describeExcess(excess, part.name);
	const advice = listed(remediesFor(sign, part, excess), 'or');
	return {problem: `the text ${summary}`, advice, summary};
}
