// The time as text, with the names of days and months in the user's language.
import strftime from 'strftime';
import {writtenBreak} from '../../core/base/text.js';
import {clockCode} from './codes.js';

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

export function timeFormatter(
	format: string,
	language: string | undefined,
): (date: Date) => string {
	const formatters = new Map<string, Intl.DateTimeFormat>();
	const byIntl = (
		code: string,
		options: Intl.DateTimeFormatOptions,
		date: Date,
	): Intl.DateTimeFormatPart[] => {
		if (!formatters.has(code))
			formatters.set(
				code,
				new Intl.DateTimeFormat(language ?? 'en-GB', {
					...options,
					calendar: 'gregory',
					numberingSystem: 'latn',
				}),
			);
		return formatters.get(code)!.formatToParts(date);
	};

	const textOf = (flags: string, code: string, date: Date): string => {
		// The package gives a zone's long name.
		if (code === 'Z')
			return byIntl(code, {timeZoneName: 'short'}, date).find(({type}) => type === 'timeZoneName')!
				.value;
		const options = language === undefined ? undefined : localCodes[code];
		if (options)
			return byIntl(code, options, date)
				.map(({value}) => value)
				.join('');
		return strftime(plainCodes[code] ?? `%${flags.replaceAll('^', '').slice(-1)}${code}`, date);
	};

	return (date) =>
		format
			.replaceAll(writtenBreak, '\n')
			.replace(clockCode, (_, flags: string, code: string) =>
				flags.includes('^') ? textOf(flags, code, date).toUpperCase() : textOf(flags, code, date),
			);
}
