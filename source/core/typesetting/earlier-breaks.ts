// Spacings that are stored without their lines do not say where the lines broke. Those that earlier
// releases wrote must still draw the same dots, so this file keeps the places at which those releases
// broke lines. It serves only to read such spacings, and must not change.
import type {Break, Breaks} from './breaks.js';
import {insideNumbers, kindsOf} from './character-kinds.js';

const naturalBreak = / *n *| +|(?<=[^ n-]-)(?<!0-(?=0))(?=[a0])|(?<=a)~(?=a)|z|(?<=C)(?=C)/g;
const unmarkedCut = /(?<=0-)(?=0)|_/g;
const markedCut = /(?<=aa)(?=aa)|(?<=[^ n_][.$x-])(?=[^ n_]{2})|(?<=0)(?=aa)/g;

export function earlierBreaksOf(characters: readonly string[]): Breaks {
	const kinds = kindsOf(characters);
	const start = kinds.search(/[^ ]|$/);
	const inNumbers = insideNumbers(kinds);
	const find = (pattern: RegExp, isMarked = false): Break[] =>
		[...kinds.matchAll(pattern)]
			.map(({0: found, index}) => ({
				end: Math.max(index, start),
				next: index + found.length,
				hasHyphen: found === '~' || (isMarked && kinds[index - 1] !== '-'),
				isForced: found.includes('n'),
			}))
			.filter(
				({end, next, isForced}) =>
					isForced || (end > start && next < kinds.length && !inNumbers.has(end)),
			);
	return {
		start,
		natural: [...find(naturalBreak), {end: kinds.length, next: kinds.length}],
		lastResorts: find(unmarkedCut),
		cuts: find(markedCut, true),
	};
}
