// The fields of a table or a JSON file, with sample values, for a person to choose from.
import {largest, range} from '../../core/base/numbers.js';
import {indexOfHeading, likelyHeader, readTable} from './captions.js';
import {sampleJsonFields} from './json-rows.js';
import {filled, type Row} from './rows.js';

export interface Field {
	/** What `parsePlaylist` takes: a heading, a number from 1, or a path of keys. */
	readonly key: string;
	readonly name: string;
	/** Its values in the first rows. */
	readonly samples: readonly string[];
}

/** One way to read a table. */
export interface TableReading {
	readonly fields: readonly Field[];
	/** The row of headings, if it has one. Only the rows below it are captions. */
	readonly headerRow?: number;
}

const sampleCount = 8;

function readingOf(rows: readonly Row[], header: Row | undefined): TableReading {
	const below = rows.filter(({row}) => row > (header?.row ?? 0));
	const width = largest(rows.map(({cells}) => cells.length));
	const fields = range(width)
		.filter((index) => below.some(({cells}) => cells[index]))
		.map((index) => {
			const heading = header?.cells[index]?.replaceAll('\n', ' ') ?? '';
			// A heading that is a number, or that stands twice, would pick another field.
			const isNamed = header && /\D/.test(heading) && indexOfHeading(header, heading) === index;
			return {
				key: isNamed ? heading : String(index + 1),
				name: heading || `Field ${index + 1}`,
				samples: below.slice(0, sampleCount).map(({cells}) => cells[index] ?? ''),
			};
		});
	return {fields, headerRow: header?.row};
}

function looksLikeHeadings({cells}: Row): boolean {
	return cells.every((cell) => cell === '' || /\p{L}/u.test(cell));
}

/** The table with a row of headings, and without one. The likelier reading comes first. */
export function tableReadings(text: string): TableReading[] {
	const {rows} = readTable(text, 'csv', undefined, () => false);
	const likely = likelyHeader(rows);
	// A row with a stray cell is fuller than the headings above it.
	const header =
		rows.slice(0, rows.indexOf(likely)).find((row) => filled(row) > 1 && looksLikeHeadings(row)) ??
		likely;
	const readings = [readingOf(rows, header), readingOf(rows, undefined)];
	const hasHeadings = looksLikeHeadings(header);
	return (hasHeadings ? readings : readings.reverse()).filter(({fields}) => fields.length > 0);
}

export function jsonReadings(text: string): TableReading[] {
	const fields = Array.from(sampleJsonFields(text, sampleCount), ([key, samples]) => ({
		key,
		name: key,
		samples,
	}));
	return fields.length > 0 ? [{fields}] : [];
}
