import {templateOf, writeTemplate} from '../../formats/tables/choice.js';
import {captionOfRow} from '../../formats/tables/table-row.js';
import {hasTexts} from '../model/rows.js';
import {edit, type State} from '../model/state.js';
import {filesOf, givenCaptionsOf} from '../model/work-files.js';

/**
 * Makes the captions again from their table, for a sign with other zones or lines. Ticked fields are shared out anew.
 * A list whose texts were edited stays as it is.
 */
export function refillList(state: State): State {
	const {lettering, table, rows = []} = state.document;
	const read = filesOf(state).list?.table;
	if (!table || read?.checksum !== table.checksum || !hasTexts(rows, givenCaptionsOf(state)!))
		return state;

	const {ticks} = table.choice;
	const choice = ticks
		? {...table.choice, template: writeTemplate(ticks, lettering)}
		: table.choice;
	const template = templateOf(choice, lettering);
	const captions = read.rows.map((row) => captionOfRow(row, template, lettering));
	if (hasTexts(rows, captions)) return state;

	return edit(state, {
		rows: rows.map((row, index) => ({...row, text: captions[index]!})),
		table: {...table, choice},
		given: rows.map(({id}, index) => ({id, text: captions[index]!})),
	});
}
