// The time as text, with the names of days and months in the user's language.
import process from 'node:process';
import strftime from 'strftime';
import {memoize} from '../../core/base/memoize.js';
import {writtenBreak} from '../../core/base/text.js';
import {clockCode} from './codes.js';
import {presentRule} from './zone-rules.js';

/** The language that `date` would use, or undefined for the C locale. Node itself passes over LC_TIME. */
export function timeLanguage({LC_ALL, LC_TIME, LANG}: NodeJS.ProcessEnv): string | undefined {
	const [tag] =
		/^[a-z]{2,3}(_[A-Z]{2})?(?![a-zA-Z])/.exec([LC_ALL, LC_TIME, LANG].find(Boolean) ?? '') ?? [];
	return Intl.DateTimeFormat.supportedLocalesOf(tag?.replace('_', '-') ?? [])[0];
}

/** The codes whose text depends on the language. */
const localCodes: Partial<Record<string, Intl.DateTimeFormatOptions>> = {
	a: {weekday: 'short'},
	A: {weekday: 'long'},
	b: {month: 'short'},
	h: {month: 'short'},
	B: {month: 'long'},
	c: {dateStyle: 'medium', timeStyle: 'medium'},
	x: {day: '2-digit', month: '2-digit', year: 'numeric'},
	X: {timeStyle: 'medium'},
};

/** Where the C locale of `date` differs from the package's own. */
const plainCodes: Partial<Record<string, string>> = {c: '%a %b %e %T %Y', X: '%T'};

/** The codes that are one number: its digits, and what pads it unless a flag says otherwise. */
const numberCodes: Partial<Record<string, readonly [digits: number, pad: string]>> = {
	...Object.fromEntries(Array.from('CdgHImMSUVWy', (code) => [code, [2, '0']])),
	...Object.fromEntries(Array.from('ekl', (code) => [code, [2, ' ']])),
	j: [3, '0'],
};
const padOfFlag: Partial<Record<string, string>> = {'-': '', _: ' ', 0: '0'};
const millisecondsPerDay = 86_400_000;

/** The numbers that count days of the year. The package lacks some, and gets others wrong in summer time. */
function calendarNumbers(date: Date): Partial<Record<string, number>> {
	const midnight = Date.UTC(date.getFullYear(), date.getMonth(), date.getDate());
	const daysInto = (year: number, time: number): number =>
		(time - Date.UTC(year, 0, 1)) / millisecondsPerDay;
	const day = daysInto(date.getFullYear(), midnight);
	const sinceMonday = (date.getDay() + 6) % 7;
	// An ISO week belongs to the year of its Thursday.
	const thursday = midnight + (3 - sinceMonday) * millisecondsPerDay;
	const weekYear = new Date(thursday).getUTCFullYear();
	return {
		j: day + 1,
		U: Math.floor((day + 7 - date.getDay()) / 7),
		W: Math.floor((day + 7 - sinceMonday) / 7),
		V: Math.floor(daysInto(weekYear, thursday) / 7) + 1,
		G: weekYear,
		g: weekYear % 100,
	};
}

/** In these languages `date` gives a month the form that goes with a day, such as "stycznia" for "styczeń". */
const declinesMonths = /^(be|ca|cs|el|hr|hsb|lt|pl|ru|uk)\b/;

export function timeFormatter(
	format: string,
	language: string | undefined,
): (date: Date) => string {
	const zone = memoize(() => presentRule(process.env.TZ));
	const formatters = new Map<string, Intl.DateTimeFormat>();
	const partsOf = (
		code: string,
		options: Intl.DateTimeFormatOptions,
		date: Date,
	): Intl.DateTimeFormatPart[] => {
		if (!formatters.has(code))
			formatters.set(
				code,
				new Intl.DateTimeFormat(language ?? 'en', {
					...options,
					calendar: 'gregory',
					numberingSystem: 'latn',
				}),
			);
		return formatters.get(code)!.formatToParts(date);
	};

	const localText = (code: string, date: Date): string | undefined => {
		const partOf = (type: string, options: Intl.DateTimeFormatOptions): string =>
			partsOf(code, options, date).find((part) => part.type === type)!.value;
		if (code === 'Z') {
			const time = zone()?.times.find(({offset}) => offset === -date.getTimezoneOffset());
			return time?.name ?? partOf('timeZoneName', {timeZoneName: 'short'});
		}

		const options = localCodes[code];
		if (language === undefined || !options) return undefined;
		if (code === 'B' && declinesMonths.test(language))
			return partOf('month', {...options, day: 'numeric'});
		return partsOf(code, options, date)
			.map(({value}) => value)
			.join('');
	};

	const textOf = (flags: string, code: string, date: Date): string => {
		const text =
			localText(code, date) ??
			String(calendarNumbers(date)[code] ?? strftime(plainCodes[code] ?? `%${code}`, date));
		const [digits, usualPad] = numberCodes[code] ?? [];
		if (digits === undefined) return flags.includes('^') ? text.toUpperCase() : text;
		return String(Number(text)).padStart(
			digits,
			padOfFlag[flags.replaceAll('^', '').slice(-1)] ?? usualPad,
		);
	};

	return (date) =>
		format
			.replaceAll(writtenBreak, '\n')
			.replace(clockCode, (_, flags: string, code: string) => textOf(flags, code, date));
}
