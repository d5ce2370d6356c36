// What makes rules, captions and spacings legal. Each check throws an InputError that says why not.
import {attempt, InputError} from '../base/errors.js';
import {checkLimit, limits} from '../base/limits.js';
import {sum} from '../base/numbers.js';
import {counted, grouped, listed, quoted} from '../base/text.js';
import type {Bitmap} from '../dots/bitmap.js';
import type {Font} from '../fonts/font.js';
import {glyphsOf, typeset} from '../typesetting/characters.js';
import {
	maxGapAfter,
	spareColumns,
	totalWidth,
	type Layout,
	type Rules,
	type Sign,
} from './layout.js';

export function checkRules({columns, minGap, maxGap, wordGap}: Omit<Rules, 'font'>): void {
	checkLimit('columns', columns);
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

function remedies(glyphs: readonly Bitmap[], {columns, minGap}: Rules, excess: number): string[] {
	let keep = glyphs.length;
	for (let over = excess; over > 0 && keep > 0; keep--) over -= glyphs[keep - 1]!.columns + minGap;

	const gap = Math.floor((columns - totalWidth(glyphs)) / (glyphs.length - 1));
	return [
		keep > 0 ? `drop ${counted(glyphs.length - keep, 'character')}` : 'use a narrower font',
		...(gap >= 0 ? [`lower the minimum gap to ${gap}`] : []),
		...(columns + excess <= limits.columns.max ? [`widen the sign to ${columns + excess}`] : []),
	];
}

/** The glyphs of a caption that has at least one legal layout. */
export function fittingGlyphs(rules: Rules, text: string): Bitmap[] {
	const glyphs = glyphsOf(rules.font, text);
	const excess = -spareColumns(glyphs, rules.columns, rules.minGap);
	if (excess > 0) {
		const advice = listed(remedies(glyphs, rules, excess), 'or');
		throw new InputError(`the text does not fit, by ${counted(excess, 'column')}; ${advice}`);
	}

	return glyphs;
}

export function canShow(rules: Rules, text: string): boolean {
	return !(attempt(() => fittingGlyphs(rules, text)) instanceof InputError);
}

/** Checks all but the gap limits, which the text already on a sign need not obey. */
export function checkPlacement(sign: Sign, {text, spacings}: Layout): void {
	const glyphs = glyphsOf(sign.font, text);
	if (spacings.length !== glyphs.length) {
		throw new InputError(
			`expected ${counted(glyphs.length, 'spacing')}, one for each character of ${quoted(text)}, but found ${spacings.length}`,
		);
	}

	const bad = spacings.findIndex((spacing) => !Number.isInteger(spacing) || spacing < 0);
	if (bad !== -1) {
		throw new InputError(
			`${spacingName(sign.font, text, bad)} is ${spacings[bad]!}; it must be a whole number, 0 or more`,
		);
	}

	const end = totalWidth(glyphs) + sum(spacings);
	if (end > sign.columns) {
		throw new InputError(
			`the text runs ${counted(end - sign.columns, 'column')} off the right edge: it needs ${grouped(end)} and the sign has ${grouped(sign.columns)}`,
		);
	}
}

/** The limit that a gap breaks, if any, such as "the maximum gap is 2". */
export function brokenGapLimit(
	rules: Rules,
	before: Bitmap,
	gap: number,
): {name: string; limit: number} | undefined {
	const most = maxGapAfter(before, rules);
	if (gap < rules.minGap) return {name: 'minimum gap', limit: rules.minGap};
	return gap > most
		? {name: most === rules.maxGap ? 'maximum gap' : 'word gap', limit: most}
		: undefined;
}

export function checkLayout(rules: Rules, layout: Layout): void {
	checkPlacement(rules, layout);
	const glyphs = glyphsOf(rules.font, layout.text);
	layout.spacings.forEach((gap, index) => {
		const broken = index > 0 && brokenGapLimit(rules, glyphs[index - 1]!, gap);
		if (!broken) return;
		throw new InputError(
			`${spacingName(rules.font, layout.text, index)} is ${gap}, ${gap < broken.limit ? 'below' : 'above'} the ${broken.name} of ${broken.limit}`,
		);
	});
}

export function spacingName(font: Font, text: string, index: number): string {
	if (index === 0) return 'the left margin';
	const characters = typeset(font, text).map(({character}) => character);
	return `gap ${index} (${quoted(characters[index - 1]!)} to ${quoted(characters[index]!)})`;
}
