// The list, and its plan. Plans are kept under a key of all that they depend on. So a result that arrives
// late is never taken for that of a newer document, and undo finds its old figures again.
import {attempt, type InputError} from '../../core/base/errors.js';
import {limits} from '../../core/base/limits.js';
import {range} from '../../core/base/numbers.js';
import type {Sign} from '../../core/dots/sign.js';
import {blankLayout, draw, type DrawnLayout} from '../../core/layout/layout.js';
import {typesetEntry} from '../../core/layout/playlist.js';
import type {Alignment} from '../../core/typesetting/alignment.js';
import type {Caption} from '../../core/typesetting/caption.js';
import type {Lettering} from '../../core/typesetting/lettering.js';
import {drawMoment, signsRemembered} from './current-sign.js';
import type {Flipped} from './document.js';
import type {ListPlan, ListToPlan, PlanOutcome} from './plan-list.js';
import type {Row} from './rows.js';
import type {State} from './state.js';

function flippedRows(flipped: Flipped | undefined): Row[] {
	const rows: Row[] = [];
	for (let each = flipped; each && rows.length < limits.captions.max; each = each.earlier)
		rows.push({id: each.id, text: each.text});
	return rows.reverse();
}

/** Undo goes back and forth between a few lists of flipped captions, and each should keep its plan. */
const listsRemembered = 8;

/** The list that was opened or edited. Until there is one, it is the latest captions flipped, oldest first. */
export function rowsOf({document, caches}: Pick<State, 'document' | 'caches'>): readonly Row[] {
	return document.rows ?? caches.of(flippedRows, listsRemembered)(document.present.flipped);
}

function textsOf(rows: readonly Row[]): string[] {
	return rows.map(({text}) => text);
}

export function captionsOf(state: State): readonly string[] {
	return state.caches.of(textsOf)(rowsOf(state));
}

/** One flipped caption is not yet a list. */
export function hasList(state: State): boolean {
	return rowsOf(state).length > (state.document.rows ? 0 : 1);
}

/** Whether Limits counts a lap of the list, rather than one change. */
export function countsList(state: State): boolean {
	return state.document.countsList === true && captionsOf(state).length > 1;
}

/** What the sign shows before the first caption, unless the list loops. */
export function startOfList({
	document,
	caches,
}: Pick<State, 'document' | 'caches'>): DrawnLayout | undefined {
	const {sign, listSettings, listStart} = document;
	if (listSettings.loop) return undefined;
	return listStart
		? drawMoment(caches, listStart, document)
		: caches.of(draw, signsRemembered)(sign, blankLayout);
}

/** A plan for the worker to make. */
export interface PlanJob {
	readonly key: string;
	readonly list: ListToPlan;
}

/** `effortShare` scales the effort, for an estimate. */
export function jobOf(state: State, effortShare = 1): PlanJob {
	const {sign, lettering, listSettings, planSettings} = state.document;
	const {loop, wrap} = listSettings;
	const settings = {...planSettings, effort: effortShare * (planSettings.effort ?? 1)};
	const shared = {sign, lettering, wrap, settings};
	// The texts and the start follow from these. They are made anew, so they cannot be in the key themselves.
	const key = state.caches.keyOf({
		...shared,
		rows: rowsOf(state),
		loop,
		given: loop ? undefined : state.document.listStart,
	});
	return {key, list: {...shared, texts: captionsOf(state), start: startOfList(state)?.dots}};
}

/** Undefined while it is pending. */
export function outcomeOfPlan(state: State): PlanOutcome | undefined {
	return state.plans.get(jobOf(state).key);
}

export function planOf(state: State): ListPlan | undefined {
	const outcome = outcomeOfPlan(state);
	return outcome && 'rows' in outcome ? outcome : undefined;
}

/** The alignment that free lines have on the ordinary sign. */
export function ordinaryAlignment({document}: State): Alignment {
	return document.compareWith ?? 'centred';
}

function typesetRow(
	sign: Sign,
	lettering: Lettering,
	wrap: boolean,
	reorder: boolean,
	text: string,
): Caption[] | InputError {
	return attempt(() => typesetEntry({sign, lettering, wrap}, text, reorder));
}

/** More than a tall terminal has rows. Only the rows on the screen are typeset outside the worker. */
const rowsRemembered = 150;

/** The pages of one of the list's captions, or why it cannot be shown. */
export function pagesOfText(
	{document, caches}: Pick<State, 'document' | 'caches'>,
	text: string,
): Caption[] | InputError {
	const {sign, lettering} = document;
	const {wrap = false} = document.listSettings;
	const {reorder = false} = document.planSettings;
	return caches.of(typesetRow, rowsRemembered)(sign, lettering, wrap, reorder, text);
}

function orderOfRows(count: number, plan: ListPlan | undefined): readonly number[] {
	return plan ? [...plan.order, ...plan.leftOut] : range(count);
}

/** The rows from the top of the table. If the plan chooses the order, they are in that order once it is known. */
export function rowOrderOf(state: State): readonly number[] {
	const plan = state.document.planSettings.reorder ? planOf(state) : undefined;
	return state.caches.of(orderOfRows)(captionsOf(state).length, plan);
}

/** The picked row, wherever it has moved to. If it is gone, this is the row in its place. It is -1 for an empty list. */
export function pickedRow(state: State): number {
	const rows = rowsOf(state);
	const {row, rowId} = state.player;
	if (rows[row]?.id === rowId) return Math.min(row, rows.length - 1);
	const moved = rows.findIndex(({id}) => id === rowId);
	return moved === -1 ? Math.min(row, rows.length - 1) : moved;
}

export function withPick(state: State, row: number, page: number): State {
	const rowId = rowsOf(state)[row]?.id;
	return {...state, player: {...state.player, row, rowId, page, hasFlipped: false}};
}
