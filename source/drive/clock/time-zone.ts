// Node takes its time zone from TZ as `date` does, but silently falls back to UTC for forms that it
// does not know. A sign that shows the wrong time is worse than one that refuses to start.
import {realpathSync} from 'node:fs';
import process from 'node:process';
import {InputError} from '../../core/base/errors.js';
import {quoted} from '../../core/base/text.js';

/** Tried first, so that a message names a zone that people know. */
const wellKnown = [
	'Europe/Berlin',
	'Europe/London',
	'Europe/Helsinki',
	'America/New_York',
	'America/Chicago',
	'America/Denver',
	'America/Los_Angeles',
	'Asia/Kolkata',
	'Asia/Shanghai',
	'Asia/Tokyo',
	'Australia/Sydney',
	'UTC',
];

function canonicalName(timeZone: string | undefined): string | undefined {
	try {
		return new Intl.DateTimeFormat('en', {timeZone}).resolvedOptions().timeZone;
	} catch {
		return undefined;
	}
}

function minutesOf(sign: string, hours: string, minutes = '0'): number {
	return (sign === '-' ? -1 : 1) * (60 * Number(hours) + Number(minutes));
}

const januaryAndJuly = (): Date[] =>
	[0, 6].map((month) => new Date(Date.UTC(new Date().getFullYear(), month, 15)));

/** Minutes east of UTC in January and in July, as text. */
function offsetsOfZone(timeZone: string): string {
	const format = new Intl.DateTimeFormat('en', {timeZone, timeZoneName: 'longOffset'});
	return januaryAndJuly()
		.map((date) => {
			const [, sign = '', hours = '0', minutes] =
				/GMT([+-])(\d+):(\d+)/.exec(format.format(date)) ?? [];
			return minutesOf(sign, hours, minutes);
		})
		.join();
}

/** The same for a POSIX rule such as "CET-1CEST,M3.5.0,M10.5.0/3", whose offsets count westwards. */
function offsetsOfRule(rule: string): string | undefined {
	const [found, sign = '', hours = '', minutes, summerName, firstMonth = 0] =
		/^(?:[a-z]{3,}|<[^>]+>)([+-]?)(\d\d?)(?::(\d\d))?([a-z<][^,]*)?(?:,M(\d+))?/i.exec(rule) ?? [];
	if (found === undefined) return undefined;

	const standard = 0 - minutesOf(sign, hours, minutes);
	const offsets = [standard, summerName === undefined ? standard : standard + 60];
	return (Number(firstMonth) > 6 ? offsets.reverse() : offsets).join();
}

function realPathOf(path: string): string {
	try {
		return realpathSync(path);
	} catch {
		return path;
	}
}

/** @throws InputError, naming a zone that works, if Node would not show the time that `date` shows. */
export function checkTimeZone(): void {
	const given = process.env.TZ ?? '';
	const named = given.replace(/^:/, '');
	if (named === '') return;
	if (named === '/etc/localtime') {
		delete process.env.TZ;
		return;
	}

	// Given a file, Node takes today's offset, and misses the next change to or from daylight saving.
	const name = (named.startsWith('/') ? realPathOf(named) : named).replace(
		/^(\/.*\/zoneinfo\/)?(posix\/)?/,
		'',
	);
	if (name !== named) process.env.TZ = name;
	const canonical = canonicalName(name);
	if (canonical !== undefined && canonical === canonicalName(undefined)) return;

	const wanted = offsetsOfRule(name);
	if (
		wanted ===
		januaryAndJuly()
			.map((date) => 0 - date.getTimezoneOffset())
			.join()
	)
		return;

	const example =
		canonical ??
		[...wellKnown, ...Intl.supportedValuesOf('timeZone')].find(
			(zone) => wanted === undefined || offsetsOfZone(zone) === wanted,
		);
	throw new InputError(
		`Node cannot follow the time zone ${quoted(given)}; name your zone instead, as in TZ=${example ?? wellKnown[0]!}`,
		{source: 'TZ'},
	);
}
