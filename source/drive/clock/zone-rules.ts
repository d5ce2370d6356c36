// POSIX time zone rules, such as "CET-1CEST,M3.5.0,M10.5.0/3". TZ may hold one, and so does the last line
// of each of the system's zone files.
import {readFileSync} from 'node:fs';

export interface ZoneRule {
	/** Each has its abbreviation, and its minutes east of UTC. Standard time comes first. */
	readonly times: readonly {readonly name: string; readonly offset: number}[];
	/** When the times change. */
	readonly dates: string;
}

const timePattern = /([a-z]{3,20}|<[^>]{1,20}>)([+-]?\d\d?(?::\d\d){0,2})?/.source;
const rulePattern = new RegExp(`^${timePattern}(?:${timePattern}(,.*)?)?$`, 'i');

/** A rule counts its hours westwards. */
function minutesEast(written: string): number {
	const [hours = 0, minutes = 0] = written.split(':').map((part) => Math.abs(Number(part)));
	const total = 60 * hours + minutes;
	return written.startsWith('-') ? total : 0 - total;
}

export function parseZoneRule(text: string): ZoneRule | undefined {
	const [, name, offset, summerName, summerOffset, dates = ''] = rulePattern.exec(text) ?? [];
	if (name === undefined || offset === undefined) return undefined;

	const times = [{name, offset: minutesEast(offset)}];
	if (summerName !== undefined)
		times.push({
			name: summerName,
			offset: summerOffset ? minutesEast(summerOffset) : minutesEast(offset) + 60,
		});
	return {
		times: times.map((time) => ({...time, name: time.name.replace(/[<>]/g, '')})),
		// Two in the morning is the default.
		dates: dates.replace(/\/0?2(?::00){0,2}(?=,|$)/g, ''),
	};
}

/** Undefined where the system has no zone files, as on Windows. */
export function ruleOfZone(zone: string | undefined): ZoneRule | undefined {
	try {
		const lines = readFileSync(`/usr/share/zoneinfo/${zone ?? ''}`, 'latin1').split('\n');
		return parseZoneRule(lines.at(-2) ?? '');
	} catch {
		return undefined;
	}
}

export function keepSameTime(one: ZoneRule, other: ZoneRule | undefined): boolean {
	const keyOf = ({times, dates}: ZoneRule): string =>
		times.map(({offset}) => offset).join() + dates;
	return other !== undefined && keyOf(one) === keyOf(other);
}

/** The rule by which `date` names the present zone. */
export function presentRule(given = ''): ZoneRule | undefined {
	return (
		parseZoneRule(given) ??
		ruleOfZone(given.replace(/^:/, '')) ??
		ruleOfZone(new Intl.DateTimeFormat().resolvedOptions().timeZone)
	);
}
