// Puts captions on a sign one after another, each for its time.
import {setImmediate as nextTurn, setTimeout as sleep} from 'node:timers/promises';
import {draw} from '../core/layout/draw.js';
import {align, type Alignment} from '../core/layout/layout.js';
import {solveChange} from '../core/solver/solve.js';
import type {Caption} from '../core/typesetting/caption.js';
import type {SignSetup} from '../core/typesetting/lettering.js';
import {shownOfLayout} from '../formats/state.js';
import type {Compose, Driver} from './driver.js';
import {within} from './links/link.js';

export interface ScheduleOptions extends SignSetup {
	readonly driver: Driver;

	/** Unset, each caption takes the layout with the fewest flips. */
	readonly alignment?: Alignment;
	/** Seconds. */
	readonly dwell?: number;
	/** Ends every wait. */
	readonly signal: AbortSignal;
}

/** Seconds on each caption of a playlist, and on each page but the last. */
export const readingDwell = 5;
/** Timers cannot wait much longer than this at once. */
const longestSleep = 2 ** 30;

export class Schedule {
	/** Whether a lost link holds up what follows. Where only the newest caption matters, it does not. */
	showsEvery = true;
	private due = 0;

	constructor(readonly options: ScheduleOptions) {}

	/** Waits until the present picture has had its time. */
	async rest(): Promise<void> {
		const {signal} = this.options;
		// Even a loop that never waits must let signals in.
		await nextTurn(undefined, {signal});
		while (performance.now() < this.due) {
			await sleep(Math.min(longestSleep, this.due - performance.now()), undefined, {signal});
		}
	}

	async show(compose: Compose, defaultDwell: number): Promise<void> {
		const {driver, signal, dwell = defaultDwell} = this.options;
		await this.rest();
		await driver.show(compose);
		if (this.showsEvery) await within(Infinity, driver.caughtUp(), signal);
		this.due = performance.now() + 1000 * dwell;
	}

	/** Lays out each page against the dots that the sign shows by then. */
	async showPages(pages: readonly Caption[]): Promise<void> {
		const {sign, alignment} = this.options;
		for (const [index, caption] of pages.entries()) {
			const compose: Compose = (before) =>
				shownOfLayout(
					alignment ? draw(sign, align(caption, alignment)) : solveChange(sign, before, caption),
				);

			await this.show(compose, index < pages.length - 1 ? readingDwell : 0);
		}
	}
}
