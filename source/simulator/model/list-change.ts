// The change to the picked row of the list, on our sign and on the ordinary one.
import {InputError} from '../../core/base/errors.js';
import type {Bitmap} from '../../core/dots/bitmap.js';
import {blankLayout, draw, ordinaryLayout, type DrawnLayout} from '../../core/layout/layout.js';
import type {Caption} from '../../core/typesetting/caption.js';
import type {Lettering} from '../../core/typesetting/lettering.js';
import {parseSpacings} from '../../formats/spacings.js';
import type {Field} from '../../formats/tables/fields.js';
import {joinCells} from '../../formats/tables/join.js';
import {createFlips} from '../../ui/dots/flip.js';
import {frameOf, isUnfinished} from '../../ui/program/playback.js';
import type {BothFlips} from '../../ui/totals.js';
import type {Caches} from './caches.js';
import type {Document} from './document.js';
import {
	captionsOf,
	countsList,
	ordinaryAlignment,
	pagesOfText,
	pickedRow,
	planOf,
	startOfList,
} from './list.js';
import type {FieldsMode} from './modes.js';
import type {ListPlan} from './plan-list.js';
import {textOf} from './prompt.js';
import {modeOfSigns, type State} from './state.js';

/** One page of one row. */
export interface ListPosition {
	readonly row: number;
	readonly page: number;
}

export interface ListChange {
	/** Unset at the start of a list that does not loop. */
	readonly from?: DrawnLayout;
	readonly to: DrawnLayout;
	readonly flips: BothFlips;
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

function changeAt(
	caches: Caches,
	plan: ListPlan,
	document: Document,
	texts: readonly string[],
	start: Bitmap | undefined,
	row: number,
	page: number,
): ListChange {
	const {sign, compareWith = 'centred'} = document;
	const captionAt = (at: ListPosition): Caption =>
		(pagesOfText({caches, document}, texts[at.row]!) as Caption[])[at.page]!;
	const planned = (at: ListPosition): DrawnLayout =>
		draw(sign, {caption: captionAt(at), ...parseSpacings(plan.rows[at.row]![at.page]!.spacings)});
	const ordinary = (at: ListPosition): Bitmap =>
		draw(sign, ordinaryLayout(captionAt(at), compareWith)).dots;

	const here = {row, page};
	const givenOrder = plan.order.toSorted((a, b) => a - b);
	const ourLast = neighbourOf(plan, plan.order, here, -1, !start);
	const theirLast = neighbourOf(plan, givenOrder, here, -1, !start);
	const from = ourLast && planned(ourLast);
	const to = planned(here);
	const [ours, theirs] = createFlips([
		{before: from?.dots ?? start!, after: to.dots},
		{before: theirLast ? ordinary(theirLast) : start!, after: ordinary(here)},
	]);
	return {from, to, flips: [ours!, theirs!]};
}

/** Undefined while the plan is pending, or if the picked row is left out. */
export function pickedPosition(state: State): ListPosition | undefined {
	const row = pickedRow(state);
	const pages = planOf(state)?.rows[row]?.length;
	return pages ? {row, page: Math.min(state.player.page, pages - 1)} : undefined;
}

export function listChangeOf(state: State): ListChange | undefined {
	const {caches, document, mode} = state;
	const at = pickedPosition(state);
	if (!at || mode.name === 'row' || mode.name === 'fields') return undefined;
	const plan = planOf(state)!;
	return caches.of(changeAt)(
		caches,
		plan,
		document,
		captionsOf(state),
		startOfList(state)?.dots,
		at.row,
		at.page,
	);
}

/** Whether the signs show the list, rather than the caption that is typed. */
export function showsList(state: State): boolean {
	const name = modeOfSigns(state);
	return name === 'list' || name === 'fields' || (name === 'limits' && countsList(state));
}

/** The frame that the list's flip has reached. */
export function listFrame({playback}: State, {flips}: ListChange): number {
	return isUnfinished(playback) ? Math.min(frameOf(playback), flips[0].frames) : flips[0].frames;
}

/** The fields that are chosen, or else the one that is picked. None, for whole lines. */
export function chosenFields({readings, chosen, picked}: FieldsMode): Field[] {
	return (chosen.length > 0 ? chosen : [picked]).flatMap(
		(index) => readings[0]!.fields[index] ?? [],
	);
}

function firstCaptionOf(mode: FieldsMode, lettering: Lettering): string {
	const fields = chosenFields(mode);
	if (fields.length === 0) return mode.wholeLines![0]!;
	const texts = fields[0]!.samples.map((_, row) =>
		joinCells(
			fields.map(({samples}) => samples[row] ?? samples[0]!),
			lettering,
		),
	);
	return texts.find(Boolean) ?? '';
}

/** The text on the signs: the picked row, the row as it is being typed, or the first caption of the chosen fields. */
export function listText(state: State): string {
	const {mode, document} = state;
	if (mode.name === 'row') return textOf(mode.prompt).trim();
	if (mode.name === 'fields') return firstCaptionOf(mode, document.lettering);
	return captionsOf(state)[pickedRow(state)] ?? '';
}

/** That text in a plain layout, for as long as it has no planned one. */
export function unplannedLayout(state: State): DrawnLayout | InputError {
	const pages = pagesOfText(state, listText(state));
	if (pages instanceof InputError) return pages;
	return draw(state.document.sign, ordinaryLayout(pages[0]!, ordinaryAlignment(state)));
}

/** What our sign shows of the list. */
export function listLayoutOf(state: State): DrawnLayout {
	const layout = listChangeOf(state)?.to ?? unplannedLayout(state);
	return layout instanceof InputError ? draw(state.document.sign, blankLayout) : layout;
}
