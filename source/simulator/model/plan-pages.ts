// The pages of a planned list, and what stands around each one.
import {memoize} from '../../core/base/memoize.js';
import type {Bitmap} from '../../core/dots/bitmap.js';
import {draw, ordinaryLayout, type DrawnLayout} from '../../core/layout/layout.js';
import {amongOthers, besideEach, type Surroundings} from '../../core/solver/surroundings.js';
import type {Alignment} from '../../core/typesetting/alignment.js';
import type {Caption} from '../../core/typesetting/caption.js';
import {parseSpacings} from '../../formats/spacings.js';
import type {DotChange} from '../../ui/dots/flip.js';
import {pagesOfText, rowsOf, startOfList} from './list.js';
import type {PlanLayouts} from './plan-list.js';
import type {CachedDocument} from './state.js';

/** One page of one row. */
export interface ListPosition {
	readonly row: number;
	readonly page: number;
}

/** The page before or after this one. Undefined at the end of a list that does not loop. */
export function neighbourOf(
	plan: PlanLayouts,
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

function captionAt(work: CachedDocument, {row, page}: ListPosition): Caption {
	return (pagesOfText(work, rowsOf(work)[row]!.text) as Caption[])[page]!;
}

export function plannedLayoutAt(
	work: CachedDocument,
	plan: PlanLayouts,
	at: ListPosition,
): DrawnLayout {
	const arrangement = parseSpacings(plan.rows[at.row]![at.page]!.spacings);
	return draw(work.document.sign, {caption: captionAt(work, at), ...arrangement});
}

export function ordinaryDotsAt(
	work: CachedDocument,
	at: ListPosition,
	alignment: Alignment,
): Bitmap {
	return draw(work.document.sign, ordinaryLayout(captionAt(work, at), alignment)).dots;
}

/** A page as the plan has it, and what stands around it. */
export interface PlannedPlace extends ListPosition {
	readonly layout: DrawnLayout;
	/** What our sign shows before it, and whether that is the start of a list that does not loop. */
	readonly previous: DrawnLayout;
	readonly isFirst: boolean;
	/** The change to it, on our sign and on an ordinary one. */
	readonly ours: DotChange;
	readonly theirs: (alignment: Alignment) => DotChange;
	/** The dots of the pages before and after it, where there are such. A loop of one page has neither. */
	readonly neighbours: readonly Bitmap[];
	readonly surroundings: () => Surroundings;
}

export function placeIn(work: CachedDocument, plan: PlanLayouts, here: ListPosition): PlannedPlace {
	const {sign, planSettings} = work.document;
	const start = startOfList(work);
	const isLoop = !start;
	// The ordinary sign keeps the given order.
	const givenOrder = planSettings.reorder ? plan.order.toSorted((a, b) => a - b) : plan.order;
	const ourLast = neighbourOf(plan, plan.order, here, -1, isLoop);
	const ourNext = neighbourOf(plan, plan.order, here, 1, isLoop);
	const theirLast = neighbourOf(plan, givenOrder, here, -1, isLoop);

	const layout = plannedLayoutAt(work, plan, here);
	const previous = ourLast ? plannedLayoutAt(work, plan, ourLast) : start!;
	const around = ourNext
		? [previous.dots, plannedLayoutAt(work, plan, ourNext).dots]
		: [previous.dots];
	const neighbours = isLoop && plan.pageCount === 1 ? [] : around;
	const {litCounts, pageCount} = plan;
	return {
		...here,
		layout,
		previous,
		isFirst: !ourLast,
		ours: {before: previous.dots, after: layout.dots},
		theirs: memoize((alignment) => ({
			before: theirLast ? ordinaryDotsAt(work, theirLast, alignment) : start!.dots,
			after: ordinaryDotsAt(work, here, alignment),
		})),
		neighbours,
		surroundings: memoize(() =>
			litCounts
				? amongOthers(sign, litCounts.ours, pageCount, layout.dots)
				: besideEach(sign, neighbours),
		),
	};
}
