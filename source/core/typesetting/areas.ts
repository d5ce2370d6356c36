// Divides a sign into zones, and a zone into bands of rows for its lines.
import {InputError, naming} from '../base/errors.js';
import {checkLimit} from '../base/limits.js';
import {highestThat, range} from '../base/numbers.js';
import {counted, writtenBreak} from '../base/text.js';
import {overlaps, wholeBox, type Box, type Size} from '../dots/bitmap.js';
import type {Sign} from '../dots/sign.js';
import {centredTop, checkHeight} from '../fonts/fitting.js';
import type {Font} from '../fonts/font.js';
import {alignmentOf, rowsAbove, type AlignmentRules} from './alignment.js';
import {checkCaptionLength} from './characters.js';
import {directionOf, type Direction} from './direction.js';
import {checkLettering, withSpacing, type Lettering} from './lettering.js';

/** The whole sign, or one of its zones, with its settings filled in. */
export interface Area {
	/** Such as "zone 2". The whole sign has none. */
	readonly name?: string;
	readonly box: Box;
	readonly lettering: Lettering;
	/** Whether it grows with the width of the sign. */
	readonly isOpenEnded: boolean;
}

/** The text for one area. */
export interface AreaText extends Area {
	readonly text: string;
	/** That of the whole caption, if it has any right-to-left letters. */
	readonly direction: Direction | undefined;
}

export const zoneSeparator = '|';
/** A bar with a word joiner after it is a character, and divides no zones. */
const joinedBar = '|\u2060';
const dividingBar = /\|(?!\u2060)/;

/** The text with bars that are characters, and divide no zones. */
export function withPlainBars(text: string): string {
	return text.replaceAll(zoneSeparator, joinedBar);
}

/** One caption from the texts of some zones. */
export function joinZoneTexts(texts: readonly string[]): string {
	return texts.map(withPlainBars).join(zoneSeparator);
}

export function zoneTextsOf(text: string): string[] {
	return text.split(dividingBar).map((part) => part.replaceAll(joinedBar, zoneSeparator).trim());
}

function zoneAreas({rows, columns}: Size, lettering: Lettering): Area[] {
	return (lettering.zones ?? []).map(({left = 0, top = 0, width, height, ...own}, index) => {
		const {fonts = lettering.fonts, lines = lettering.lines, ...spacing} = own;
		const zoneAlignment =
			spacing.align || !alignmentOf(lettering) ? alignmentOf(spacing) : undefined;
		return {
			name: `zone ${index + 1}`,
			box: {left, top, columns: width ?? columns - left, rows: height ?? rows - top},
			lettering: {...withSpacing(lettering, spacing), fonts, lines, zoneAlignment},
			isOpenEnded: width === undefined,
		};
	});
}

/** @throws InputError if the text has more parts than the sign has zones. */
export function partsOf(sign: Sign, lettering: Lettering, text: string): AreaText[] {
	// The n of a written break is no letter.
	const hasLines = [lettering, ...(lettering.zones ?? [])].some(({lines = 1}) => lines > 1);
	const direction = directionOf(hasLines ? text.replaceAll(writtenBreak, ' ') : text);
	if (!lettering.zones?.length || !dividingBar.test(text))
		return [{box: wholeBox(sign), lettering, isOpenEnded: true, text, direction}];

	// The limit on a caption's length is for all its parts together.
	checkCaptionLength(text);
	const areas = zoneAreas(sign, lettering);
	const texts = zoneTextsOf(text);
	if (texts.slice(areas.length).some((part) => part !== '')) {
		const summary = `has ${texts.length} parts, but the sign has ${counted(areas.length, 'zone')}`;
		throw new InputError({
			problem: `the text ${summary}`,
			advice: `remove a "${zoneSeparator}"`,
			summary,
		});
	}

	return areas.map((area, index) => ({...area, text: texts[index] ?? '', direction}));
}

/** Equal bands from the top of a box to its bottom, with at least one blank row between them. */
export function bandsOf(box: Box, count: number, rules: AlignmentRules = {}): Box[] {
	if (count <= 1) return [box];
	const rows = Math.floor((box.rows + 1) / count) - 1;
	const between = Math.floor((box.rows - count * rows) / (count - 1));
	const top = box.top + rowsAbove(rules, box.rows - count * rows - (count - 1) * between);
	return range(count).map((band) => ({...box, rows, top: top + band * (rows + between)}));
}

/** The most lines of a font that a box has the rows for, up to `most`. */
export function linesThatFit(box: Box, font: Font, most: number): number {
	return highestThat(
		most,
		(count) => count === 0 || centredTop(font, bandsOf(box, count)[0]!.rows) !== undefined,
	);
}

/** @throws InputError if the box is too low for every one of the fonts. */
export function checkFontHeights(fonts: readonly Font[], rows: number): void {
	if (fonts.every((font) => centredTop(font, rows) === undefined))
		checkHeight(fonts.toSorted((a, b) => a.height - b.height)[0]!, rows);
}

function describeBox({left, top, columns, rows}: Box): string {
	const span = (first: number, count: number): string =>
		count > 0 ? `${first} to ${first + count - 1}` : `from ${first}`;
	return `columns ${span(left, columns)}, rows ${span(top, rows)}`;
}

function checkZone(sign: Size, {name, box, lettering}: Area): void {
	const {left, top, columns, rows} = box;
	if (
		![left, top, columns, rows].every(Number.isInteger) ||
		Math.min(
			left,
			top,
			columns - 1,
			rows - 1,
			sign.columns - left - columns,
			sign.rows - top - rows,
		) < 0
	) {
		throw new InputError(
			`${name!} (${describeBox(box)}) is not inside the sign of ${sign.columns} x ${sign.rows}`,
		);
	}

	naming(name!, () => {
		checkLettering(lettering);
		checkFontHeights(lettering.fonts, rows);
	});
}

/** @throws InputError naming a zone that leaves the sign, overlaps another, or cannot hold text. */
export function checkZones(sign: Size, lettering: Lettering): void {
	checkLimit('zones', lettering.zones?.length ?? 0);
	const areas = zoneAreas(sign, lettering);
	for (const [index, area] of areas.entries()) {
		checkZone(sign, area);
		const other = areas.slice(0, index).find(({box}) => overlaps(box, area.box));
		if (other) {
			throw new InputError(
				`${other.name!} (${describeBox(other.box)}) and ${area.name!} (${describeBox(area.box)}) overlap`,
			);
		}
	}
}
