import {setTimeout as sleep} from 'node:timers/promises';
import {atCaption, InputError} from '../../core/base/errors.js';
import {range} from '../../core/base/numbers.js';
import type {Lettering, SignSetup} from '../../core/typesetting/lettering.js';
import {canShow, paginate, shortfallOf, typesetIfFits} from '../../core/typesetting/typeset.js';
import type {Schedule} from '../schedule.js';

const minute = 60_000;

function formatTime(hours: number, minutes: number): string {
	return [hours, minutes].map((part) => String(part).padStart(2, '0')).join(':');
}

/**
 * The lettering with just the first font in which every time of day fits, so that the clock never
 * changes its font or needs pages.
 *
 * @throws InputError if there is no such font.
 */
export function clockLettering({sign, lettering}: SignSetup): Lettering {
	const times = range(24 * 60).map((minutes) => formatTime(Math.floor(minutes / 60), minutes % 60));
	const choices = lettering.fonts.map((font) => ({...lettering, fonts: [font]}));
	const found = choices.find((choice) => times.every((time) => canShow(sign, choice, time)));
	if (found) return found;

	const time = times.find((each) => !canShow(sign, choices.at(-1)!, each))!;
	return atCaption({}, time, () => {
		typesetIfFits(sign, choices.at(-1)!, time);
		const {reason} = shortfallOf(sign, choices.at(-1)!, time);
		throw new InputError(
			`${reason}; a clock must show every time whole, so use a narrower font, such as tall or small`,
		);
	});
}

/** Reads the time afresh at every minute, so it follows daylight saving and a corrected system time. */
export async function runClock(schedule: Schedule, lettering: Lettering): Promise<never> {
	const {sign, signal} = schedule.options;
	schedule.showsEvery = false;
	for (let shown = ''; ;) {
		await schedule.rest();
		const now = new Date();
		const time = formatTime(now.getHours(), now.getMinutes());
		if (time === shown) await sleep(minute - (Date.now() % minute), undefined, {signal});
		else await schedule.showPages(paginate(sign, lettering, (shown = time)));
	}
}
