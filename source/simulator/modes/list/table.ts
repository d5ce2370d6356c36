// The rows of the list that are on show. Only those are typeset, so a long list costs no more than a short one.
import {InputError} from '../../../core/base/errors.js';
import {clamp, largest, sum} from '../../../core/base/numbers.js';
import {counted, grouped, withWrittenBreaks} from '../../../core/base/text.js';
import type {Size} from '../../../core/dots/bitmap.js';
import {countSetAside} from '../../../core/layout/entry-pins.js';
import type {Caption} from '../../../core/typesetting/caption.js';
import type {Pair} from '../../../ui/claim.js';
import {ourName} from '../../../ui/comparison.js';
import {listWindow} from '../../../ui/list-window.js';
import {pinMark, widthOf, type Piece} from '../../../ui/pieces.js';
import type {CaptionRow, CaptionTableProps} from '../../geometry/mode-scene.js';
import {hasSaving} from '../../model/claims.js';
import {ordinaryAlignment, ordinaryInView} from '../../model/current-sign.js';
import {captionsOf, pagesOfRow, pickedRow, planOf, rowOrderOf, rowsOf} from '../../model/list.js';
import type {ListPlan} from '../../model/plan-list.js';
import type {Row} from '../../model/rows.js';
import type {State} from '../../model/state.js';

const captionWidths = {least: 16, most: 72};
/** In UTF-16 units, of which one character may take several. */
const longestShown = 8 * captionWidths.most;
const narrowTable = 60;
const fieldGap = 2;
const markWidth = 2;
const figureWidth = 5;
const differenceWidth = 11;

function noteOn(
	{pins, replacedText}: Row,
	pages: readonly Caption[] | InputError,
): Piece | undefined {
	if (pages instanceof InputError) return [`× ${pages.summary}`, 'bad'];
	if (countSetAside(pages, pins) > 0) return [`${pinMark} pins set aside`, 'accent'];

	if (replacedText !== undefined) return ['! your edit was replaced', 'accent'];

	const notes = [pins && `${pinMark} pinned`, pages.length > 1 && counted(pages.length, 'page')];
	return notes.some(Boolean)
		? [notes.filter(Boolean).join(', '), pins ? 'plain' : 'faint']
		: undefined;
}

function rowOf(state: State, row: number, plan: ListPlan | undefined): CaptionRow {
	const entry = rowsOf(state)[row]!;
	const {text} = entry;
	const pages = pagesOfRow(state, entry);
	const planned = plan?.rows[row];
	const alignment = ordinaryAlignment(state);
	const isCompared = !plan || hasSaving(state, plan);
	return {
		number: row + 1,
		// Ink measures all of a text, even the part that it cuts off.
		text: withWrittenBreaks(text.slice(0, longestShown)),
		note: noteOn(entry, pages),
		isLeftOut: pages instanceof InputError,
		isEstimate: plan?.isDraft,
		isPending: !plan && !(pages instanceof InputError),
		flips:
			planned?.length && isCompared
				? [
						Math.round(sum(planned.map(({flips}) => flips))),
						Math.round(sum(planned.map(({ordinaryFlips}) => ordinaryFlips[alignment]))),
					]
				: undefined,
	};
}

function longestOf(texts: readonly string[]): number {
	return largest(texts.map((text) => withWrittenBreaks(text.slice(0, captionWidths.most)).length));
}

/** Sizes the fields of some rows. `longest` is the length of the longest caption, on show or not. */
function captionTable(
	state: State,
	{view, rows, target}: Pick<CaptionTableProps, 'view' | 'rows' | 'target'>,
	{width, longest, title}: {width: number; longest: number; title: string | undefined},
): CaptionTableProps {
	const isWide = width >= narrowTable;
	const ordinary = ordinaryInView(state).label;
	const names = isWide
		? ([ourName, ordinary] as const)
		: (['this', ordinary.replace('-aligned', '')] as const);
	const figureWidths: Pair = [
		Math.max(figureWidth, names[0].length),
		Math.max(figureWidth, names[1].length),
	];
	const others = [
		grouped(view.count).length,
		...figureWidths,
		...(isWide ? [differenceWidth] : []),
	];
	const room = width - markWidth - sum(others) - fieldGap * others.length;
	const noteWidth = largest([0, ...rows.map(({note}) => (note ? widthOf([note]) + fieldGap : 0))]);
	return {
		view,
		rows,
		headings: title === undefined ? undefined : [title, ...names],
		captionWidth: Math.min(
			room,
			clamp(longest + noteWidth, captionWidths.least, captionWidths.most),
		),
		figureWidths,
		hasDifferences: isWide,
		target,
	};
}

export function listTable(state: State, size: Size, hasHeadings: boolean): CaptionTableProps {
	const {mode, caches, player} = state;
	const order = rowOrderOf(state);
	const top = mode.name === 'list' && !player.isPlaying ? mode.top : undefined;
	const inView = listWindow(
		{picked: order.indexOf(pickedRow(state)), top},
		order.length,
		size.rows,
	);
	// A guest is no row of the list.
	const view = player.isPlaying && player.showsGuest ? {...inView, picked: -1} : inView;
	const plan = planOf(state);
	const rows = view.shown.map((place) => rowOf(state, order[place]!, plan));
	return captionTable(
		state,
		{view, rows, target: mode.name === 'limits' ? 'row' : 'list'},
		{
			width: size.columns,
			longest: caches.of(longestOf)(captionsOf(state)),
			title: hasHeadings ? counted(order.length, 'caption') : undefined,
		},
	);
}
