// The rows that a table last gave, to and from saved work. The file has no identities, so texts link them to the list.
import {captionOf} from '../../../formats/lines.js';
import type {GivenCaption} from '../../../formats/saved-simulator.js';
import type {GivenRow} from '../../../simulator/model/merge.js';
import {matchRows, type Row} from '../../../simulator/model/rows.js';

/** As a sign file gives a caption back. */
const asRead = (text: string): string => captionOf({text: text.trim()});

export function givenCaptionsToSave(
	given: readonly GivenRow[],
	rows: readonly Row[],
): GivenCaption[] {
	const rowsNow = new Map(rows.map((row) => [row.id, row]));
	return given.map(({id, text}) => {
		const {text: textNow = text, replacedText: replaced} = rowsNow.get(id) ?? {};
		const editedTo = textNow === text ? undefined : textNow;
		return editedTo === undefined && replaced === undefined ? text : {text, editedTo, replaced};
	});
}

/** Links the captions to the rows, and marks those whose edit was replaced. A caption that no row has was deleted. */
export function restoreGiven(
	captions: readonly GivenCaption[],
	rows: readonly Row[] | undefined,
): {given: GivenRow[]; rows: Row[] | undefined} {
	const entries = captions.map((each) => (typeof each === 'string' ? {text: each} : each));
	const matched = matchRows(
		rows ?? [],
		entries.map(({text, editedTo = text}) => asRead(editedTo)),
	);
	const replacedTexts = new Map(entries.map(({replaced}, index) => [matched[index]!.id, replaced]));
	return {
		given: entries.map(({text}, index) => ({id: matched[index]!.id, text})),
		rows: rows?.map((row) => {
			const replaced = replacedTexts.get(row.id);
			return replaced === undefined ? row : {...row, replacedText: asRead(replaced)};
		}),
	};
}
