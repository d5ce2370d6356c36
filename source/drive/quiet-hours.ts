import {InputError} from '../core/base/errors.js';
import {quoted} from '../core/base/text.js';

/** In minutes after local midnight. They run past midnight if `end` is before `start`. */
export interface QuietHours {
	readonly start: number;
	readonly end: number;
}

const minutesPerDay = 24 * 60;

/** Reads hours such as "22:00-07:00" or "22-7". An empty text means none, to override a sign file. */
export function parseQuietHours(text: string): QuietHours | undefined {
	if (text === '') return undefined;
	const times = text.split(/[-–]/).map((time) => {
		const [, hours, minutes = 0] = /^\s*(\d\d?)(?:[:.]([0-5]\d))?\s*$/.exec(time) ?? [];
		return 60 * Number(hours) + Number(minutes);
	});
	if (times.length !== 2 || !times.every((time) => time <= minutesPerDay))
		throw new InputError(`expected hours such as 22:00-07:00, but found ${quoted(text)}`);

	const [start = 0, end = 0] = times.map((time) => time % minutesPerDay);
	if (start === end)
		throw new InputError(`the hours ${quoted(text)} start and end at the same time`);
	return {start, end};
}

export function isQuietNow(hours: QuietHours | undefined): boolean {
	if (!hours) return false;
	const {start, end} = hours;
	const now = new Date();
	const minute = 60 * now.getHours() + now.getMinutes();
	return start < end ? minute >= start && minute < end : minute >= start || minute < end;
}

/** Such as "07:00". */
export function timeOfDay(minutes: number): string {
	return [Math.floor(minutes / 60), minutes % 60]
		.map((part) => String(part).padStart(2, '0'))
		.join(':');
}
