// The rows of the list. Each has an identity, so that an edit, its pins and the pick follow their row when others move.

import {withWrittenBreaks} from '../../core/base/text.js';
import type {PinnedText} from '../../core/layout/entry-pins.js';

export interface Row extends PinnedText {
	readonly id: symbol;
	/** What the user had written here, before the list's file changed this row. It is not saved. */
	readonly replacedText?: string;
}

export function createRow(text: string): Row {
	return {id: Symbol(), text};
}

/** The rows of a list that was read again. Each text takes the first of the old rows that has it and is still free. */
export function matchRows(old: readonly Row[], texts: readonly string[]): Row[] {
	const byText = new Map<string, Row[]>();
	for (const row of old.toReversed()) {
		const same = byText.get(row.text) ?? [];
		same.push(row);
		byText.set(row.text, same);
	}

	return texts.map((text) => byText.get(text)?.pop() ?? createRow(text));
}

/** The same for rows that were read with all that they hold. They take only the identities of the old ones. */
export function withIdsOf(old: readonly Row[], rows: readonly Row[]): Row[] {
	const matched = matchRows(
		old,
		rows.map(({text}) => text),
	);
	return rows.map((row, index) => ({...row, id: matched[index]!.id}));
}

/** A line break is the same whether it is real or written. */
export function isSameText(one: string, other: string): boolean {
	return one === other || withWrittenBreaks(one) === withWrittenBreaks(other);
}

export function hasTexts(rows: readonly Row[], texts: readonly string[]): boolean {
	return (
		rows.length === texts.length && rows.every(({text}, index) => isSameText(text, texts[index]!))
	);
}

/** Whether the rows are these texts, and have no pins that a file of texts would lack. */
export function areOnlyTexts(rows: readonly Row[], texts: readonly string[]): boolean {
	return hasTexts(rows, texts) && rows.every(({pins}) => !pins);
}

export function areSameRows(rows: readonly Row[], others: readonly Row[]): boolean {
	const isSame = (row: Row, other: Row): boolean =>
		row.text === other.text && row.pins === other.pins;
	return rows.length === others.length && rows.every((row, index) => isSame(row, others[index]!));
}
