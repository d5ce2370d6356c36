// Reads a list for the simulator. Where `plan` would ask for --fields, this offers the fields to choose from.
import {attempt, InputError, succeeds} from '../../../core/base/errors.js';
import type {Stamp} from '../../../core/base/stamp.js';
import {pinsByIndex} from '../../../core/layout/entry-pins.js';
import {decodeText} from '../../../formats/decode.js';
import {isFile} from '../../../formats/files/bundled.js';
import {readInput} from '../../../formats/files/read.js';
import {stampOf} from '../../../formats/files/stamp.js';
import {parseJson} from '../../../formats/json.js';
import {readLines} from '../../../formats/lines.js';
import type {PlaylistOptions} from '../../../formats/playlist.js';
import {looksLikeAnyTable} from '../../../formats/tables/captions.js';
import {isChosen, type FieldChoice} from '../../../formats/tables/choice.js';
import {offerOfJson, offerOfTable} from '../../../formats/tables/fields.js';
import type {SignShape} from '../../../formats/tables/template.js';
import type {ReadList} from '../../../simulator/actions/open-list.js';
import type {FieldsOffer} from '../../../simulator/model/modes.js';
import type {PlaylistFile} from '../../settings/fitting.js';
import {listFormatOf, parsePlaylistFile} from '../../settings/playlist.js';
import {checksumOf} from '../../settings/saved-table.js';

function startsLikeJsonFile(text: string): boolean {
	return /^\s*(?:\{\s*"|\[\s*[{"])/.test(text);
}

/** JSON is told by its content too, since the simulator opens any file. */
function formatOf(path: string, text: string): PlaylistOptions['table'] {
	const [first] = readLines(text);
	const isJson = (json: string): boolean =>
		startsLikeJsonFile(json) && succeeds(() => parseJson(json));
	return listFormatOf(path) ?? (isJson(text) || isJson(first?.text ?? '') ? 'json' : undefined);
}

export function listOfFile(
	path: string,
	{entries, notices, isWork}: PlaylistFile,
	choice: FieldChoice,
	format: PlaylistOptions['table'],
): ReadList {
	const list = {path, captions: entries.map(({text}) => text), notices};
	if (isWork) return {...list, pins: pinsByIndex(entries)};
	if (!isChosen(choice)) return {...list, isPlain: !format};
	const rows = entries.map(({picked}) => picked!);
	return {...list, table: {choice, rows, checksum: checksumOf(entries)}};
}

function listOf(
	path: string,
	bytes: Uint8Array,
	{lines, zones}: SignShape,
	choice: FieldChoice,
): ReadList {
	const table = formatOf(path, decodeText(bytes));
	return listOfFile(
		path,
		parsePlaylistFile(path, bytes, {table, ...choice, lines, zones}),
		choice,
		table,
	);
}

/** The cells of a workbook cannot be read from its file, but they can be pasted. */
function withPasteAdvice(error: unknown): unknown {
	if (!(error instanceof InputError) || error.code !== 'workbook') return error;
	const advice = `${error.advice!}, or copy its cells and paste them into the simulator`;
	return new InputError({problem: error.problem, advice, code: error.code}, error);
}

/** The stamp is taken first, so that a change during the read is noticed. A bundled list has none. */
async function readStamped<Read>(
	path: string,
	parse: (bytes: Uint8Array) => Read,
): Promise<Read & {stamp?: Stamp}> {
	const stamp = isFile(path) ? stampOf(path) : undefined;
	try {
		return {...(await readInput(path, parse, 'playlist')), stamp};
	} catch (error) {
		throw withPasteAdvice(error);
	}
}

export function readList(path: string, shape: SignShape, choice: FieldChoice): Promise<ReadList> {
	return readStamped(path, (bytes) => listOf(path, bytes, shape, choice));
}

const sampleLines = 200;

/** `previous` is what was chosen from this table before. The offer then starts from that. */
function listOrOffer(
	path: string,
	bytes: Uint8Array,
	shape: SignShape,
	previous: FieldChoice | undefined,
): ReadList | FieldsOffer {
	const text = decodeText(bytes);
	const format = formatOf(path, text);
	const offerWith = (leastFields: number): FieldsOffer | undefined => {
		const offer = attempt(() => (format === 'json' ? offerOfJson(text) : offerOfTable(text)));
		if (offer instanceof InputError || (offer.readings[0]?.fields.length ?? 0) < leastFields)
			return undefined;
		return {...offer, source: {path}, previous};
	};

	const again = previous && offerWith(1);
	if (again) return again;

	const list = attempt(() => listOf(path, bytes, shape, {}));
	if (list instanceof InputError) {
		// With one field there is nothing to choose in a table, so its fault lies elsewhere.
		const offer = format && offerWith(format === 'json' ? 1 : 2);
		if (!offer) throw list;
		return offer;
	}

	const lines = text
		.split(/[\r\n]+/, sampleLines)
		.map((line) => line.trim())
		.filter(Boolean);
	const offer = !format && looksLikeAnyTable(lines) ? offerWith(2) : undefined;
	return offer ? {...offer, wholeLines: list.captions.slice(0, sampleLines)} : list;
}

export function readListOrOffer(
	path: string,
	shape: SignShape,
	previous?: FieldChoice,
): Promise<ReadList | FieldsOffer> {
	return readStamped(path, (bytes) => listOrOffer(path, bytes, shape, previous));
}
