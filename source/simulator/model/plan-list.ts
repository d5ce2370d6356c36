// Plans the simulator's list as `caption plan` would. This runs in a worker thread, so the result holds only
// spacings and figures: objects lose their identity on the way back.
import {checkLimit} from '../../core/base/limits.js';
import {range} from '../../core/base/numbers.js';
import {formatSpacings} from '../../core/layout/arrangement.js';
import {pagesByText, type PlaylistText} from '../../core/layout/playlist.js';
import {planPlaylist} from '../../core/planner/plan.js';
import {needsWholeCaptions, type PlanSettings} from '../../core/planner/stages.js';
import type {BestFixed} from '../../core/savings/baselines.js';
import {litCountsOf} from '../../core/savings/counting.js';
import {ordinaryRun} from '../../core/savings/ordinary.js';
import type {Wear} from '../../core/savings/wear.js';
import type {Alignment} from '../../core/typesetting/alignment.js';
import {widthToShow} from '../../core/typesetting/growth.js';
import {sizeOfText, type TextSize} from '../../core/typesetting/text-size.js';

/** All that a plan depends on. */
export interface ListToPlan extends PlaylistText {
	readonly settings: PlanSettings;
}

export interface PlannedPage {
	/** As they are printed, which takes far less memory than a list of numbers. */
	readonly spacings: string;
	/** Of the change to it. In any order these are means, and are not rounded. */
	readonly flips: number;
	readonly ordinaryFlips: Readonly<Record<Alignment, number>>;
}

/** In how many captions each dot is lit, on our sign and on each ordinary one. */
export type LitCounts = Readonly<Record<'ours' | Alignment, Uint32Array>>;

/** Each `ordinary…` field has one value for each alignment that the ordinary sign's free lines may have. */
export interface ListPlan {
	/** The pages of each row. A row that is left out has none. */
	readonly rows: readonly (readonly PlannedPage[])[];
	/** The rows that are planned, in the order that our sign shows them. */
	readonly order: readonly number[];
	/** The other rows. Those that need the widest sign come first. */
	readonly leftOut: readonly number[];
	readonly sizes: readonly (TextSize | undefined)[];
	readonly pageCount: number;
	readonly flips: number;
	readonly ordinaryFlips: Readonly<Record<Alignment, number>>;
	/** The alignment that `caption plan` compares with. */
	readonly cheapest: Alignment;
	readonly bestFixed: BestFixed;
	/** Set if it is counted in any order. */
	readonly litCounts?: LitCounts;
	/** Set if it only stands in for the full plan. A draft never reaches a file or a real sign. */
	readonly isDraft?: boolean;
	readonly wear: Wear;
	readonly ordinaryWear: Readonly<Record<Alignment, Wear>>;
}

/** The layouts of a plan, without its figures. */
export interface PlanLayouts extends Pick<ListPlan, 'order' | 'pageCount' | 'litCounts'> {
	readonly rows: readonly (readonly Pick<PlannedPage, 'spacings'>[])[];
}

/** A plan, or why there is none. */
export type PlanOutcome = ListPlan | {readonly failure: string};

export function byAlignment<T>(valueOf: (alignment: Alignment) => T): Record<Alignment, T> {
	return {left: valueOf('left'), centred: valueOf('centred'), right: valueOf('right')};
}

function widestFirst({sign, lettering, texts}: ListToPlan, rows: readonly number[]): number[] {
	const widths = new Map(
		rows.map((row) => [row, widthToShow({sign, lettering}, [texts[row]!]) ?? 0]),
	);
	return rows.toSorted((a, b) => widths.get(b)! - widths.get(a)!);
}

/** The plan of a list in which no caption can be shown. */
function emptyPlan({texts}: ListToPlan, leftOut: readonly number[]): ListPlan {
	const wear = {counts: new Uint32Array(), busiest: 0};
	return {
		rows: texts.map(() => []),
		order: [],
		leftOut,
		sizes: [],
		pageCount: 0,
		flips: 0,
		ordinaryFlips: byAlignment(() => 0),
		cheapest: 'centred',
		bestFixed: {alignment: 'centred', flips: 0},
		wear,
		ordinaryWear: byAlignment(() => wear),
	};
}

/**
 * Captions that cannot be shown are left out, and the others are planned. `onProgress` may throw, to stop the work.
 *
 * @throws InputError if the list is past a limit.
 */
export function planList(input: ListToPlan, onProgress?: (fraction: number) => void): ListPlan {
	const {sign, texts, start, settings} = input;
	onProgress?.(0);
	const pagesByRow = pagesByText(input, needsWholeCaptions(settings));
	const leftOut = widestFirst(
		input,
		range(texts.length).filter((row) => pagesByRow[row]!.length === 0),
	);
	if (leftOut.length === texts.length) return emptyPlan(input, leftOut);

	const list = {sign, start, captions: pagesByRow.flat()};
	checkLimit('captions', list.captions.length);
	const result = planPlaylist(list, {...settings, onProgress});
	const {plan, layouts, ordinary, counting} = result;
	const ours = {list, layouts};
	const ourFlips = counting.stepFlipsOf(ours);
	const runs = byAlignment((alignment) => ordinaryRun(list, alignment));
	const theirs = byAlignment((alignment) => counting.stepFlipsOf(runs[alignment]));

	const rowOfPage = pagesByRow.flatMap((pages, row) => pages.map(() => row));
	const rows = texts.map((): PlannedPage[] => []);
	const order = new Set<number>();
	for (const [position, step] of plan.steps.entries()) {
		// The ordinary sign keeps the given order.
		const {index = position} = step;
		const flips = ourFlips[position]!;
		const ordinaryFlips = byAlignment((alignment) => theirs[alignment][index]!);
		rows[rowOfPage[index]!]!.push({spacings: formatSpacings(step), flips, ordinaryFlips});
		order.add(rowOfPage[index]!);
	}

	return {
		rows,
		order: [...order],
		leftOut,
		sizes: pagesByRow.map(sizeOfText),
		pageCount: plan.steps.length,
		flips: result.flips,
		ordinaryFlips: byAlignment((alignment) => counting.flipsOf(runs[alignment])),
		cheapest: ordinary.fallback,
		bestFixed: result.bestFixed,
		litCounts: counting.isAnyOrder
			? {ours: litCountsOf(ours), ...byAlignment((alignment) => litCountsOf(runs[alignment]))}
			: undefined,
		wear: counting.wearOf(ours),
		ordinaryWear: byAlignment((alignment) => counting.wearOf(runs[alignment])),
	};
}
