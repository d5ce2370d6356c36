import {templateOf, writeTemplate} from '../../formats/tables/choice.js';
import {captionOfRow} from '../../formats/tables/table-row.js';
import {hasTexts} from '../model/rows.js';
import {edit, type State} from '../model/state.js';
import {withFiles} from '../model/unsaved.js';

/**
 * Makes the captions again from their table, for a sign with other zones or lines. Ticked fields are shared out anew.
 * A list whose texts were edited stays as it is.
 */
export function refillList(state: State): State {
	const {
		lettering,
		files: {list},
		rows = [],
	} = state.document;
	const {choice, rows: picked} = list?.table ?? {};
	if (!list?.table || !choice || !picked || !hasTexts(rows, list.captions)) return state;

	const shared = choice.ticks
		? {...choice, template: writeTemplate(choice.ticks, lettering)}
		: choice;
	const template = templateOf(shared, lettering);
	const captions = picked.map((row) => captionOfRow(row, template, lettering));
	if (hasTexts(rows, captions)) return state;

	const refilled = edit(state, {
		rows: rows.map((row, index) => ({...row, text: captions[index]!})),
	});
	return withFiles(refilled, {list: {...list, captions, table: {...list.table, choice: shared}}});
}
