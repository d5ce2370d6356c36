// Puts pictures on a sign one after another: each for its time. This is the only place that keeps the quiet
// hours: every wait here ends when they begin, and nothing is sent in them but the clearing of a clock.
import {setImmediate as nextTurn} from 'node:timers/promises';
import {quoted, withWrittenBreaks} from '../core/base/text.js';
import {blankDots, flipsOn} from '../core/dots/sign.js';
import {align, draw} from '../core/layout/layout.js';
import {solveChange} from '../core/solver/solve.js';
import type {Alignment} from '../core/typesetting/alignment.js';
import {blankCaption, type Caption} from '../core/typesetting/caption.js';
import type {SignSetup} from '../core/typesetting/lettering.js';
import {millisecondsPerMinute} from './clock/clock.js';
import type {Compose, Driver} from './driver.js';
import {isQuietNow, timeOfDay, type QuietHours} from './quiet-hours.js';
import {sleep} from './waiting.js';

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

/** Milliseconds that a lost link gets to come back, when there is an end to what must be shown. */
export const finitePatience = 30_000;

/** It reads the time afresh, so it follows any correction. */
function untilNext(period: number): number {
	return period - (Date.now() % period);
}

export class Schedule {
	/** When the present picture went out, by `performance.now()`. */
	shownAt = 0;
	private due = 0;
	private shownCaption: Caption | undefined;
	private isClearing = false;

	constructor(readonly options: ScheduleOptions) {
		options.driver.holdWhile(() => this.isHeld);
	}

	get isQuiet(): boolean {
		return isQuietNow(this.options.quietHours);
	}

	private get isHeld(): boolean {
		return this.isQuiet && !this.isClearing;
	}

	/** Waits for a time, or until `news` settles. On a sign with quiet hours it ends with the minute at the latest. */
	async pause(milliseconds: number, news?: Promise<void>): Promise<void> {
		const most = this.options.quietHours ? untilNext(millisecondsPerMinute) : Infinity;
		await sleep(Math.min(milliseconds, most), this.options.signal, news);
	}

	/** Waits for the start of the next minute or second. */
	tick(period = millisecondsPerMinute, news?: Promise<void>): Promise<void> {
		return this.pause(untilNext(period), news);
	}

	/** Whether the present picture is still owed some of its time. */
	get isResting(): boolean {
		return performance.now() < this.due;
	}

	/** Waits until the present picture has had its time, or `news` settles, or the quiet hours begin. */
	async rest(news?: Promise<void>): Promise<void> {
		const heard = {hasNews: false};
		void news?.then(() => (heard.hasNews = true));
		// Even a loop that never waits must let signals in.
		await nextTurn(undefined, {signal: this.options.signal});
		while (this.isResting && !this.isQuiet && !heard.hasNews)
			await this.pause(this.due - performance.now(), news);
	}

	/** Waits until a lost link has taken the latest picture, or the quiet hours hold that back. */
	async catchUp(): Promise<void> {
		const {driver} = this.options;
		while (driver.isBehind && !this.isHeld) await this.pause(Infinity, driver.caughtUp());
	}

	/**
	 * Puts the sign to rest as the quiet hours begin. A clock would show a wrong time all night, so its sign
	 * is cleared. Says whether the latest picture never reached the sign.
	 */
	async beginQuiet({hasClock = false} = {}): Promise<boolean> {
		const {driver, sign} = this.options;
		const wasUnsent = driver.withdraw();
		const page = this.shownCaption?.page;
		if (hasClock && (wasUnsent || flipsOn(sign, driver.shown.dots, blankDots(sign)).flips > 0)) {
			this.isClearing = true;
			await driver.show(this.recording(this.compose(blankCaption)));
		} else if (page && !wasUnsent) {
			this.noteQuiet(`the sign stays on page ${page.number} of ${page.count}`);
		}

		return wasUnsent;
	}

	async waitOutQuiet(): Promise<void> {
		while (this.isQuiet) await this.tick();
	}

	/**
	 * Sends a picture at once. It then has `seconds` before `rest` ends. A lost link holds up what follows,
	 * unless the picture `mayBeSkipped`.
	 */
	async send(compose: Compose, seconds: number, {mayBeSkipped = false} = {}): Promise<void> {
		this.isClearing = false;
		await this.options.driver.show(this.recording(compose));
		if (!mayBeSkipped) await this.catchUp();
		this.shownAt = performance.now();
		this.due = this.shownAt + 1000 * seconds;
	}

	/** Sends a picture in its turn, after any quiet hours. */
	async show(compose: Compose, defaultDwell: number): Promise<void> {
		do {
			await this.rest();
			if (this.isQuiet) {
				if (!this.shownCaption) this.noteQuiet('nothing is sent before then');
				await this.beginQuiet();
				await this.waitOutQuiet();
				await this.rest();
			}

			await this.send(compose, this.options.dwell ?? defaultDwell);
		} while (this.options.driver.isBehind);
	}

	private recording(compose: Compose): Compose {
		return (before) => {
			const shown = compose(before);
			this.shownCaption = shown.caption;
			return shown;
		};
	}

	/** Lays out a caption against the dots that the sign shows by the time that it is sent. */
	compose(caption: Caption): Compose {
		const {sign, alignment} = this.options;
		return (before) =>
			alignment ? draw(sign, align(caption, alignment)) : solveChange(sign, before, caption);
	}

	noteQuiet(result: string): void {
		const {notify, quietHours} = this.options;
		notify(`these are the quiet hours, until ${timeOfDay(quietHours!.end)}, so ${result}`);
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
