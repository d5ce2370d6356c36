// A sign that exists only on the screen can grow until it shows its captions.
import {attempt, InputError} from '../base/errors.js';
import {limits} from '../base/limits.js';
import {largest} from '../base/numbers.js';
import type {Font} from '../fonts/font.js';
import {naturalHeight, type Lettering, type SignSetup} from './lettering.js';
import {canShow, shortfallOf, typesetIfFits} from './typeset.js';

/**
 * The sign's own width, or the larger one that the texts need. It is undefined if no width would help, as when
 * the font lacks a letter.
 */
export function widthToShow(
	{sign, lettering}: SignSetup,
	texts: readonly string[],
): number | undefined {
	const widthFor = (text: string): number =>
		typesetIfFits(sign, lettering, text) ? sign.columns : shortfallOf(sign, lettering, text).width;
	const width = attempt(() => largest(texts.map(widthFor)));
	return width instanceof InputError || width > limits.columns.max ? undefined : width;
}

/** The same sign with another lettering, and as tall as that needs. */
function relettered({sign, lettering}: SignSetup, change: Partial<Lettering>): SignSetup {
	const changed = {...lettering, ...change};
	return {sign: {...sign, rows: naturalHeight(changed)}, lettering: changed};
}

/**
 * The sign as it is, if that shows every text. Or else it takes a second line; then the fallback fonts too;
 * and as a last resort more columns. It never grows taller than `mostRows`.
 */
export function grownToShow(
	setup: SignSetup,
	texts: readonly string[],
	fallbackFonts: readonly Font[],
	mostRows = Infinity,
): SignSetup {
	const lines = Math.max(2, setup.lettering.lines);
	const taller = relettered(setup, {lines});
	const isLowEnough = ({sign}: SignSetup): boolean => sign.rows <= mostRows;
	const grown = [
		taller,
		relettered(setup, {lines, fonts: fallbackFonts}),
		relettered(setup, {fonts: fallbackFonts}),
	];
	const fitting = [setup, ...grown.filter(isLowEnough)].find(({sign, lettering}) =>
		texts.every((text) => canShow(sign, lettering, text)),
	);
	if (fitting) return fitting;

	const {sign, lettering} = isLowEnough(taller) ? taller : setup;
	const columns = widthToShow({sign, lettering}, texts);
	return columns === undefined ? setup : {sign: {...sign, columns}, lettering};
}
