// The numbers that a report's reader can change, and how what they type is read. A browser's own field for
// numbers silently drops a decimal comma, so these are fields of text.

import {hoursPerDay} from '../core/savings/energy.js';
import type {YearInputs} from './year.js';

export interface YearField {
	readonly name: keyof YearInputs;
	readonly label: string;
	/** Follows "Give". */
	readonly wanted: string;
	/** A whole number has no decimals, so a comma or a point in it stands between thousands. */
	readonly isWhole?: boolean;
	readonly allows: (value: number) => boolean;
}

const million = 1e6;

export const yearFields: readonly YearField[] = [
	{
		name: 'signs',
		label: 'Signs',
		wanted: 'a whole number from 1 to a million',
		isWhole: true,
		allows: (value) => Number.isInteger(value) && value >= 1 && value <= million,
	},
	{
		name: 'price',
		label: 'Price of a kWh',
		wanted: 'a price from 0 to a million, such as 0.25',
		allows: (value) => value <= million,
	},
	{
		name: 'dwell',
		label: 'Seconds each',
		wanted: 'a number of seconds from 0.1 to 100 million',
		allows: (value) => value >= 0.1 && value <= 100 * million,
	},
	{
		name: 'hours',
		label: 'Hours a day',
		wanted: 'a number above 0, and at most 24',
		allows: (value) => value > 0 && value <= hoursPerDay,
	},
	{
		name: 'idleWatts',
		label: 'Idle watts a sign',
		wanted: 'a number of watts from 0 to a million',
		allows: (value) => value <= million,
	},
];

/** "1,250" is over a thousand to some readers, and just over one to others. */
const ambiguous = /^[1-9]\d{0,2}[.,]\d{3}$/;
const inThousands = /^[1-9]\d{0,2}(?:[.,]\d{3})+$/;

/** The number, with a comma or a point before its decimals; or else a sentence that says what is wrong. */
export function readField({wanted, isWhole, allows}: YearField, typed: string): number | string {
	// Spaces may stand between thousands.
	const unspaced = typed.trim().replace(/(?<=\d)\s(?=\d{3}\b)/g, '');
	const text = isWhole && inThousands.test(unspaced) ? unspaced.replace(/[.,]/g, '') : unspaced;
	if (ambiguous.test(text)) {
		const whole = text.replace(/[.,]/, '');
		const small = Number(text.replace(',', '.'));
		return `That could mean ${whole} or ${small}. Write ${whole}, or ${writeField(small)}.`;
	}

	const value = /^(?:\d{1,9}[.,]?|\d{0,9}[.,]\d{1,9})$/.test(text)
		? Number(text.replace(',', '.'))
		: NaN;
	return !Number.isNaN(value) && allows(value) ? value : `Give ${wanted}.`;
}

/** In a form that `readField` takes. */
export function writeField(value: number): string {
	const text = value.toLocaleString('en', {useGrouping: false, maximumFractionDigits: 9});
	return ambiguous.test(text) ? `${text}0` : text;
}
