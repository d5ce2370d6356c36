// What Adjust shapes: the change in Type, or the picked page of the list. Adjust itself does not tell them apart.

import {countFlips, type Bitmap} from '../../core/dots/bitmap.js';
import type {Sign} from '../../core/dots/sign.js';
import {asEntryPins, type EntryPin} from '../../core/layout/entry-pins.js';
import {
	draw,
	layoutOnOtherSign,
	ordinaryLayout,
	type DrawnLayout,
	type TypesetLayout,
} from '../../core/layout/layout.js';
import type {Scorer} from '../../core/solver/gains.js';
import {allowsPins, keepsPins, noPins} from '../../core/solver/pins.js';
import {fixesLayout} from '../../core/solver/push.js';
import {bestLayout} from '../../core/solver/solve.js';
import type {Surroundings} from '../../core/solver/surroundings.js';
import type {Caption, Pins} from '../../core/typesetting/caption.js';
import {ourDots} from '../../ui/totals.js';
import {ordinaryAlignment, ordinaryInView} from './current-sign.js';
import {layoutsOf, listPages, plannedPlaceOf} from './list-change.js';
import {rowsOf, withPick, worksOnRow} from './list.js';
import {pinsOfChange, scorerOf, validProposal, withChangePins} from './next-change.js';
import type {PlannedPlace} from './plan-pages.js';
import {edit, type State} from './state.js';

export interface Workpiece extends Surroundings {
	readonly layout: DrawnLayout;
	/** Those that the settings allow. */
	readonly pins: Pins;
	/** The dots that it changes from. */
	readonly before: Bitmap;
	/** Whether the change away from it counts too. */
	readonly countsBothWays: boolean;
	/** Set if it is a page of the list: where that stands in the plan. */
	readonly place?: PlannedPlace;

	readonly ordinaryLayout: () => TypesetLayout;
	readonly withPins: (pins: Pins) => State;
	/** Drops those that are set aside too. Undefined if there are no pins. */
	readonly withoutPins: () => State | undefined;
}

function changeWorkpiece(state: State): Workpiece | undefined {
	const change = validProposal(state);
	if (!change) return undefined;
	const {sign, from, to} = change;
	const {before} = ourDots(change);
	return {
		layout: to,
		pins: state.caches.of(pinsOfChange)(to.caption, state.document.pins),
		before,
		countsBothWays: false,
		flipsOf: (dots) => countFlips(before, dots).flips,
		scorer: scorerOf(state.caches, from, sign),
		ordinaryLayout: () => layoutOnOtherSign(to.caption, ordinaryInView(state).alignment),
		withPins: (pins) => withChangePins(state, pins),
		withoutPins: () => state.document.pins && withChangePins(state, noPins),
	};
}

/** The plan's own layout stays for as long as it keeps the pins and none is better, so that entering Adjust moves nothing. */
function shapedLayout(
	sign: Sign,
	{scorer, flipsOf}: Surroundings,
	{layout: planned}: PlannedPlace,
	pins: Pins,
): DrawnLayout {
	const solved = draw(sign, bestLayout(scorer, planned.caption, pins));
	const isAsGood =
		planned.wrongDots === solved.wrongDots && flipsOf(planned.dots) <= flipsOf(solved.dots);
	return isAsGood && keepsPins(planned, pins) ? planned : solved;
}

/** Gives the picked row these pins, and holds the plan of the other rows still. */
function withRowPins(state: State, {row, page}: PlannedPlace, pins: readonly EntryPin[]): State {
	const heldPlan = {...layoutsOf(state), row, page};
	const rows = rowsOf(state);
	const shaped = {...rows[row]!, pins: pins.length > 0 ? pins : undefined};
	return {...edit(withPick(state, row, page), {rows: rows.with(row, shaped)}), heldPlan};
}

function rowWorkpiece(state: State): Workpiece | undefined {
	const place = plannedPlaceOf(state);
	if (!place) return undefined;
	const {caches} = state;
	const {sign} = state.document;
	const {row, page, neighbours} = place;
	const pages = listPages(state) as Caption[];
	const {pins = noPins} = pages[page]!;
	const {pins: rowPins = []} = rowsOf(state)[row]!;
	const surroundings = place.surroundings();
	const layout = caches.of(shapedLayout)(sign, surroundings, place, pins);
	return {
		layout,
		pins,
		before: neighbours[0] ?? layout.dots,
		countsBothWays: neighbours.length > 1 || layoutsOf(state).plan.litCounts !== undefined,
		place,
		...surroundings,
		ordinaryLayout: () => ordinaryLayout(layout.caption, ordinaryAlignment(state)),
		withPins(changed) {
			// A pin that the settings rule out stays with the row, unless its glyph gets a new one.
			const isSetAside = (pin: EntryPin): boolean =>
				!changed.has(pin.glyph) && !allowsPins(layout.caption, new Map([[pin.glyph, pin]]));
			const others = rowPins.filter((pin) => pin.page !== page || isSetAside(pin));
			return withRowPins(state, place, [...others, ...asEntryPins(changed, page)]);
		},
		withoutPins() {
			const others = rowPins.filter((pin) => pin.page !== page && pin.page < pages.length);
			return others.length < rowPins.length ? withRowPins(state, place, others) : undefined;
		},
	};
}

/** Undefined if there is no caption, or if it is refused. */
export function workpieceOf(state: State): Workpiece | undefined {
	return worksOnRow(state) ? rowWorkpiece(state) : changeWorkpiece(state);
}

/** Whether the user places every letter, without the solver. */
export function isByHand({layout, pins}: Workpiece): boolean {
	return fixesLayout(layout.caption, pins);
}

function solvedFreely(sign: Sign, scorer: Scorer, caption: Caption): DrawnLayout {
	return draw(sign, bestLayout(scorer, caption, noPins));
}

/** The solver's layout, if nothing were pinned. */
export function bestWithoutPins(state: State, {scorer, layout}: Workpiece): DrawnLayout {
	return state.caches.of(solvedFreely)(state.document.sign, scorer, layout.caption);
}
