// Reads a list for the simulator. Where `plan` would ask for --fields, this offers the fields to choose from.
import {attempt, InputError, succeeds} from '../../../core/base/errors.js';
import {decodeText} from '../../../formats/decode.js';
import {isFile} from '../../../formats/files/bundled.js';
import {readInput, stampOf} from '../../../formats/files/read.js';
import {parseJson} from '../../../formats/json.js';
import {readLines} from '../../../formats/lines.js';
import type {PlaylistOptions} from '../../../formats/playlist.js';
import {looksLikeTable} from '../../../formats/tables/captions.js';
import {jsonReadings, tableReadings} from '../../../formats/tables/fields.js';
import type {SignShape} from '../../../formats/tables/join.js';
import type {ReadList} from '../../../simulator/actions/open-list.js';
import type {FieldChoice} from '../../../simulator/model/files.js';
import type {FieldsOffer} from '../../../simulator/model/modes.js';
import {listFormatOf, parsePlaylistFile} from '../../settings/playlist.js';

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

function listOf(path: string, bytes: Uint8Array, shape: SignShape, choice: FieldChoice): ReadList {
	const {fields, headerRow = 0} = choice;
	const {lines, zones} = shape;
	const table = formatOf(path, decodeText(bytes));
	const {entries, notices} = parsePlaylistFile(path, bytes, {table, fields, lines, zones});
	// Fields that are picked by number skip no row by themselves.
	const captions = entries.filter(({row = Infinity}) => row > headerRow).map(({text}) => text);
	return {path, fields, headerRow: choice.headerRow, captions, notices, isPlain: !table && !fields};
}

/** The stamp is taken first, so that a change during the read is noticed. A bundled list has none. */
async function readStamped<Read>(
	path: string,
	parse: (bytes: Uint8Array) => Read,
): Promise<Read & {stamp?: string}> {
	const stamp = isFile(path) ? stampOf(path) : undefined;
	return {...(await readInput(path, parse, 'playlist')), stamp};
}

export function readList(path: string, shape: SignShape, choice: FieldChoice): Promise<ReadList> {
	return readStamped(path, (bytes) => listOf(path, bytes, shape, choice));
}

const sampleLines = 200;

function listOrOffer(path: string, bytes: Uint8Array, shape: SignShape): ReadList | FieldsOffer {
	const text = decodeText(bytes);
	const format = formatOf(path, text);
	const list = attempt(() => listOf(path, bytes, shape, {}));
	if (list instanceof InputError) {
		const readings = attempt(() => (format === 'json' ? jsonReadings(text) : tableReadings(text)));
		// With one field there is nothing to choose in a table, so its fault lies elsewhere.
		const least = format === 'json' ? 1 : 2;
		if (!format || readings instanceof InputError || (readings[0]?.fields.length ?? 0) < least)
			throw list;
		return {path, readings};
	}

	const lines = text
		.split(/[\r\n]+/, sampleLines)
		.map((line) => line.trim())
		.filter(Boolean);
	if (format || !looksLikeTable(lines)) return list;
	const readings = attempt(() => tableReadings(text));
	if (readings instanceof InputError || (readings[0]?.fields.length ?? 0) < 2) return list;
	return {path, readings, wholeLines: list.captions.slice(0, sampleLines)};
}

export function readListOrOffer(path: string, shape: SignShape): Promise<ReadList | FieldsOffer> {
	return readStamped(path, (bytes) => listOrOffer(path, bytes, shape));
}
