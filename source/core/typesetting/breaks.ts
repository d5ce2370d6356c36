// Where a text may be broken: at the places that Unicode allows, rated by our own preferences.
import {rateBreak} from './break-preferences.js';
import {insideNumbers, kindsOf} from './character-kinds.js';
import {unicodeBreaksOf} from './unicode-breaks.js';

export interface Break {
	/** The index after the last character of the line before it. */
	readonly end: number;
	/** The index of the first character of the line after it. */
	readonly next: number;
	/** Whether the line before it gets a hyphen. */
	readonly hasHyphen?: boolean;
	readonly isForced?: boolean;
	readonly isBetweenWords?: boolean;
	/** How much a person would mind it. */
	readonly penalty?: number;
}

export interface Breaks {
	/** The index of the first character that is not a space. */
	readonly start: number;
	/** In order. The last is the end of the text. */
	readonly natural: readonly Break[];
	/** The breaks that only save a caption from pages, such as at a no-break space. */
	readonly lastResorts: readonly Break[];
	/** The places at which a word may be cut if it is wider than a line. */
	readonly cuts: readonly Break[];
}

// These two match the letters of character-kinds.ts.
/** A forced break, a run of spaces, an invisible break, or the place between two other characters. */
const anyPlace = / *n *|[ _]+|[~z]|(?<=[^ _n~z])(?=[^ _n~z])/g;
/** Leaves two letters on each side, and keeps punctuation with what comes before it. */
const cutPlace = /(?<=aa)(?=aa)|(?<=[^ n_][.$x-])(?=[a0][^ n_])|(?<=0)(?=aa)/g;

const takesHyphens =
	/^(?=\p{L})[\p{Script=Latin}\p{Script=Greek}\p{Script=Cyrillic}\p{Script=Armenian}\p{Script=Georgian}\p{Script=Hebrew}]/u;
/** The characters on each side of a break that the preferences look at. */
const contextLength = 8;

/** For each character, whether a pair of brackets has opened before it and not yet closed. */
function insideBrackets(characters: readonly string[]): boolean[] {
	const steps = characters.map(() => 0);
	const open: number[] = [];
	for (const [index, character] of characters.entries()) {
		if (/[([{（]/.test(character)) open.push(index);
		if (!/[)\]}）]/.test(character) || open.length === 0) continue;
		steps[open.pop()!] = 1;
		steps[index] = -1;
	}

	let depth = 0;
	return steps.map((step) => {
		const isInside = depth > 0;
		depth += step;
		return isInside;
	});
}

export function breaksOf(characters: readonly string[]): Breaks {
	const kinds = kindsOf(characters);
	const start = kinds.search(/[^ ]|$/);
	const allowedByUnicode = unicodeBreaksOf(characters);
	const inNumbers = insideNumbers(kinds);
	const inBrackets = insideBrackets(characters);
	const mayBreak = (end: number, next: number): boolean =>
		end > start && next < kinds.length && !inNumbers.has(end);
	const joinsLetters = (end: number, next: number): boolean =>
		takesHyphens.test(characters[end - 1]!) && takesHyphens.test(characters[next]!);

	const natural: Break[] = [];
	const lastResorts: Break[] = [];
	for (const {0: found, index: end} of kinds.matchAll(anyPlace)) {
		const next = end + found.length;
		if (found.includes('n')) {
			natural.push({end: Math.max(end, start), next, isForced: true, isBetweenWords: true});
			continue;
		}

		const isAtSpace = /[ _]/.test(found);
		const isAllowedByUnicode = allowedByUnicode.has(next);
		if (!mayBreak(end, next) || !(isAtSpace || isAllowedByUnicode)) continue;

		const {isLastResort, penalty} = rateBreak({
			before: characters.slice(Math.max(start, end - contextLength), end).join(''),
			after: characters.slice(next, Math.min(kinds.length, next + contextLength)).join(''),
			isAtSpace,
			isInBrackets: inBrackets[next]!,
			isAllowedByUnicode,
		});
		const hasHyphen = found === '~' && joinsLetters(end, next);
		if (isLastResort) lastResorts.push({end, next, penalty});
		else natural.push({end, next, hasHyphen, penalty, isBetweenWords: isAtSpace});
	}

	natural.push({end: kinds.length, next: kinds.length, isBetweenWords: true});
	const cuts = [...kinds.matchAll(cutPlace)]
		.filter(({index}) => mayBreak(index, index) && !/\p{Ps}/u.test(characters[index - 1]!))
		.map(({index}) => ({end: index, next: index, hasHyphen: joinsLetters(index, index)}));
	return {start, natural, lastResorts, cuts};
}
