// Where the user has chosen no sign, the sign grows until it shows the caption that is typed.
import {attempt} from '../../core/base/errors.js';
import {limits} from '../../core/base/limits.js';
import {highestThat} from '../../core/base/numbers.js';
import {counted, listed} from '../../core/base/text.js';
import type {Size} from '../../core/dots/bitmap.js';
import {grownToShow} from '../../core/typesetting/growth.js';
import {withSpacing, type SignSetup} from '../../core/typesetting/lettering.js';
import {typesetIfFits} from '../../core/typesetting/typeset.js';
import {smallSize, type Abilities} from '../../ui/dots/cells.js';
import {boxLines} from '../../ui/dots/viewport.js';
import {finishAnimation, shownOf} from '../model/current-sign.js';
import type {Document} from '../model/document.js';
import {typedText} from '../model/next-change.js';
import {edit, tell, type State} from '../model/state.js';

/** Two lines or small letters with free gaps look like a fault, so such a sign takes these too. */
const tidySpacing = {even: true, elastic: true, align: 'centre'} as const;

/** The sign after it has grown for these texts. It never grows taller than `mostRows`. */
export function grownSign(
	{
		sign,
		lettering,
		fallbackFonts = [],
		hasChosenSpacing,
		compareWith = 'centred',
	}: Pick<Document, 'sign' | 'lettering' | 'fallbackFonts' | 'hasChosenSpacing'> &
		Partial<Pick<Document, 'compareWith'>>,
	texts: readonly string[],
	mostRows?: number,
): SignSetup {
	const grown = grownToShow({sign, lettering}, texts, fallbackFonts, mostRows);
	const isRelettered =
		grown.lettering.lines !== lettering.lines || grown.lettering.fonts !== lettering.fonts;
	// Centring our text would also change the sign that it is compared with.
	if (hasChosenSpacing || !isRelettered || compareWith !== 'centred') return grown;
	return {...grown, lettering: withSpacing(grown.lettering, tidySpacing)};
}

/** With a list open, typing never changes the sign, since that would change what the list costs. */
export function growsWithTyping({fallbackFonts, stuckDots, rows = []}: Document): boolean {
	return fallbackFonts !== undefined && !stuckDots && rows.length === 0;
}

/** It grows from the sign of the last flip, so it shrinks again as text is erased. */
export function fitSignToPrompt(state: State): State {
	const {present, sign, lettering, hasChosenSpacing} = state.document;
	if (!growsWithTyping(state.document)) return state;

	const {fonts, lines} = present.lettering;
	const asFlipped = hasChosenSpacing ? {...lettering, fonts, lines} : present.lettering;
	const grown = grownSign({...state.document, sign: present.sign, lettering: asFlipped}, [
		typedText(state),
	]);
	const isSame =
		grown.sign.columns === sign.columns &&
		grown.lettering.fonts === lettering.fonts &&
		grown.lettering.lines === lettering.lines;
	return isSame ? state : finishAnimation(edit(state, grown));
}

/** Whether the sign would grow for this caption of the list. One that no sign could show is passed over. */
export function wouldGrowFor(document: Document, text: string): boolean {
	const {fallbackFonts, stuckDots, sign, lettering, listSettings} = document;
	if (!fallbackFonts || stuckDots || listSettings.wrap) return false;
	return attempt(() => typesetIfFits(sign, lettering, text)) === undefined;
}

/** For captions that join the list. */
export function growToShow(state: State, texts: readonly string[]): State {
	const {present} = state.document;
	const tooLong = texts.filter((text) => wouldGrowFor(state.document, text));
	if (tooLong.length === 0) return state;
	const setup = grownSign(state.document, tooLong, mostRowsForList(state));
	const grown = edit(state, {...setup, pins: undefined});
	// Typing grows the sign from that of the present moment, so the moment must have the new one too.
	const {caption, spacings, widened} = shownOf(grown);
	const moved = {...present, ...setup, layout: {caption, spacings, widened}, before: undefined};
	const words = describeGrowth(grown.document, 'every caption');
	const next = finishAnimation(edit(grown, {present: moved}));
	return words === undefined ? next : tell(next, words);
}

/** The title bar, one row of the list, the lap, the status bar and the hints. */
const linesBesideList = 5;

/** The rows of the tallest sign that a terminal can show twice while a list plays. */
export function mostRowsForList(display: Abilities & {readonly terminal: Size}): number {
	const lines = display.terminal.rows - linesBesideList;
	return highestThat(
		limits.rows.max,
		(rows) => boxLines(rows, smallSize(display, false), 2) <= lines,
	);
}

/** What the sign has taken for the caption that is typed, if anything. */
export function describeGrowth(document: Document, subject = 'all of this'): string | undefined {
	const {fallbackFonts, sign, lettering, present, hasChosenSpacing} = document;
	const taken = [
		lettering.lines > present.lettering.lines && 'a second line',
		lettering.fonts !== present.lettering.fonts && 'a smaller font',
		sign.columns > present.sign.columns && counted(sign.columns, 'column'),
	].filter((words) => typeof words === 'string');
	if (!fallbackFonts || taken.length === 0) return undefined;
	const isTidied = !hasChosenSpacing && lettering.elastic !== present.lettering.elastic;
	const tidying = isTidied ? ' Its text now stays centred, with even gaps.' : '';
	return `To show ${subject}, the sign takes ${listed(taken, 'and')}.${tidying}`;
}
