// Keeps a sign showing the latest picture asked for, through lost links and beside other runs.
import {setTimeout as sleep} from 'node:timers/promises';
import {InputError} from '../core/base/errors.js';
import type {Bitmap} from '../core/dots/bitmap.js';
import type {Shown} from '../formats/state.js';
import type {Connection} from './connection.js';
import {reasonOf} from './links/errors.js';
import {LinkError} from './links/link.js';
import {withLock} from './lock.js';
import type {Memory} from './memory.js';
import {openWire, type Wire} from './wire.js';

/** Makes the next picture. It is asked at the last moment, since another run may have changed the dots. */
export type Compose = (before: Bitmap) => Shown;

export interface DriverEvents {
	/** A new picture has gone out. */
	readonly onChange?: (before: Shown, after: Shown) => Promise<void>;
	/** The link is lost, for a reason; or it is back. */
	readonly onLink: (reason: string | undefined) => void;
	readonly onClose?: () => void;
}

const retryMilliseconds = 1000;
/** Another run may hold a serial port just for its one caption. */
const busy = {patience: 5000, retry: 100};

export class Driver {
	/** How long the link may stay lost, in milliseconds, before the driver gives up. */
	patience = Infinity;
	/** Why the link is lost, while it is. */
	trouble: string | undefined;
	/** While this is true, a lost link is not mended, since that would send a frame. */
	isHeld = (): boolean => false;
	private wire: Wire | undefined;
	private waiting: Compose | undefined;
	private hasSent = false;
	/** Set from the loss of the link until it is back, or until the driver gives up. */
	private recovery: Promise<void> | undefined;
	private failure: InputError | undefined;
	private turn: Promise<unknown> = Promise.resolve();
	private readonly closing = new AbortController();

	/** Without a connection, pictures go only to the memory. */
	constructor(
		private readonly connection: Connection | undefined,
		readonly memory: Memory,
		public events: DriverEvents,
	) {}

	/** Whether a picture has yet to reach the sign. */
	get isBehind(): boolean {
		return this.waiting !== undefined;
	}

	/** @throws InputError if the port cannot be opened. */
	async open(): Promise<void> {
		const deadline = performance.now() + busy.patience;
		for (;;) {
			try {
				await this.connect();
				return;
			} catch (error) {
				if (!(error instanceof LinkError && error.isBusy) || performance.now() > deadline)
					throw this.faultOf(error);
				await sleep(busy.retry);
			}
		}
	}

	/** Sends a picture. While the link is lost it returns at once, and the latest picture waits. */
	async show(compose: Compose): Promise<void> {
		this.waiting = compose;
		if (!this.recovery) await this.deliver().catch(this.lose);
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
		this.wire = this.connection && (await openWire(this.connection, this.lose));
	}

	private faultOf(error: unknown): InputError {
		return new InputError(reasonOf(error), {source: this.connection?.port.name});
	}

	/** Sends the waiting picture, in its turn; or after a loss, the last one again. */
	private deliver(isRepeat = false): Promise<void> {
		const send = async (): Promise<[before: Shown, after: Shown] | undefined> => {
			const [compose, before] = [this.waiting, this.memory.recall()];
			if (!compose && !(isRepeat && this.hasSent)) return undefined;

			const after = compose?.(before.dots) ?? before;
			await this.wire?.transmit(after.dots);
			this.hasSent = true;
			if (!compose) return undefined;

			this.memory.remember(after);
			if (this.waiting === compose) this.waiting = undefined;
			return [before, after];
		};

		const port = this.connection?.port;
		const delivery = this.turn.then(async () => {
			const change = await (port && port.kind !== 'output'
				? withLock(port.name, this.connection.interval, send)
				: send());
			if (change) await this.events.onChange?.(...change);
		});
		this.turn = delivery.catch(() => undefined);
		return delivery;
	}

	private readonly lose = (error: unknown): void => {
		if (!this.connection) throw error;
		this.recovery ??= this.recover(error);
	};

	private async recover(cause: unknown): Promise<void> {
		this.trouble = reasonOf(cause);
		if (this.patience > 0) this.events.onLink(this.trouble);
		const {signal} = this.closing;
		let [error, waited] = [cause, 0];
		while (waited < this.patience && !signal.aborted) {
			const start = performance.now();
			try {
				await this.wire?.close();
				await sleep(retryMilliseconds, undefined, {signal});
				if (this.isHeld()) continue;
				await this.connect();
				do await this.deliver(true);
				while (this.waiting);
				this.recovery = this.trouble = undefined;
				this.events.onLink(undefined);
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
