import {InputError} from './errors.js';
import {grouped} from './text.js';

/** The smallest and largest size accepted for each thing, and its name in messages. */
export const limits = {
	rows: {name: 'the number of rows', min: 1, max: 128},
	columns: {name: 'the number of columns', min: 1, max: 50_000},
	glyphWidth: {name: "a glyph's width", min: 1, max: 128},
	glyphs: {name: 'the number of glyphs', min: 1, max: 131_072},
	characters: {name: 'the number of characters', min: 0, max: 1000},
	gap: {name: 'a gap limit', min: 0, max: 1000},
	drift: {name: 'the drift', min: 0, max: 50_000},
	lines: {name: 'the number of lines', min: 1, max: 64},
	zones: {name: 'the number of zones', min: 0, max: 64},
	captions: {name: 'the number of captions', min: 1, max: 10_000},
	fonts: {name: 'the number of fonts in a list', min: 1, max: 64},
	addresses: {name: 'the number of addresses', min: 1, max: 1000},
	setting: {name: 'the length of this setting', min: 0, max: 200},
	tableLines: {name: 'the number of lines in the table', min: 0, max: 100_000},
	separators: {
		name: 'the number of commas, semicolons and tabs in the table',
		min: 0,
		max: 2_000_000,
	},
	jsonDepth: {name: 'the depth of the JSON', min: 0, max: 100},
	jsonValues: {name: 'the number of keys and values in the JSON', min: 0, max: 2_000_000},
	signs: {name: 'the number of signs', min: 1, max: 1_000_000},
	baud: {name: 'the baud rate', min: 50, max: 1_000_000_000},
} as const;

export type Limit = keyof typeof limits;

export function checkLimit(limit: Limit, value: number): number {
	const {name, min, max} = limits[limit];
	if (value > max)
		throw new InputError(`${name} is ${grouped(value)}; the limit is ${grouped(max)}`);
	if (!Number.isInteger(value) || value < min) {
		throw new InputError(`${name} is ${value}; it must be a whole number, ${min} or more`);
	}

	return value;
}

/** For things counted as they are read, where reading on to find the total would take too long. */
export function checkCount(limit: Limit, countSoFar: number): void {
	const {name, max} = limits[limit];
	if (countSoFar > max) throw new InputError(`${name} is over the limit of ${grouped(max)}`);
}

const maxEffort = 1000;

export function checkEffort(effort: number): void {
	if (!(effort > 0 && effort <= maxEffort)) {
		throw new InputError(`the effort is ${effort}; it must be above 0 and at most ${maxEffort}`);
	}
}
