// Pasted lines and cells. They are read as a file of tab-separated cells would be.

import {attempt, InputError} from '../../core/base/errors.js';
import {captionOf, readLines} from '../../formats/lines.js';
import {parsePlaylistEntries} from '../../formats/playlist.js';
import type {FieldChoice} from '../../formats/tables/choice.js';
import {describeDoubts} from '../../formats/tables/doubts.js';
import {asTabSeparated, offerOfTable} from '../../formats/tables/fields.js';
import {Refusal} from '../model/bindings.js';
import {withoutFlagAdvice, type Outcome, type State} from '../model/state.js';
import {addCaptions, withRemarks} from './edit-list.js';
import {offerFields} from './open-list.js';

const refusalOf = (error: InputError): Refusal =>
	new Refusal(`Nothing was pasted: ${withoutFlagAdvice(error).message}.`);

/** `table` declares its separator. */
export function addCells(state: State, table: string, choice: FieldChoice): Outcome {
	const {lines, zones} = state.document.lettering;
	const entries = attempt(() =>
		parsePlaylistEntries(table, {table: 'tsv', ...choice, lines, zones}),
	);
	if (entries instanceof InputError) return refusalOf(entries);
	const added = addCaptions(
		state,
		entries.map(({text}) => text),
	);
	const doubts = describeDoubts(entries).map((doubt) => `In the paste, ${doubt}.`);
	return added instanceof Refusal ? added : withRemarks(added, doubts, 'accent');
}

/** Several fields are offered to choose from. One is added at once. */
export function pasteCells(state: State, pasted: string): Outcome {
	const table = asTabSeparated(pasted);
	const offer = attempt(() => offerOfTable(table));
	if (offer instanceof InputError && pasted.trim().includes('\t')) return refusalOf(offer);
	// Without tabs these may be plain lines, in which a quotation mark need not close.
	if (offer instanceof InputError)
		return addCaptions(state, Array.from(readLines(pasted), captionOf));
	const hasSeveralFields = offer.readings[0]!.fields.length > 1;
	return hasSeveralFields
		? offerFields(state, {...offer, source: {pasted: table}})
		: addCells(state, table, {});
}
