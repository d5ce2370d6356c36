// Keeps a sign showing the latest picture asked for, through lost links and beside other runs.

import {InputError} from '../core/base/errors.js';
import type {Bitmap} from '../core/dots/bitmap.js';
import type {DrawnLayout} from '../core/layout/layout.js';
import type {LinkStatus} from '../ui/program/program.js';
import type {Connection} from './connection.js';
import {LinkError, reasonOf} from './links/link.js';
import {withLock} from './lock.js';
import type {Memory} from './memory.js';
import {sleep} from './waiting.js';
import {openWire, type Wire} from './wire.js';

/** Makes the next picture. It is asked at the last moment, since another run may have changed the dots. */
export type Compose = (before: Bitmap) => DrawnLayout;

type Arrival = [before: DrawnLayout, after: DrawnLayout];

export interface DriverEvents {
	/** A new picture has gone out. */
	readonly onChange?: (before: DrawnLayout, after: DrawnLayout) => Promise<void>;
	/** The link is lost, for a reason; or it is back. */
	readonly onLink?: (reason: string | undefined) => void;
	readonly onNotice?: (message: string) => void;
	readonly onClose?: () => void;
}

export interface DriverOptions {
	/** Without one, pictures go only to the memory. */
	readonly connection?: Connection;
	readonly memory: Memory;
	/** Makes `show` fail if nothing answers for the first frame. `open` cannot tell that for TCP, which connects later. */
	readonly needsFirstAnswer?: boolean;
}

const retryMilliseconds = 1000;
/** Another run may hold a serial port just for its one caption. */
const busy = {patience: 5000, retry: 100};

function isBusy(error: unknown): boolean {
	return error instanceof LinkError && error.isBusy;
}

export class Driver {
	/** How long the link may stay lost, in milliseconds, before the driver gives up. */
	private patience = Infinity;
	private events: DriverEvents = {};
	private isHeld = (): boolean => false;
	private lossReason: string | undefined;
	private wire: Wire | undefined;
	private waiting: Compose | undefined;
	private framesSent = 0;
	private picturesMissing = 0;
	/** Set from the loss of the link until it is back, or until the driver gives up. */
	private recovery: Promise<void> | undefined;
	private failure: InputError | undefined;
	private turn: Promise<unknown> = Promise.resolve();
	private readonly closing = new AbortController();

	constructor(private readonly options: DriverOptions) {}

	/** What the sign shows. */
	get shown(): DrawnLayout {
		return this.options.memory.recall();
	}

	/** Why the link is lost, while it is. */
	get trouble(): string | undefined {
		return this.lossReason;
	}

	get status(): LinkStatus {
		const kind = this.options.connection?.port.kind;
		if (this.lossReason !== undefined) return 'lost';
		if (kind !== 'tcp' && kind !== 'udp') return 'connected';
		if (this.framesSent === 0) return 'untried';
		return kind === 'tcp' ? 'connected' : 'unconfirmed';
	}

	/** How many pictures were asked for, and have not reached the sign. A newer one takes the place of one that waits. */
	get missed(): number {
		return this.picturesMissing;
	}

	/** Whether a picture has yet to reach the sign. */
	get isBehind(): boolean {
		return this.waiting !== undefined;
	}

	/** Each listener takes the place of any earlier one for the same event. */
	listen(events: DriverEvents): void {
		this.events = {...this.events, ...events};
	}

	/** From now on, a link that stays lost for this long makes `caughtUp` fail. */
	giveUpAfter(milliseconds: number): void {
		this.patience = milliseconds;
	}

	/** While `isHeld` says so, a lost link is not mended, since that would send a frame. */
	holdWhile(isHeld: () => boolean): void {
		this.isHeld = isHeld;
	}

	/** Drops the picture that waits for a lost link, and says whether there was one. */
	withdraw(): boolean {
		const wasBehind = this.isBehind;
		this.waiting = undefined;
		return wasBehind;
	}

	/** @throws InputError if the port cannot be opened. */
	async open(): Promise<void> {
		const deadline = performance.now() + busy.patience;
		for (;;) {
			try {
				await this.connect();
				return;
			} catch (error) {
				if (!isBusy(error) || performance.now() > deadline) throw this.faultOf(error);
				await sleep(busy.retry);
			}
		}
	}

	/** Sends a picture. While the link is lost it returns at once, and the latest picture waits. */
	async show(compose: Compose): Promise<void> {
		this.waiting = compose;
		this.picturesMissing++;
		if (this.recovery) return;
		await this.deliver().catch((error: unknown) => {
			if (this.options.needsFirstAnswer && this.framesSent === 0 && !isBusy(error))
				throw this.faultOf(error);
			this.lose(error);
		});
	}

	/** @throws InputError if the link stays lost for longer than the driver's patience. */
	async caughtUp(): Promise<void> {
		while (this.waiting && this.recovery) {
			await this.recovery;
			if (this.failure) throw this.failure;
			if (this.closing.signal.aborted) return;
		}
	}

	/** Finishes the frame in flight. The sign keeps its picture. */
	async close(): Promise<void> {
		this.closing.abort();
		await Promise.all([this.turn, this.recovery]);
		await this.wire?.close();
		this.events.onClose?.();
	}

	private async connect(): Promise<void> {
		const {connection} = this.options;
		this.wire =
			connection &&
			(await openWire(connection, this.lose, (message) => this.events.onNotice?.(message)));
	}

	private faultOf(error: unknown): InputError {
		return new InputError(reasonOf(error), {source: this.options.connection?.port.name});
	}

	/** Sends the waiting picture, in its turn; or after a loss, the last one again. */
	private deliver(isRepeat = false): Promise<void> {
		return this.inTurn(async () => {
			const compose = this.waiting;
			const before = this.shown;
			if (!compose && !(isRepeat && this.framesSent > 0)) return undefined;

			const after = compose?.(before.dots) ?? before;
			const arrived = (): Arrival | undefined => {
				this.framesSent++;
				if (!compose) return undefined;
				this.picturesMissing--;
				this.options.memory.remember(after);
				if (this.waiting === compose) this.waiting = undefined;
				return [before, after];
			};

			await this.wire?.transmit(after.dots).catch((error: unknown) => {
				if (error instanceof LinkError && error.lateArrival)
					void this.awaitLate(error.lateArrival, arrived);
				throw error;
			});
			return arrived();
		});
	}

	/** A frame that gets through after an outage is on the sign, unless another has followed it. */
	private async awaitLate(
		lateArrival: Promise<boolean>,
		arrived: () => Arrival | undefined,
	): Promise<void> {
		const {framesSent} = this;
		if (!(await lateArrival) || this.closing.signal.aborted) return;
		await this.inTurn(() =>
			Promise.resolve(this.framesSent === framesSent ? arrived() : undefined),
		);
	}

	/** Runs after all earlier work, and while no other run uses the port. */
	private inTurn(send: () => Promise<Arrival | undefined>): Promise<void> {
		const {connection} = this.options;
		const delivery = this.turn.then(async () => {
			const change = await (connection && connection.port.kind !== 'output'
				? withLock(connection.port.name, connection.interval, send)
				: send());
			if (change) await this.events.onChange?.(...change);
		});
		this.turn = delivery.catch(() => undefined);
		return delivery;
	}

	private readonly lose = (error: unknown): void => {
		if (!this.options.connection) throw error;
		this.recovery ??= this.recover(error);
	};

	private async recover(cause: unknown): Promise<void> {
		this.lossReason = reasonOf(cause);
		if (this.patience > 0) this.events.onLink?.(this.lossReason);
		const {signal} = this.closing;
		let error = cause;
		let waited = 0;
		while (waited < this.patience && !signal.aborted) {
			const start = performance.now();
			try {
				await this.wire?.close();
				await sleep(retryMilliseconds, signal);
				if (this.isHeld()) continue;
				await this.connect();
				do await this.deliver(true);
				while (this.waiting);
				this.recovery = undefined;
				this.lossReason = undefined;
				this.events.onLink?.(undefined);
				return;
			} catch (next) {
				error = next;
				// Patience runs from when it is set, which may be in the middle of a loss.
				if (Number.isFinite(this.patience)) waited += performance.now() - start;
			}
		}

		if (!signal.aborted) this.failure = this.faultOf(error);
	}
}
