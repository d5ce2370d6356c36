// Shares out the terminal. From the top: the title bar, the signs, the lines of the present mode, the
// status bar and the hints.
import {clamp} from '../../core/base/numbers.js';
import type {Size} from '../../core/dots/bitmap.js';
import {smallSize, type DotSize} from '../../ui/dots/cells.js';
import {
	boxLines,
	boxWidth,
	cutToSpace,
	fitsWhole,
	squeezed,
	type Viewport,
} from '../../ui/dots/viewport.js';
import {contentColumns, usableWidth} from '../../ui/program/program.js';
import {showsList} from '../model/list-change.js';
import type {Mode} from '../model/modes.js';
import {showsLastFlip} from '../model/next-change.js';
import {modeOfSigns, type State} from '../model/state.js';

/** Where the two signs stand. With room for only one, it is the sign that shows our new caption. */
export type PaneArrangement = 'stacked' | 'side by side' | 'single';

/** The columns between panes that stand side by side. */
export const paneGap = 2;

interface SignsFit {
	readonly viewport: Viewport;
	readonly panes: PaneArrangement;
}

export interface Geometry extends SignsFit {
	/** The blank columns to the left of everything, and the columns used. */
	readonly margin: number;
	readonly width: number;
	/** The blank columns between the margin and the signs. */
	readonly indent: number;
	/** The blank lines above the signs, and again below them. */
	readonly padding: number;
	/** The lines that are left for the mode. */
	readonly modeLines: number;
}

/** The title bar, the status bar and the hints. */
export const fixedLines = 3;
/** Big dots must leave this many lines in every mode, so that a letter keeps its size under the mouse. */
const comfortableLines = 8;
const roomyFrom = 16;

/** A mode gets its `wanted` lines before there is a second sign, and its `least` even if the sign must then scroll. */
interface Needs {
	readonly wanted: number;
	readonly least: number;
}

const needs: Record<Mode['name'], Needs> = {
	type: {wanted: 4, least: 3},
	adjust: {wanted: 4, least: 4},
	limits: {wanted: 9, least: 4},
	list: {wanted: 5, least: 3},
	row: {wanted: 5, least: 3},
	fields: {wanted: 7, least: 3},
	stuck: {wanted: 4, least: 2},
	menu: {wanted: 4, least: 3},
};

/** Whether Type shows both signs making the last change. */
function isRacing(state: State): boolean {
	return state.mode.name === 'type' && showsLastFlip(state);
}

/** While the signs are being watched, the second one matters more than the table and the bars. */
function needsOf(state: State): Needs {
	const {mode, player, notice, question, exports} = state;
	const hasMessage = (notice ?? question ?? Object.keys(exports)[0]) !== undefined;
	const isWatched = mode.name === 'list' ? player.isPlaying || player.showsWear : isRacing(state);
	return isWatched && !hasMessage ? {wanted: 2, least: 3} : needs[mode.name];
}

/** The least lines of a mode include one for a message. */
export function linesBesideMessage(state: State): number {
	return needsOf(state).least - 1;
}

/** Gives a function that hands out some lines, for as long as there are any. */
export function lineBudget(lines: number): (wanted: number) => number {
	let spare = lines;
	return (wanted) => {
		const taken = clamp(spare, 0, wanted);
		spare -= taken;
		return taken;
	};
}

/** Whether the pictures need more looks than lit and unlit. */
function isMarked(state: State): boolean {
	if (state.mode.name === 'list') return state.player.showsWear;
	if (isRacing(state)) return false;
	return !showsList(state) || modeOfSigns(state) === 'adjust';
}

/** Both signs if they fit, in big dots if those fit. The sign's rows scroll only as a last resort. */
function fitSigns(state: State): SignsFit {
	const {
		terminal,
		mode,
		document: {sign},
	} = state;
	const {wanted, least} = needsOf(state);
	// While fields are chosen, there is no other sign to compare with.
	const count = mode.name === 'fields' ? 1 : 2;
	const spaceLeaving = (lines: number): Size => ({
		rows: terminal.rows - fixedLines - lines,
		columns: usableWidth(terminal),
	});
	const fitBoth = (size: DotSize, space: Size): SignsFit | undefined => {
		const viewport = {rows: sign.rows, columns: sign.columns, size};
		if (fitsWhole(sign, space, size, count))
			return {viewport, panes: count > 1 ? 'stacked' : 'single'};
		const half = {...space, columns: (space.columns - paneGap) >> 1};
		return fitsWhole(sign, half, size, 1) ? {viewport, panes: 'side by side'} : undefined;
	};

	// Without colour the preview has taller dots. The race keeps them where they fit, so that Enter moves nothing.
	const keepsPreviewSize =
		isRacing(state) &&
		fitBoth(smallSize(state, true), spaceLeaving(needs.type.wanted)) !== undefined;
	const small = smallSize(state, isMarked(state) || keepsPreviewSize);
	const whole =
		fitBoth('big', spaceLeaving(comfortableLines)) ??
		fitBoth(small, spaceLeaving(comfortableLines)) ??
		fitBoth(small, spaceLeaving(wanted));
	if (whole) return whole;
	const wide = cutToSpace(sign, spaceLeaving(wanted), small, 2);
	if (wide.rows === sign.rows && count > 1) return {viewport: wide, panes: 'stacked'};
	const marked = cutToSpace(sign, spaceLeaving(least), small, 1);
	const viewport =
		marked.rows === sign.rows
			? marked
			: cutToSpace(sign, spaceLeaving(least), smallSize(state, false), 1);
	return {viewport, panes: 'single'};
}

export function geometryOf(state: State): Geometry {
	const {viewport: cut, panes} = fitSigns(state);
	// In Limits the whole sign matters more than the marks of a change, which the smallest dots cannot show.
	const needsMarks = isMarked(state) && modeOfSigns(state) !== 'limits';
	const viewport = needsMarks ? cut : squeezed(cut, state.document.sign);
	const signsWidth =
		panes === 'side by side' ? 2 * boxWidth(viewport) + paneGap : boxWidth(viewport);
	const {margin, width} = contentColumns(state.terminal, signsWidth);
	const spare =
		state.terminal.rows -
		fixedLines -
		boxLines(viewport.rows, viewport.size, panes === 'stacked' ? 2 : 1);
	const padding = spare >= roomyFrom ? 1 : 0;
	return {
		viewport,
		panes,
		margin,
		width,
		indent: (width - signsWidth) >> 1,
		padding,
		modeLines: spare - 2 * padding,
	};
}
