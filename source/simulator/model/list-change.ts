// The change to the picked row of the list, on our sign and on the ordinary one.
import {InputError} from '../../core/base/errors.js';
import {limits} from '../../core/base/limits.js';
import {grouped, quoted, withWrittenBreaks} from '../../core/base/text.js';
import {draw, ordinaryLayout, type DrawnLayout} from '../../core/layout/layout.js';
import {keepingPins} from '../../core/solver/solve.js';
import type {Alignment} from '../../core/typesetting/alignment.js';
import type {Caption} from '../../core/typesetting/caption.js';
import {createFlips} from '../../ui/dots/flip.js';
import {frameOf, isUnfinished} from '../../ui/program/playback.js';
import {bothFlips, type BothFlips, type Change} from '../../ui/totals.js';
import type {Caches} from './caches.js';
import {ordinaryAlignment} from './current-sign.js';
import type {Document} from './document.js';
import {layoutsAround} from './draft.js';
import {previewOf} from './field-choice.js';
import {heldPlanOf, keyOfPlan, pagesOfRow, pickedRow, planOf, rowsOf, worksOnRow} from './list.js';
import type {PlanLayouts} from './plan-list.js';
import {placeIn, type ListPosition, type PlannedPlace} from './plan-pages.js';
import {textOf} from './prompt.js';
import {modeOfSigns, type HeldPlan, type State} from './state.js';

/** The layouts that the signs show, and the document that they are for. */
export function layoutsOf(state: State): Pick<HeldPlan, 'plan' | 'document'> {
	const {caches, document} = state;
	return (
		heldPlanOf(state) ?? {
			document,
			plan: planOf(state) ?? caches.of(layoutsAround)(caches, document, pickedRow(state)),
		}
	);
}

/** Undefined if the picked row is left out. */
export function pickedPosition(state: State): ListPosition | undefined {
	const row = pickedRow(state);
	const pages = row < 0 ? 0 : layoutsOf(state).plan.rows[row]!.length;
	return pages > 0 ? {row, page: Math.min(state.player.page, pages - 1)} : undefined;
}

function placeAt(
	caches: Caches,
	plan: PlanLayouts,
	document: Document,
	row: number,
	page: number,
): PlannedPlace {
	return placeIn({caches, document}, plan, {row, page});
}

/** Undefined if the picked row is left out, and while a row is typed or fields are chosen. */
export function plannedPlaceOf(state: State): PlannedPlace | undefined {
	const {caches, mode} = state;
	const at = mode.name === 'row' || mode.name === 'fields' ? undefined : pickedPosition(state);
	if (!at) return undefined;
	const {plan, document} = layoutsOf(state);
	return caches.of(placeAt)(caches, plan, document, at.row, at.page);
}

function flipsAtPlace({ours, theirs}: PlannedPlace, alignment: Alignment): BothFlips {
	const [ourFlip, theirFlip] = createFlips([ours, theirs(alignment)]);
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
	return place && state.caches.of(flipsAtPlace)(place, ordinaryAlignment(state));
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

/** That text in a plain layout that keeps its pins, for as long as it is no row of the list. */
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
