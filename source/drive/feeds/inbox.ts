// The lines of a feed that wait for their turn.
import {setImmediate as nextTurn} from 'node:timers/promises';
import type {Caption} from '../../core/typesetting/caption.js';
import {explain} from '../../formats/files/explain.js';
import {deferred} from '../waiting.js';
import {readBatches, type Batch} from './input.js';
import {withJsonJoined} from './json-values.js';
import type {LineReader} from './line-reader.js';
import {withPagesMarked} from './markup.js';

/** Reading this many bytes ahead shows that even a long input has ended, while the link is lost. */
const mostWaiting = 32 * 1024 * 1024;
/** When skipping to the newest line, older ones are kept only as a fallback for lines that cannot be shown. */
const mostWaitingToSkip = 256 * 1024;

export class Inbox {
	/** Whether no more lines will come. */
	hasEnded = false;
	private keepsOnlyNewest = false;
	private readonly batches: Batch[] = [];
	private waitingBytes = 0;
	private failure: Error | undefined;
	// Each is made anew for each wait, since a promise keeps its callbacks until it settles.
	private arrival = deferred();
	private end = deferred();
	private departure = deferred();

	constructor(
		private readonly read: LineReader,
		private readonly alwaysSkips = false,
	) {}

	/** Whether only the newest line matters. */
	get isSkipping(): boolean {
		return this.alwaysSkips || this.keepsOnlyNewest;
	}

	get hasLines(): boolean {
		return this.batches.length > 0;
	}

	/** Settles when a line is waiting or the input has ended. */
	get news(): Promise<void> {
		if (this.hasLines || this.hasEnded) return Promise.resolve();
		this.arrival = deferred();
		return this.arrival.promise;
	}

	/** Settles when the input ends. Undefined if it has ended already. */
	get ending(): Promise<void> | undefined {
		if (this.hasEnded) return undefined;
		this.end = deferred();
		return this.end.promise;
	}

	/** While this is on, the inbox skips to its newest line. */
	keepOnlyNewest(isOn: boolean): void {
		this.keepsOnlyNewest = isOn;
	}

	/** Reads the input to its end. A failure is thrown by `take`, after the lines before it. */
	async fill(input: AsyncIterable<Buffer>, {dropsPages = false} = {}): Promise<void> {
		try {
			const lines = dropsPages ? withPagesMarked(readBatches(input)) : readBatches(input);
			for await (const batches of withJsonJoined(lines)) {
				for (const batch of batches) {
					this.batches.push(batch);
					this.waitingBytes += batch.bytes.length;
				}
				while (this.isSkipping && this.batches.length > 1 && this.waitingBytes > mostWaitingToSkip)
					this.removeFirst();
				this.arrival.resolve();
				// A fast input must leave time for frames and signals.
				await nextTurn();
				while (!this.isSkipping && this.waitingBytes > mostWaiting) {
					this.departure = deferred();
					await this.departure.promise;
				}
			}
		} catch (error) {
			this.failure = explain(error, 'standard input', 'it is closed') as Error;
		}

		this.hasEnded = true;
		this.end.resolve();
		this.arrival.resolve();
	}

	/** The pages of the next line, or of the newest that can be shown. Undefined if there are none just now. */
	take(): Caption[] | undefined {
		this.departure.resolve();
		if (!this.hasLines && this.failure) throw this.failure;
		return this.isSkipping ? this.takeNewest() : this.takeNext();
	}

	private removeFirst(): void {
		this.waitingBytes -= this.batches.shift()!.bytes.length;
	}

	private takeNext(): Caption[] | undefined {
		const [batch] = this.batches;
		if (!batch) return undefined;

		const {first, bytes} = batch;
		const end = bytes.indexOf('\n') + 1;
		if (end === bytes.length) this.batches.shift();
		else this.batches[0] = {first: first + 1, bytes: bytes.slice(end)};
		this.waitingBytes -= end;
		return this.read(bytes.slice(0, end - 1), first);
	}

	private takeNewest(): Caption[] | undefined {
		this.waitingBytes = 0;
		for (const {first, bytes} of this.batches.splice(0).reverse()) {
			const lines = bytes.split('\n');
			for (let index = lines.length - 2; index >= 0; index--) {
				const pages = this.read(lines[index]!, first + index);
				if (pages) return pages;
			}
		}

		return undefined;
	}
}
