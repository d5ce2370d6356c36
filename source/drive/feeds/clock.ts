import {setTimeout as sleep} from 'node:timers/promises';
import {paginate} from '../../core/typesetting/pages.js';
import type {Schedule} from '../schedule.js';

const minute = 60_000;

function localTime(): string {
	const now = new Date();
	return [now.getHours(), now.getMinutes()].map((part) => String(part).padStart(2, '0')).join(':');
}

/** Reads the time afresh at every minute, so it follows daylight saving and a corrected system time. */
export async function runClock(schedule: Schedule): Promise<never> {
	const {sign, lettering, signal} = schedule.options;
	schedule.showsEvery = false;
	for (let shown = ''; ;) {
		await schedule.rest();
		const time = localTime();
		if (time === shown) await sleep(minute - (Date.now() % minute), undefined, {signal});
		else await schedule.showPages(paginate(sign, lettering, (shown = time)));
	}
}
