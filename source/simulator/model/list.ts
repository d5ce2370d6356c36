// The list, and its plan. Plans are kept under a key of all that they depend on. So a result that arrives
// late is never taken for that of a newer document, and undo finds its old figures again.
import {attempt, InputError} from '../../core/base/errors.js';
import {limits} from '../../core/base/limits.js';
import {range} from '../../core/base/numbers.js';
import type {Sign} from '../../core/dots/sign.js';
import {pinsByIndex, withEntryPins, type PinnedText} from '../../core/layout/entry-pins.js';
import {blankLayout, draw, type DrawnLayout} from '../../core/layout/layout.js';
import {typesetEntry} from '../../core/layout/playlist.js';
import {needsWholeCaptions} from '../../core/planner/stages.js';
import type {Caption} from '../../core/typesetting/caption.js';
import type {Lettering} from '../../core/typesetting/lettering.js';
import {drawMoment, signsRemembered} from './current-sign.js';
import type {Flipped} from './document.js';
import type {ListPlan, ListToPlan, PlanOutcome} from './plan-list.js';
import type {Row} from './rows.js';
import {modeOfSigns, type CachedDocument, type HeldPlan, type State} from './state.js';

function flippedRows(flipped: Flipped | undefined): Row[] {
	const rows: Row[] = [];
	for (let each = flipped; each && rows.length < limits.captions.max; each = each.earlier)
		rows.push({id: each.id, text: each.text});
	return rows.reverse();
}

/** Undo goes back and forth between a few lists of flipped captions, and each should keep its plan. */
const listsRemembered = 8;

/** The list that was opened or edited. Until there is one, it is the latest captions flipped, oldest first. */
export function rowsOf({document, caches}: CachedDocument): readonly Row[] {
	return document.rows ?? caches.of(flippedRows, listsRemembered)(document.present.flipped);
}

export function textsOf(rows: readonly Row[]): string[] {
	return rows.map(({text}) => text);
}

export function captionsOf(state: State): readonly string[] {
	return state.caches.of(textsOf, 2)(rowsOf(state));
}

/** One flipped caption is not yet a list. */
export function hasList(state: State): boolean {
	return rowsOf(state).length > (state.document.rows ? 0 : 1);
}

/** Whether Adjust shapes the picked row and Limits counts the list, rather than the change in Type. */
export function worksOnRow(state: State): boolean {
	return state.subject === 'row' && hasList(state);
}

/** What the sign shows before the first caption, unless the list loops. */
export function startOfList({document, caches}: CachedDocument): DrawnLayout | undefined {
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

/** A `short` search is within about 5% of the full one, and far quicker. */
export type Search = 'short' | 'full';
const shortEffort = 0.03;

function settingsOfPlan(
	{document}: CachedDocument,
	search: Search,
): Pick<ListToPlan, 'sign' | 'lettering' | 'wrap' | 'settings'> {
	const {sign, lettering, listSettings, planSettings} = document;
	const {effort = 1} = planSettings;
	const settings = {
		...planSettings,
		effort: search === 'short' ? shortEffort * Math.min(1, effort) : effort,
	};
	return {sign, lettering, wrap: listSettings.wrap, settings};
}

/** A key compares objects by identity. So it holds the rows and `listStart`, not the texts, pins and dots that are built from them. */
export function keyOfPlan(work: CachedDocument, search: Search = 'full'): string {
	const {
		listSettings: {loop},
		listStart,
	} = work.document;
	return work.caches.keyOf({
		...settingsOfPlan(work, search),
		rows: rowsOf(work),
		loop,
		start: loop ? undefined : listStart,
	});
}

export function jobOf(state: State, search: Search = 'full'): PlanJob {
	const list = {
		...settingsOfPlan(state, search),
		texts: captionsOf(state),
		pins: state.caches.of(pinsByIndex, 2)(rowsOf(state)),
		start: startOfList(state)?.dots,
	};
	return {key: keyOfPlan(state, search), list};
}

/** What the list still needs: a short search if it has no draft, and then the full one. A failure ends both. */
export function jobsOfList(state: State): PlanJob[] {
	const outcome = outcomeOfPlan(state);
	if (!outcome) return [jobOf(state, 'short'), jobOf(state)];
	return 'failure' in outcome ? [] : [jobOf(state)];
}

/** Whether two documents would have the same plan if they had the same rows. */
export function hasSameSettings(old: CachedDocument, {document}: CachedDocument): boolean {
	return keyOfPlan({...old, document: {...document, rows: rowsOf(old)}}) === keyOfPlan(old);
}

/** Whether only the pins of one row differ between two lists. */
function differsOnlyInPins(rows: readonly Row[], old: readonly Row[], shaped: number): boolean {
	const isSame = (row: Row, index: number): boolean =>
		row === old[index] ||
		(index === shaped && row.id === old[index]?.id && row.text === old[index].text);
	return rows.length === old.length && rows.every(isSame);
}

/** The plan is held for as long as Adjust stays on one page of one row, and nothing but that row's pins changes. */
export function heldPlanOf(state: State): HeldPlan | undefined {
	const {heldPlan: held, caches, player} = state;
	if (!held || modeOfSigns(state) !== 'adjust' || state.subject !== 'row') return undefined;
	if (pickedRow(state) !== held.row || player.page !== held.page) return undefined;

	const then = {caches, document: held.document};
	return hasSameSettings(then, state) &&
		caches.of(differsOnlyInPins)(rowsOf(state), rowsOf(then), held.row)
		? held
		: undefined;
}

function asDraft(outcome: PlanOutcome | undefined): PlanOutcome | undefined {
	return outcome && 'rows' in outcome ? {...outcome, isDraft: true} : outcome;
}

/** The full plan, or else a draft. Undefined only until the first short search with these settings ends. */
export function outcomeOfPlan(state: State): PlanOutcome | undefined {
	const {plans, latestPlan, caches} = state;
	const key = keyOfPlan(state);
	const draft = latestPlan?.key === key ? latestPlan.plan : undefined;
	return plans.get(key) ?? draft ?? caches.of(asDraft, 2)(plans.get(keyOfPlan(state, 'short')));
}

export function planOf(state: State): ListPlan | undefined {
	const outcome = outcomeOfPlan(state);
	return outcome && 'rows' in outcome ? outcome : undefined;
}

function typesetRow(
	sign: Sign,
	lettering: Lettering,
	wrap: boolean,
	mustBeWhole: boolean,
	text: string,
): Caption[] | InputError {
	return attempt(() => typesetEntry({sign, lettering, wrap}, text, mustBeWhole));
}

/** More than a tall terminal has rows. Only the rows on the screen are typeset outside the worker. */
const rowsRemembered = 150;

/** The pages of one of the list's captions, or why it cannot be shown. */
export function pagesOfText(
	{document, caches}: CachedDocument,
	text: string,
): Caption[] | InputError {
	const {sign, lettering} = document;
	const {wrap = false} = document.listSettings;
	const mustBeWhole = needsWholeCaptions(document.planSettings);
	return caches.of(typesetRow, rowsRemembered)(sign, lettering, wrap, mustBeWhole, text);
}

function pinnedPages(pages: Caption[] | InputError, {pins}: PinnedText): Caption[] | InputError {
	return pages instanceof InputError ? pages : withEntryPins(pages, pins);
}

/** The same for a row. Each page has those of the row's pins that the settings allow. */
export function pagesOfRow(work: CachedDocument, row: PinnedText): Caption[] | InputError {
	const pages = pagesOfText(work, row.text);
	return row.pins ? work.caches.of(pinnedPages, rowsRemembered)(pages, row) : pages;
}

function orderOfRows(count: number, plan: ListPlan | undefined): readonly number[] {
	return plan ? [...plan.order, ...plan.leftOut] : range(count);
}

/** The rows from the top of the table. If the plan chooses the order, they are in that order once it is known. */
export function rowOrderOf(state: State): readonly number[] {
	const plan = state.document.planSettings.reorder ? planOf(state) : undefined;
	return state.caches.of(orderOfRows)(rowsOf(state).length, plan);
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
	return {
		...state,
		player: {...state.player, row, rowId, page, hasFlipped: false, change: undefined},
	};
}
