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
	const textsNow = new Map(rows.map(({id, text}) => [id, text]));
	return given.map(({id, text}) => {
		const editedTo = textsNow.get(id) ?? text;
		return editedTo === text ? text : {text, editedTo};
	});
}

/** A caption that no row has was deleted by the user. */
export function givenRowsFrom(captions: readonly GivenCaption[], rows: readonly Row[]): GivenRow[] {
	const matched = matchRows(
		rows,
		captions.map((each) => asRead(typeof each === 'string' ? each : each.editedTo)),
	);
	return captions.map((each, index) => ({
		id: matched[index]!.id,
		text: typeof each === 'string' ? each : each.text,
	}));
}
