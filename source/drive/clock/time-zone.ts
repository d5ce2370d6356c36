// Node takes its time zone from TZ as `date` does, but silently falls back to UTC for forms that it
// does not know. A sign that shows the wrong time is worse than one that refuses to start.
import {realpathSync} from 'node:fs';
import process from 'node:process';
import {InputError} from '../../core/base/errors.js';
import {quoted} from '../../core/base/text.js';
import {keepSameTime, parseZoneRule, ruleOfZone, type ZoneRule} from './zone-rules.js';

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

function realPathOf(path: string): string {
	try {
		return realpathSync(path);
	} catch {
		return path;
	}
}

/** Node follows a rule only if it has no summer time, or is that of the system's own zone. */
function isFollowed(rule: ZoneRule): boolean {
	const offsets = [0, 6].map(
		(month) => 0 - new Date(new Date().getFullYear(), month, 15).getTimezoneOffset(),
	);
	const hasSameOffsets = offsets.every((offset) =>
		rule.times.some((time) => time.offset === offset),
	);
	return (
		hasSameOffsets &&
		(rule.times.length === 1 || keepSameTime(rule, ruleOfZone(canonicalName(undefined))))
	);
}

function zoneLike(rule: ZoneRule): string | undefined {
	return [...wellKnown, ...Intl.supportedValuesOf('timeZone')].find((zone) =>
		keepSameTime(rule, ruleOfZone(zone)),
	);
}

function remedyFor(rule: ZoneRule | undefined, canonical: string | undefined): string {
	const example = canonical ?? (rule && zoneLike(rule));
	if (example) return `name your zone instead, as in TZ=${example}`;

	const mirrored =
		rule &&
		zoneLike({...rule, times: rule.times.map((time) => ({...time, offset: 0 - time.offset}))});
	if (mirrored)
		return `in TZ a plus is west of Greenwich and a minus is east, so you may mean TZ=${mirrored}`;
	return 'name your zone instead, in the form TZ=Continent/City';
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

	const rule = parseZoneRule(name);
	if (rule && isFollowed(rule)) return;

	throw new InputError(
		`Node cannot follow the time zone ${quoted(given)}; ${remedyFor(rule, canonical)}`,
		{source: 'TZ'},
	);
}
