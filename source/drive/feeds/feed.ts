// What a sign shows while it runs unattended: lines as they come, and between them the clock, or the
// pages of the latest line again.
import {attempt, InputError} from '../../core/base/errors.js';
import {readingDwell} from '../../core/layout/playlist.js';
import {blankCaption, type Caption} from '../../core/typesetting/caption.js';
import {millisecondsPerMinute, type Clock} from '../clock/clock.js';
import type {Schedule} from '../schedule.js';
import type {Inbox} from './inbox.js';

export interface FeedOptions {
	/** Without one, no lines come and the run never ends. */
	readonly inbox?: Inbox;
	readonly clock?: Clock;
	/** The pages to start with. */
	readonly pages?: readonly Caption[];
}

/** Seconds for which a line takes the place of the clock. */
const messageDwell = 30;
/** A line that is already on its way gets this long, so that the clock does not flash up before it. */
const firstLineMilliseconds = 100;

/** The latest line, and how far its showing has come. */
interface Message {
	readonly pages: readonly Caption[];
	/** Pages shown so far, over all rounds. */
	shown: number;
	/** When its first page went out. */
	since: number;
}

class Feed {
	private message: Message | undefined;
	/** The text of the clock, while the sign shows it. */
	private time: string | undefined;

	constructor(
		private readonly schedule: Schedule,
		private readonly options: FeedOptions,
	) {
		this.start(options.pages);
	}

	async run(): Promise<void> {
		const {
			schedule,
			options: {inbox, clock},
		} = this;
		if (inbox && clock) await schedule.pause(firstLineMilliseconds, inbox.news);
		for (;;) {
			// A run whose input has ended leaves the last picture as it is, without waiting out its time.
			if (inbox?.hasEnded && !inbox.hasLines && !this.hasUnseenPages) {
				inbox.take();
				await schedule.catchUp();
				if (!schedule.options.driver.isBehind) return;
			}

			await schedule.rest(this.hasUnseenPages ? undefined : inbox?.ending);
			if (schedule.isQuiet) await this.waitForMorning();
			else if (!schedule.isResting) await this.step();
		}
	}

	private get hasUnseenPages(): boolean {
		return this.message !== undefined && this.message.shown < this.message.pages.length;
	}

	/** Beside a clock, a line of several pages goes round until it has had its time. */
	private get isMessageOwedTime(): boolean {
		const {
			message,
			options: {clock},
		} = this;
		if (!clock || !message) return false;
		const seconds = this.schedule.options.dwell ?? messageDwell;
		return (
			message.shown % message.pages.length !== 0 ||
			performance.now() < message.since + 1000 * seconds
		);
	}

	private start(pages: readonly Caption[] | undefined): void {
		if (pages) this.message = {pages, shown: 0, since: 0};
	}

	private async step(): Promise<void> {
		const {
			schedule,
			message,
			options: {inbox, clock},
		} = this;
		if (message && (this.hasUnseenPages || this.isMessageOwedTime)) return this.showPage(message);
		if (inbox?.hasLines) {
			this.start(inbox.take());
			return;
		}

		if (clock) return this.showClock(clock);
		if (!message || message.pages.length === 1) return schedule.pause(Infinity, inbox?.news);

		const wait =
			schedule.shownAt +
			1000 * Math.max(readingDwell, schedule.options.dwell ?? 0) -
			performance.now();
		return wait > 0 ? schedule.pause(wait, inbox?.news) : this.showPage(message);
	}

	private async showPage(message: Message): Promise<void> {
		const {
			schedule,
			options: {inbox, clock},
		} = this;
		const {pages} = message;
		const usual = pages.length > 1 ? readingDwell : clock ? messageDwell : 0;
		if (message.shown === 0) message.since = performance.now();
		const mustBeSeen = this.hasUnseenPages && inbox?.isSkipping === false;
		this.time = undefined;
		await schedule.send(
			schedule.compose(pages[message.shown++ % pages.length]!),
			schedule.options.dwell ?? usual,
			{mayBeSkipped: !mustBeSeen},
		);
	}

	private async showClock({captionAt, period}: Clock): Promise<void> {
		const {
			schedule,
			options: {inbox},
		} = this;
		this.message = undefined;
		const caption = attempt(() => captionAt(new Date()));
		const time = caption instanceof InputError ? '' : caption.text;
		if (time === this.time) return schedule.tick(period, inbox?.news);

		// An old time must not stay, so a time that does not fit clears the sign.
		if (caption instanceof InputError) schedule.options.notify(`the clock: ${caption.reason}`);
		this.time = time;
		await schedule.send(
			schedule.compose(caption instanceof InputError ? blankCaption : caption),
			0,
			{mayBeSkipped: true},
		);
	}

	private async waitForMorning(): Promise<void> {
		const {
			schedule,
			options: {inbox, clock},
		} = this;
		const wasUnsent = await schedule.beginQuiet({hasClock: clock !== undefined});
		this.time = undefined;

		// A line that was cut short starts again in the morning, unless a newer one comes.
		if (wasUnsent || this.hasUnseenPages) this.start(this.message?.pages);
		else if (clock) this.message = undefined;

		inbox?.keepOnlyNewest(true);
		while (schedule.isQuiet && !inbox?.hasEnded) {
			await schedule.tick(millisecondsPerMinute, inbox?.ending);
			this.start(inbox?.take());
		}

		this.start(inbox?.take());
		inbox?.keepOnlyNewest(false);
		if (!schedule.isQuiet || !this.hasUnseenPages) return;

		schedule.noteQuiet('the newest line waits');
		await schedule.waitOutQuiet();
	}
}

export function runFeed(schedule: Schedule, options: FeedOptions): Promise<void> {
	return new Feed(schedule, options).run();
}
