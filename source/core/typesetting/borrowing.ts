// A zone whose text is too long may borrow columns from the zone to its right, for one caption.
import {succeeds} from '../base/errors.js';
import {highestThat, smallest} from '../base/numbers.js';
import {overlaps, type Box} from '../dots/bitmap.js';
import type {Sign} from '../dots/sign.js';
import type {AreaText} from './areas.js';
import {fitPages, fitWhole} from './fit-part.js';

function isRightOf(box: Box, other: Box): boolean {
	const sharesRows = overlaps({...box, left: other.left}, other);
	return sharesRows && box.left > other.left;
}

function widenedBy(part: AreaText, columns: number): AreaText {
	return {...part, box: {...part.box, columns: part.box.columns + columns}};
}

/** Moves the left edge of a zone, so that the blank columns beside the borrower stay as they were. */
function narrowedBy(part: AreaText, columns: number): AreaText {
	return {
		...part,
		box: {...part.box, left: part.box.left + columns, columns: part.box.columns - columns},
	};
}

/** A text that was whole must stay whole. One that was in pages must still be able to make them. */
function canLend(sign: Sign, lender: AreaText, columns: number): boolean {
	const narrowed = narrowedBy(lender, columns);
	if (fitWhole(sign, lender)) return fitWhole(sign, narrowed) !== undefined;
	return succeeds(() => fitPages(sign, narrowed));
}

/** `own` holds the parts in their own boxes. Zones above one another can borrow the same columns, which are then lent once. */
function borrow(
	sign: Sign,
	own: readonly AreaText[],
	parts: readonly AreaText[],
	borrower: AreaText,
): readonly AreaText[] {
	const lenders = own.filter(({box}) => isRightOf(box, borrower.box));
	if (
		lenders.length === 0 ||
		!lenders.every(({isOpenEnded}) => isOpenEnded) ||
		fitWhole(sign, borrower)
	)
		return parts;

	const most = smallest(lenders.map(({box}) => box.columns)) - 1;
	const needed = highestThat(most, (columns) => !fitWhole(sign, widenedBy(borrower, columns))) + 1;
	if (needed > most || !lenders.every((lender) => canLend(sign, lender, needed))) return parts;

	return parts.map((part, index) => {
		const original = own[index]!;
		if (original === borrower) return widenedBy(part, needed);
		return lenders.includes(original)
			? narrowedBy(original, Math.max(needed, part.box.left - original.box.left))
			: part;
	});
}

/** The parts of a caption, in the boxes that they get. */
export function afterBorrowing(sign: Sign, parts: readonly AreaText[]): readonly AreaText[] {
	return parts.reduce((result, part) => borrow(sign, parts, result, part), parts);
}
