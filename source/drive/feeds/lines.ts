// A feed: each line of a stream is a caption.
import {once} from 'node:events';
import {addAbortSignal, PassThrough, type Readable} from 'node:stream';
import {at, atCaption, attempt, InputError} from '../../core/base/errors.js';
import {grouped} from '../../core/base/text.js';
import {standInsIn, type Caption} from '../../core/typesetting/caption.js';
import type {SignSetup} from '../../core/typesetting/lettering.js';
import {paginate} from '../../core/typesetting/typeset.js';
import {describeStandIns} from '../../display/stand-ins.js';
import {explain} from '../../files/explain.js';
import {decodeText} from '../../formats/decode.js';
import {captionOf} from '../../formats/lines.js';
import type {Schedule} from '../schedule.js';

export interface FeedLine {
	/** Counted from 1. */
	readonly line: number;
	/** Unset for a line too long to keep. */
	readonly bytes?: Buffer;
}

const longestLine = 65_536;
/** Reading a little ahead tells that the input has ended, even while the link is lost. */
const mostWaiting = 100;
/** Each stand-in gets one notice, up to this many. */
const mostNoted = 1000;

/** Lines however they end. Node's readline would keep an endless one in memory. */
export async function* splitLines(input: AsyncIterable<Buffer>): AsyncGenerator<FeedLine> {
	let [line, held, isTooLong, last] = [1, '', false, ''];
	for await (const chunk of input) {
		// Latin-1 keeps each byte as it is, until its line is whole and can be decoded.
		const text = chunk.toString('latin1');
		const parts = text.slice(Number(last === '\r' && text.startsWith('\n'))).split(/\r\n?|\n/);
		last = text.at(-1) ?? last;
		for (const [index, part] of parts.entries()) {
			if (!isTooLong) held += part;
			if (!isTooLong && held.length > longestLine) {
				[held, isTooLong] = ['', true];
				yield {line};
			}

			if (index === parts.length - 1) break;
			if (!isTooLong) yield {line, bytes: Buffer.from(held, 'latin1')};
			[line, held, isTooLong] = [line + 1, '', false];
		}
	}

	if (held !== '') yield {line, bytes: Buffer.from(held, 'latin1')};
}

function pagesOf({sign, lettering}: SignSetup, {line, bytes}: FeedLine): Caption[] {
	return at({source: 'standard input', line}, () => {
		if (!bytes) throw new InputError(`the line is over the limit of ${grouped(longestLine)} bytes`);
		const text = captionOf({text: decodeText(bytes).trim()});
		return atCaption({}, text, () => paginate(sign, lettering, text));
	});
}

export interface FeedOptions {
	/** Skips to the newest line that is waiting. */
	readonly isLatest: boolean;
	readonly onEnd: () => void;
	readonly notify: (message: string) => void;
}

export async function runFeed(
	schedule: Schedule,
	input: Readable,
	{isLatest, onEnd, notify}: FeedOptions,
): Promise<void> {
	const {signal} = schedule.options;
	schedule.showsEvery = !isLatest;

	// A line that cannot be shown is dropped here, so that it never displaces one that can.
	async function* captions(): AsyncGenerator<Caption[]> {
		const noted = new Set<string>();
		for await (const line of splitLines(input)) {
			const pages = attempt(() => pagesOf(schedule.options, line));
			if (pages instanceof InputError) {
				notify(pages.message);
				continue;
			}

			const fresh = [...standInsIn(pages)].filter(
				([character]) => !noted.has(character) && noted.size < mostNoted,
			);
			for (const [character] of fresh) noted.add(character);
			if (fresh.length > 0)
				notify(`standard input:${line.line}: ${describeStandIns(new Map(fresh))!}`);
			yield pages;
		}

		onEnd();
	}

	const waiting = new PassThrough({objectMode: true, highWaterMark: mostWaiting});
	let newest: Caption[] | undefined;
	const read = async (): Promise<void> => {
		for await (const pages of captions()) {
			// With `isLatest`, one entry in the queue stands for whatever is newest when its turn comes.
			const isQueued = isLatest && newest !== undefined;
			newest = pages;
			if (!isQueued && !waiting.write(pages)) await once(waiting, 'drain');
		}

		waiting.end();
	};

	read().catch((error: unknown) =>
		waiting.destroy(explain(error, 'standard input', 'it is closed') as Error),
	);
	try {
		for await (const pages of addAbortSignal(signal, waiting) as AsyncIterable<Caption[]>) {
			await schedule.rest();
			const next = isLatest ? newest! : pages;
			newest = undefined;
			await schedule.showPages(next);
		}
	} finally {
		input.destroy();
	}
}
