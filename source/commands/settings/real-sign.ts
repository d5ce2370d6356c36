// For the commands that work with or without a real sign. They load the driver only if there is one.
import {counted} from '../../core/base/text.js';
import type {Sign} from '../../core/dots/sign.js';
import type {DrawnLayout} from '../../core/layout/layout.js';
import type {Alignment} from '../../core/typesetting/alignment.js';
import type {Driver} from '../../drive/driver.js';
import {parseQuietHours, timeOfDay} from '../../drive/quiet-hours.js';
import {warn} from '../../ui/terminal/notices.js';
import {hasPort} from '../command-line/flags.js';
import type {Options} from '../command-line/options.js';

export function fixedLayoutOf({layout}: Options): Alignment | undefined {
	return layout === 'optimal' ? undefined : layout;
}

/** The simulator flips a real sign whenever it is told to. */
export function quietHoursWarning(options: Options): string | undefined {
	const hours = hasPort(options) ? parseQuietHours(options.quietHours ?? '') : undefined;
	return (
		hours &&
		`This flips the real sign even in its quiet hours, ${timeOfDay(hours.start)} to ${timeOfDay(hours.end)}.`
	);
}

function describeMissed({missed, isBehind, trouble = 'the link is lost'}: Driver): string {
	const count = `${counted(missed, 'change')} did not reach the real sign`;
	return isBehind
		? `${count}, so it shows an old caption (${trouble})`
		: `${count}, but the last one did`;
}

/** Runs `work` with the driver of the real sign that the flags give, if any. */
export async function withRealSign(
	sign: Sign,
	from: DrawnLayout | undefined,
	options: Options,
	work: (driver?: Driver) => Promise<void>,
): Promise<void> {
	// The simulator may have saved another size than the addresses are for, and its work must still open.
	if (!hasPort(options) && (options.addresses === undefined || options.simulator)) return work();

	const {checkAddresses, openDriver} = await import('./connect.js');
	if (!hasPort(options)) {
		checkAddresses(sign, options);
		return work();
	}

	const warning = quietHoursWarning(options);
	if (warning) warn(warning);
	const driver = await openDriver(sign, from, options, warn);
	try {
		await work(driver);
	} finally {
		await driver.close();
		if (driver.missed > 0) warn(`${options.port!}: ${describeMissed(driver)}`);
	}
}
