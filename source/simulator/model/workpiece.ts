// What Adjust shapes: the change in Type, or the picked page of the list. Adjust itself does not tell them apart.

import {sum} from '../../core/base/numbers.js';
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
import {scorerBeside, type Scorer} from '../../core/solver/gains.js';
import {allowsPins, keepsPins, noPins} from '../../core/solver/pins.js';
import {fixesLayout} from '../../core/solver/push.js';
import {bestLayout} from '../../core/solver/solve.js';
import type {Caption, Pins} from '../../core/typesetting/caption.js';
import {ourDots} from '../../ui/totals.js';
import {ordinaryAlignment, ordinaryInView} from './current-sign.js';
import {listPages, plannedPlaceOf, type PlannedPlace} from './list-change.js';
import {heldPlanOf, outcomeOfPlan, planOf, rowsOf, withPick, worksOnRow} from './list.js';
import {pinsOfChange, scorerOf, validProposal, withChangePins} from './next-change.js';
import {edit, type State} from './state.js';

export interface Workpiece {
	readonly layout: DrawnLayout;
	/** Those that the settings allow. */
	readonly pins: Pins;
	/** The dots that it changes from, and in a list those that it changes to. */
	readonly neighbours: readonly Bitmap[];
	/** Set if it is a page of the list: where that stands in the plan. */
	readonly place?: PlannedPlace;
	readonly scorer: Scorer;
	readonly ordinaryLayout: () => TypesetLayout;
	readonly withPins: (pins: Pins) => State;
	/** Drops those that are set aside too. Undefined if there are no pins. */
	readonly withoutPins: () => State | undefined;
}

export function flipsBeside(neighbours: readonly Bitmap[], {dots}: DrawnLayout): number {
	return sum(neighbours.map((other) => countFlips(other, dots).flips));
}

function changeWorkpiece(state: State): Workpiece | undefined {
	const change = validProposal(state);
	if (!change) return undefined;
	const {sign, from, to} = change;
	return {
		layout: to,
		pins: state.caches.of(pinsOfChange)(to.caption, state.document.pins),
		neighbours: [ourDots(change).before],
		scorer: scorerOf(state.caches, from, sign),
		ordinaryLayout: () => layoutOnOtherSign(to.caption, ordinaryInView(state).alignment),
		withPins: (pins) => withChangePins(state, pins),
		withoutPins: () => state.document.pins && withChangePins(state, noPins),
	};
}

/** The plan's own layout stays for as long as it keeps the pins and none is better, so that entering Adjust moves nothing. */
function shapedLayout(
	sign: Sign,
	scorer: Scorer,
	{layout: planned, neighbours}: PlannedPlace,
	pins: Pins,
): DrawnLayout {
	const solved = draw(sign, bestLayout(scorer, planned.caption, pins));
	const isAsGood =
		planned.wrongDots === solved.wrongDots &&
		flipsBeside(neighbours, planned) === flipsBeside(neighbours, solved);
	return isAsGood && keepsPins(planned, pins) ? planned : solved;
}

/** Gives the picked row these pins, and holds the plan of the other rows still. */
function withRowPins(state: State, {row, page}: PlannedPlace, pins: readonly EntryPin[]): State {
	const heldPlan = heldPlanOf(state) ?? {plan: planOf(state)!, document: state.document, row, page};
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
	const scorer = caches.of(scorerBeside)(sign, neighbours);
	const layout = caches.of(shapedLayout)(sign, scorer, place, pins);
	return {
		layout,
		pins,
		neighbours,
		place,
		scorer,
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

/** Undefined if there is no caption, if it is refused, or while the list's plan is pending. */
export function workpieceOf(state: State): Workpiece | undefined {
	return worksOnRow(state) ? rowWorkpiece(state) : changeWorkpiece(state);
}

export function isWaitingForPlan(state: State): boolean {
	return worksOnRow(state) && outcomeOfPlan(state) === undefined;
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
