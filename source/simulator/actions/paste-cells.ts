// Pasted lines and cells. They are read as a table in Markdown, or else as tab-separated cells.

import {attempt, InputError} from '../../core/base/errors.js';
import {captionOf, readLines} from '../../formats/lines.js';
import {parsePlaylistEntries} from '../../formats/playlist.js';
import type {FieldChoice} from '../../formats/tables/choice.js';
import {describeDoubts} from '../../formats/tables/doubts.js';
import {asTabSeparated, offerOfTable} from '../../formats/tables/fields.js';
import {readMarkdownTables} from '../../formats/tables/markdown.js';
import {doubtAboutQuotes, withFileQuoting} from '../../formats/tables/pasted.js';
import {Refusal} from '../model/bindings.js';
import {withoutFlagAdvice, type Outcome, type State} from '../model/state.js';
import {addCaptions, withRemarks} from './edit-list.js';
import {offerFields} from './open-list.js';

const refusalOf = (error: InputError): Refusal =>
	new Refusal(`Nothing was pasted: ${withoutFlagAdvice(error).message}.`);

const declaration = asTabSeparated('');

/** `table` is Markdown, or declares its separator. */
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
	const quotes = table.startsWith(declaration) && doubtAboutQuotes(table.slice(declaration.length));
	const doubts = [...(quotes ? [quotes] : []), ...describeDoubts(entries)].map(
		(doubt) => `In the paste, ${doubt}.`,
	);
	return added instanceof Refusal ? added : withRemarks(added, doubts, 'accent');
}

/** Several fields are offered to choose from. One is added at once. */
export function pasteCells(state: State, pasted: string): Outcome {
	const markdown = attempt(() => readMarkdownTables(pasted));
	if (markdown instanceof InputError) return refusalOf(markdown);
	const isMarkdown = markdown.length > 0;
	const table = isMarkdown ? pasted : asTabSeparated(withFileQuoting(pasted));
	const offer = attempt(() => offerOfTable(table));
	if (offer instanceof InputError && pasted.trim().includes('\t')) return refusalOf(offer);
	// Without tabs these may be plain lines, to which the limits of a table do not apply.
	if (offer instanceof InputError)
		return addCaptions(state, Array.from(readLines(pasted), captionOf));
	const {fields, headerRow} = offer.readings[0]!;
	if (fields.length > 1) return offerFields(state, {...offer, source: {pasted: table}});
	return addCells(state, table, isMarkdown ? {fields: [fields[0]!.key], headerRow} : {});
}
