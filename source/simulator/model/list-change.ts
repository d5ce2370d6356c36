// The change to the picked row of the list, on our sign and on the ordinary one.
import {InputError} from '../../core/base/errors.js';
import {limits} from '../../core/base/limits.js';
import {grouped, quoted, withWrittenBreaks} from '../../core/base/text.js';
import type {Bitmap} from '../../core/dots/bitmap.js';
import {draw, ordinaryLayout, type DrawnLayout} from '../../core/layout/layout.js';
import {keepingPins} from '../../core/solver/solve.js';
import type {Caption} from '../../core/typesetting/caption.js';
import {parseSpacings} from '../../formats/spacings.js';
import {createFlips, type DotChange} from '../../ui/dots/flip.js';
import {frameOf, isUnfinished} from '../../ui/program/playback.js';
import {bothFlips, type BothFlips, type Change} from '../../ui/totals.js';
import type {Caches} from './caches.js';
import {ordinaryAlignment} from './current-sign.js';
import type {Document} from './document.js';
import {previewOf} from './field-choice.js';
import {
	heldPlanOf,
	keyOfPlan,
	pagesOfRow,
	pagesOfText,
	pickedRow,
	planOf,
	rowsOf,
	startOfList,
	worksOnRow,
} from './list.js';
import type {ListPlan} from './plan-list.js';
import {textOf} from './prompt.js';
import {modeOfSigns, type State} from './state.js';

/** One page of one row. */
export interface ListPosition {
	readonly row: number;
	readonly page: number;
}

/** The picked page as the plan has it, and what stands around it. */
export interface PlannedPlace extends ListPosition {
	readonly layout: DrawnLayout;
	/** What our sign shows before it, and whether that is the start of a list that does not loop. */
	readonly previous: DrawnLayout;
	readonly isFirst: boolean;
	/** The change to it, on our sign and on the ordinary one. */
	readonly ours: DotChange;
	readonly theirs: DotChange;
	/** The dots of the pages before and after it, where there are such. A loop of one page has neither. */
	readonly neighbours: readonly Bitmap[];
}

/** The page before or after this one. Undefined at the end of a list that does not loop. */
export function neighbourOf(
	plan: ListPlan,
	order: readonly number[],
	{row, page}: ListPosition,
	steps: 1 | -1,
	isLoop: boolean,
): ListPosition | undefined {
	if (plan.rows[row]![page + steps]) return {row, page: page + steps};
	const place = order.indexOf(row) + steps;
	const next = isLoop ? order.at(place % order.length) : order[place];
	if (next === undefined) return undefined;
	return {row: next, page: steps > 0 ? 0 : plan.rows[next]!.length - 1};
}

function placeAt(
	caches: Caches,
	plan: ListPlan,
	document: Document,
	row: number,
	page: number,
): PlannedPlace {
	const work = {caches, document};
	const {sign} = document;
	const start = startOfList(work);
	const captionAt = (at: ListPosition): Caption =>
		(pagesOfText(work, rowsOf(work)[at.row]!.text) as Caption[])[at.page]!;
	const planned = (at: ListPosition): DrawnLayout =>
		draw(sign, {caption: captionAt(at), ...parseSpacings(plan.rows[at.row]![at.page]!.spacings)});
	const ordinary = (at: ListPosition): Bitmap =>
		draw(sign, ordinaryLayout(captionAt(at), ordinaryAlignment(work))).dots;

	const here = {row, page};
	const isLoop = !start;
	const givenOrder = plan.order.toSorted((a, b) => a - b);
	const ourLast = neighbourOf(plan, plan.order, here, -1, isLoop);
	const ourNext = neighbourOf(plan, plan.order, here, 1, isLoop);
	const theirLast = neighbourOf(plan, givenOrder, here, -1, isLoop);
	const layout = planned(here);
	const previous = ourLast ? planned(ourLast) : start!;
	const before = previous.dots;
	const neighbours = ourNext ? [before, planned(ourNext).dots] : [before];
	return {
		...here,
		layout,
		previous,
		isFirst: !ourLast,
		ours: {before, after: layout.dots},
		theirs: {before: theirLast ? ordinary(theirLast) : start!.dots, after: ordinary(here)},
		neighbours: isLoop && plan.pageCount === 1 ? [] : neighbours,
	};
}

/** Undefined while the plan is pending, or if the picked row is left out. */
export function pickedPosition(state: State): ListPosition | undefined {
	const row = pickedRow(state);
	const pages = planOf(state)?.rows[row]?.length;
	return pages ? {row, page: Math.min(state.player.page, pages - 1)} : undefined;
}

/** Undefined without a planned page, and while a row is typed or fields are chosen. */
export function plannedPlaceOf(state: State): PlannedPlace | undefined {
	const {caches, mode} = state;
	const at = pickedPosition(state);
	if (!at || mode.name === 'row' || mode.name === 'fields') return undefined;
	const {document} = heldPlanOf(state) ?? state;
	return caches.of(placeAt)(caches, planOf(state)!, document, at.row, at.page);
}

function flipsAtPlace({ours, theirs}: PlannedPlace): BothFlips {
	const [ourFlip, theirFlip] = createFlips([ours, theirs]);
	return [ourFlip!, theirFlip!];
}

/** The change that playing put on the signs, unless the list or its settings have changed since. */
export function playedChangeOf(state: State): Change | undefined {
	const {change} = state.player;
	return change && modeOfSigns(state) === 'list' && state.show?.planKey === keyOfPlan(state)
		? change
		: undefined;
}

/** The animation of that change, or else of the one to the picked page. */
export function listFlipsOf(state: State): BothFlips | undefined {
	const played = playedChangeOf(state);
	if (played) return state.caches.of(bothFlips, 2)(played, ordinaryAlignment(state));
	const place = plannedPlaceOf(state);
	return place && state.caches.of(flipsAtPlace)(place);
}

/** Whether the signs show the list, rather than the caption that is typed. */
export function showsList(state: State): boolean {
	const name = modeOfSigns(state);
	if (name === 'adjust' || name === 'limits') return worksOnRow(state);
	return name === 'list' || name === 'fields';
}

/** The frame that the list's flip has reached. */
export function listFrame({playback}: State, flips: BothFlips): number {
	return isUnfinished(playback) ? Math.min(frameOf(playback), flips[0].frames) : flips[0].frames;
}

/** The text on the signs: the picked row, the row as it is being typed, or the first caption of the chosen fields. */
export function listText(state: State): string {
	const {mode} = state;
	if (mode.name === 'row') return textOf(mode.prompt).trim();
	if (mode.name === 'fields') {
		const preview = previewOf(state, mode);
		return preview instanceof InputError ? '' : preview;
	}

	return rowsOf(state)[pickedRow(state)]?.text ?? '';
}

/** That text, for a message. */
export function rowName(state: State): string {
	return quoted(withWrittenBreaks(listText(state).slice(0, limits.characters.max)));
}

/** The pages of that text. Only a row of the list has pins. */
export function listPages(state: State): Caption[] | InputError {
	const text = listText(state);
	const row = rowsOf(state)[pickedRow(state)];
	return pagesOfRow(state, row?.text === text ? row : {text});
}

/** That text in a plain layout that keeps its pins, for as long as it has no planned one. */
export function unplannedLayout(state: State): DrawnLayout | InputError {
	const {sign} = state.document;
	const pages = listPages(state);
	if (pages instanceof InputError) return pages;
	const page = pages[state.player.page] ?? pages[0]!;
	return draw(sign, keepingPins(sign, ordinaryLayout(page, ordinaryAlignment(state))));
}

/** Such as "Row 3 of 8", with the page if the row has several. */
export function rowTitle(state: State): string {
	const pages = listPages(state);
	const hasPages = !(pages instanceof InputError) && pages.length > 1;
	const page = hasPages ? `, page ${Math.min(state.player.page + 1, pages.length)}` : '';
	return `Row ${grouped(pickedRow(state) + 1)} of ${grouped(rowsOf(state).length)}${page}`;
}
