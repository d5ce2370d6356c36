// A draft stands in for the plan while the worker makes that. Where only a few rows have changed, it keeps every
// other row's layout, and solves the changed ones between their neighbours.
import {InputError} from '../../core/base/errors.js';
import {interleaved} from '../../core/base/lists.js';
import {range, sum} from '../../core/base/numbers.js';
import {forEachLit, type Bitmap} from '../../core/dots/bitmap.js';
import {formatSpacings} from '../../core/layout/arrangement.js';
import {draw, ordinaryLayout} from '../../core/layout/layout.js';
import {bestFixed} from '../../core/savings/baselines.js';
import {flipsInAnyOrder, flipsToEach} from '../../core/savings/counting.js';
import {bestLayout, keepingPins} from '../../core/solver/solve.js';
import {alignments} from '../../core/typesetting/alignment.js';
import type {Caption} from '../../core/typesetting/caption.js';
import type {DotChange} from '../../ui/dots/flip.js';
import {flipsOf} from '../../ui/totals.js';
import type {Caches} from './caches.js';
import type {Document} from './document.js';
import {pagesOfRow, rowsOf} from './list.js';
import {
	byAlignment,
	type ListPlan,
	type LitCounts,
	type PlanLayouts,
	type PlannedPage,
} from './plan-list.js';
import {ordinaryDotsAt, placeIn, plannedLayoutAt, type ListPosition} from './plan-pages.js';
import type {Row} from './rows.js';
import type {CachedDocument} from './state.js';

/** More changed rows would delay a key. The worker's short search then gives the draft. */
const mostChangedRows = 40;
/** Without any plan, this many rows on either side of the picked one are tried as its neighbours. */
const nearbyRows = 3;

/** A row's pages in the ordinary layout, with its pins. A row that cannot be shown has none. */
function plainPages(work: CachedDocument, row: number): PlannedPage[] {
	const pages = pagesOfRow(work, rowsOf(work)[row]!);
	if (pages instanceof InputError) return [];
	return pages.map((caption) => ({
		spacings: formatSpacings(keepingPins(work.document.sign, ordinaryLayout(caption, 'centred'))),
		flips: 0,
		ordinaryFlips: byAlignment(() => 0),
	}));
}

function positionsOf(plan: PlanLayouts, row: number): ListPosition[] {
	return plan.rows[row]!.map((_, page) => ({row, page}));
}

/** A plan that is being put together. */
interface Sketch extends PlanLayouts {
	readonly rows: (readonly PlannedPage[])[];
}

function change(sketch: Sketch, {row, page}: ListPosition, changes: Partial<PlannedPage>): void {
	sketch.rows[row] = sketch.rows[row]!.with(page, {...sketch.rows[row]![page]!, ...changes});
}

function count(litCounts: Uint32Array, dots: Bitmap, amount: 1 | -1): void {
	forEachLit(dots, (row, column) => (litCounts[row * dots.columns + column]! += amount));
}

function solveRow(work: CachedDocument, sketch: Sketch, row: number): void {
	const {sign} = work.document;
	for (const at of positionsOf(sketch, row)) {
		const {layout: old, surroundings} = placeIn(work, sketch, at);
		const caption = (pagesOfRow(work, rowsOf(work)[row]!) as Caption[])[at.page]!;
		const solved = draw(sign, bestLayout(surroundings().scorer, caption));
		change(sketch, at, {spacings: formatSpacings(solved)});
		if (!sketch.litCounts) continue;
		count(sketch.litCounts.ours, old.dots, -1);
		count(sketch.litCounts.ours, solved.dots, 1);
	}
}

/** Adds a row to the counts of a plan for any order, or takes it out. */
function countRow(
	work: CachedDocument,
	plan: PlanLayouts,
	row: number,
	counts: LitCounts,
	amount: 1 | -1,
): void {
	for (const at of positionsOf(plan, row)) {
		count(counts.ours, plannedLayoutAt(work, plan, at).dots, amount);
		for (const alignment of alignments)
			count(counts[alignment], ordinaryDotsAt(work, at, alignment), amount);
	}
}

function recountRow(work: CachedDocument, sketch: Sketch, row: number): void {
	const {litCounts, pageCount} = sketch;
	const flipsTo = (dots: DotChange, counts?: Uint32Array): number =>
		counts ? flipsToEach(dots.after, counts, pageCount) / (pageCount - 1) : flipsOf(dots);
	for (const at of positionsOf(sketch, row)) {
		const {ours, theirs} = placeIn(work, sketch, at);
		change(sketch, at, {
			flips: flipsTo(ours, litCounts?.ours),
			ordinaryFlips: byAlignment((alignment) => flipsTo(theirs(alignment), litCounts?.[alignment])),
		});
	}
}

/** This runs at each step of a drag, so it copies none of the pages. */
function sumOfPages({rows}: Sketch, flipsOfPage: (page: PlannedPage) => number): number {
	let total = 0;
	for (const pages of rows) for (const page of pages) total += flipsOfPage(page);
	return total;
}

function totalsOf(sketch: Sketch): Pick<ListPlan, 'flips' | 'ordinaryFlips'> {
	const {litCounts, pageCount} = sketch;
	return {
		flips: litCounts
			? flipsInAnyOrder(litCounts.ours, pageCount)
			: sumOfPages(sketch, ({flips}) => flips),
		ordinaryFlips: byAlignment((alignment) =>
			litCounts
				? flipsInAnyOrder(litCounts[alignment], pageCount)
				: sumOfPages(sketch, ({ordinaryFlips}) => ordinaryFlips[alignment]),
		),
	};
}

/** Where each row stood in the old list. Most edits move no row, and those need no map. */
function oldIndicesOf(oldRows: readonly Row[], rows: readonly Row[]): (number | undefined)[] {
	if (rows.every(({id}, row) => id === oldRows[row]?.id)) return range(rows.length);
	const places = new Map(oldRows.map(({id}, index) => [id, index]));
	return rows.map(({id}) => places.get(id));
}

/** The row before each one in an order, by its index. A list that does not loop has none before its first. */
function rowsBefore(order: readonly number[], isLoop: boolean): (number | undefined)[] {
	const before: (number | undefined)[] = [];
	for (const [place, row] of order.entries())
		before[row] = isLoop ? order.at(place - 1) : order[place - 1];
	return before;
}

/** A planned order stays for the rows that it has. Any other row follows the one above it in the list. */
function keptOrder(
	oldOrder: readonly number[],
	oldIndices: readonly (number | undefined)[],
	shown: readonly number[],
): number[] {
	const newIndices = new Map(shown.map((row) => [oldIndices[row], row]));
	return interleaved(
		oldOrder.flatMap((row) => newIndices.get(row) ?? []),
		shown,
	);
}

/** From the plan of a document that has the same settings. Undefined if too much has changed. */
export function draftFrom(
	old: CachedDocument,
	plan: ListPlan,
	work: CachedDocument,
): ListPlan | undefined {
	const [oldRows, rows] = [rowsOf(old), rowsOf(work)];
	const oldIndices = oldIndicesOf(oldRows, rows);
	// For each row that is as it was: its old index.
	const keptFrom = rows.map(({text, pins}, row) => {
		const was = oldRows[oldIndices[row] ?? -1];
		return was?.text === text && was.pins === pins ? oldIndices[row] : undefined;
	});
	const changed = range(rows.length).filter((row) => keptFrom[row] === undefined);
	if (
		changed.length > mostChangedRows ||
		oldRows.length + changed.length - rows.length > mostChangedRows
	)
		return undefined;

	const pages = keptFrom.map((oldIndex, row) =>
		oldIndex === undefined ? plainPages(work, row) : plan.rows[oldIndex]!,
	);
	const shown = range(rows.length).filter((row) => pages[row]!.length > 0);
	const pageCount = sum(pages.map(({length}) => length));
	const {planSettings, listSettings} = work.document;
	// Two captions are the fewest that can come in any order.
	if (pageCount === 0 || (planSettings.anyOrder && (pageCount < 2 || !plan.litCounts)))
		return undefined;

	const order = planSettings.reorder ? keptOrder(plan.order, oldIndices, shown) : shown;
	const litCounts = plan.litCounts && structuredClone(plan.litCounts);
	const sketch = {rows: pages, order, pageCount, litCounts};
	const rowsWithOtherStart = (
		oldOrder: readonly number[],
		newOrder: readonly number[],
	): number[] => {
		const [was, now] = [
			rowsBefore(oldOrder, listSettings.loop),
			rowsBefore(newOrder, listSettings.loop),
		];
		const keepsStart = (row: number, before = now[row]): boolean =>
			before === undefined
				? was[keptFrom[row]!] === undefined
				: keptFrom[before] !== undefined && keptFrom[before] === was[keptFrom[row]!];
		return newOrder.filter((row) => keptFrom[row] === undefined || !keepsStart(row));
	};

	const disturbed = new Set(rowsWithOtherStart(plan.order, order));
	if (planSettings.reorder)
		for (const row of rowsWithOtherStart(
			plan.order.toSorted((a, b) => a - b),
			shown,
		))
			disturbed.add(row);
	if (disturbed.size > 2 * mostChangedRows) return undefined;

	if (litCounts) {
		const kept = new Set(keptFrom);
		for (const row of plan.order) if (!kept.has(row)) countRow(old, plan, row, litCounts, -1);
		for (const row of changed) countRow(work, sketch, row, litCounts, 1);
	}

	for (const row of changed) solveRow(work, sketch, row);
	for (const row of disturbed) recountRow(work, sketch, row);
	const totals = totalsOf(sketch);
	const cheapest = bestFixed(totals.ordinaryFlips);
	return {
		...plan,
		...sketch,
		...totals,
		isDraft: true,
		leftOut: range(rows.length).filter((row) => pages[row]!.length === 0),
		sizes: keptFrom.map((oldIndex) => plan.sizes[oldIndex ?? -1]),
		cheapest: cheapest.alignment,
		bestFixed: cheapest,
	};
}

/** Before there is even a draft, only the picked row is solved, between the plain layouts of its neighbours. */
export function layoutsAround(caches: Caches, document: Document, picked: number): PlanLayouts {
	const work = {caches, document};
	const {length} = rowsOf(work);
	const nearby = new Set(
		range(2 * nearbyRows + 1, picked - nearbyRows).map(
			(row) => (row + nearbyRows * length) % length,
		),
	);
	const rows = range(length).map((row) => (nearby.has(row) ? plainPages(work, row) : []));
	const order = [...nearby].filter((row) => rows[row]!.length > 0).sort((a, b) => a - b);
	const sketch = {rows, order, pageCount: sum(order.map((row) => rows[row]!.length))};
	solveRow(work, sketch, picked);
	return sketch;
}
