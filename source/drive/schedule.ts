// Puts pictures on a sign one after another: each for its time, and none in the quiet hours.
import {setImmediate as nextTurn} from 'node:timers/promises';
import {quoted, withWrittenBreaks} from '../core/base/text.js';
import {align, draw} from '../core/layout/layout.js';
import {solveChange} from '../core/solver/solve.js';
import type {Alignment} from '../core/typesetting/alignment.js';
import type {Caption} from '../core/typesetting/caption.js';
import type {SignSetup} from '../core/typesetting/lettering.js';
import {millisecondsPerMinute} from './clock/clock.js';
import type {Compose, Driver} from './driver.js';
import {endOf, isQuietNow, type QuietHours} from './quiet-hours.js';
import {sleep, untilAborted} from './waiting.js';

export interface ScheduleOptions extends SignSetup {
	readonly driver: Driver;
	/** Unset, each caption takes the layout with the fewest flips. */
	readonly alignment?: Alignment;
	/** Seconds. */
	readonly dwell?: number;
	readonly quietHours?: QuietHours;
	readonly notify: (message: string) => void;
	/** Ends every wait. */
	readonly signal: AbortSignal;
}

/** Seconds on each caption of a playlist, and on each page. */
export const readingDwell = 5;
/** Milliseconds that a lost link gets to come back, when there is an end to what must be shown. */
export const finitePatience = 30_000;

export class Schedule {
	/** When the present picture went out, by `performance.now()`. */
	shownAt = 0;
	private due = 0;
	private shownCaption: Caption | undefined;

	constructor(readonly options: ScheduleOptions) {}

	get isQuiet(): boolean {
		return isQuietNow(this.options.quietHours);
	}

	/** Waits for a time, or until `news` settles. */
	async pause(milliseconds: number, news?: Promise<void>): Promise<void> {
		await sleep(milliseconds, this.options.signal, news);
	}

	/** Waits for the start of the next minute or second. It reads the time afresh, so it follows any correction. */
	tick(period = millisecondsPerMinute, news?: Promise<void>): Promise<void> {
		return this.pause(period - (Date.now() % period), news);
	}

	/** Whether the present picture is still owed some of its time. */
	get isResting(): boolean {
		return performance.now() < this.due;
	}

	/** Waits until the present picture has had its time, or until `news` settles. */
	async rest(news?: Promise<void>): Promise<void> {
		// Even a loop that never waits must let signals in.
		await nextTurn(undefined, {signal: this.options.signal});
		if (this.isResting) await this.pause(this.due - performance.now(), news);
	}

	async waitOutQuiet(): Promise<void> {
		while (this.isQuiet) await this.tick();
	}

	/**
	 * Sends a picture at once. It then has `seconds` before `rest` ends. A lost link holds up what follows,
	 * unless the picture `mayBeSkipped`.
	 */
	async send(compose: Compose, seconds: number, {mayBeSkipped = false} = {}): Promise<void> {
		const {driver, signal} = this.options;
		await driver.show((before) => {
			const shown = compose(before);
			this.shownCaption = shown.caption;
			return shown;
		});
		if (!mayBeSkipped) await untilAborted(driver.caughtUp(), signal);
		this.shownAt = performance.now();
		this.due = this.shownAt + 1000 * seconds;
	}

	/** Sends a picture in its turn, after any quiet hours. */
	async show(compose: Compose, defaultDwell: number): Promise<void> {
		do await this.rest();
		while (this.isResting);
		await this.waitOutQuiet();
		await this.send(compose, this.options.dwell ?? defaultDwell);
	}

	/** Lays out a caption against the dots that the sign shows by the time that it is sent. */
	compose(caption: Caption): Compose {
		const {sign, alignment} = this.options;
		return (before) =>
			alignment ? draw(sign, align(caption, alignment)) : solveChange(sign, before, caption);
	}

	noteQuiet(result: string): void {
		const {notify, quietHours} = this.options;
		notify(`these are the quiet hours, until ${endOf(quietHours!)}, so ${result}`);
	}

	/** Says so if the sign is left on a part of a caption. */
	noteLastPage(): void {
		const {page, text = ''} = this.shownCaption ?? {};
		if (!page || this.options.driver.isBehind) return;
		this.options.notify(
			`the sign is left on page ${page.number} of ${page.count}, ${quoted(withWrittenBreaks(text))}; a narrower font or more lines may show it whole, and --to TEXT --loop repeats pages`,
		);
	}
}
