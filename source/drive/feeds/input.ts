// A stream of bytes as batches of whole lines, in any encoding that a playlist may have.
import {pipeline, Readable} from 'node:stream';
import {createGunzip} from 'node:zlib';
import {decodeAs, startsWith, streamDecoder, wideEncoding} from '../../formats/decode.js';

/** In bytes. */
export const longestLine = 65_536;
export const longestJson = 1_048_576;

/** Whole lines, each with "\n" after it. Each character is one byte, since a line is decoded only when its turn comes. */
export interface Batch {
	/** The number of the first line, counted from 1. */
	readonly first: number;
	readonly bytes: string;
}

/** Whether these first bytes could still be the start of a byte-order mark, of wide text, or of gzip. */
function isUndecided(head: Buffer): boolean {
	if (head.length >= 4) return head.length % 2 === 1 && head.includes(0) && head.length < 1024;
	return head.includes(0) || (!head.includes('\n') && !head.includes('\r'));
}

/** The first chunk, grown until it tells the encoding, and then the others. */
async function* withWholeHead(input: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
	let head: Buffer | undefined = Buffer.alloc(0);
	for await (const chunk of input) {
		const bytes: Buffer = head ? Buffer.concat([head, chunk]) : chunk;
		head =
			head && isUndecided(bytes) && !/^[^\0]+\n/.test(bytes.toString('latin1')) ? bytes : undefined;
		if (!head) yield bytes;
	}

	if (head) yield head;
}

/** One stray zero byte in the first line must not pass for UTF-16. Real wide text has wide line ends too. */
function wideEncodingOf(head: Buffer): string | undefined {
	const even = head.subarray(0, head.length & ~1);
	const encoding = wideEncoding(even);
	if (encoding === undefined || head[0]! >= 0xfe || !even.includes('\n')) return encoding;
	return decodeAs(even, encoding).includes('\n') ? encoding : undefined;
}

/** Unpacks gzip, and turns UTF-16 and UTF-32 into UTF-8. */
async function* narrowed(input: AsyncIterable<Buffer>, mayBePacked = true): AsyncGenerator<Buffer> {
	const chunks = withWholeHead(input);
	const {value: head} = (await chunks.next()) as IteratorResult<Buffer, undefined>;
	if (!head) return;

	async function* all(): AsyncGenerator<Buffer> {
		yield head!;
		yield* chunks;
	}

	if (mayBePacked && startsWith(head, 0x1f, 0x8b)) {
		// A failure destroys the stream, and so reaches its reader.
		yield* narrowed(
			pipeline(Readable.from(all()), createGunzip(), () => undefined),
			false,
		);
		return;
	}

	const encoding = wideEncodingOf(head);
	const decode = encoding === undefined ? undefined : streamDecoder(encoding);
	for await (const chunk of all()) yield decode ? Buffer.from(decode(chunk)) : chunk;
}

/** Lines however they end. An endless one is cut just past the limit; Node's readline would keep it all. */
export async function* readBatches(input: AsyncIterable<Buffer>): AsyncGenerator<Batch> {
	let first = 1;
	let held = '';
	let isSkipping = false;
	let last = '';
	for await (const chunk of narrowed(input)) {
		const raw = chunk.toString('latin1');
		let text = raw.slice(Number(last === '\r' && raw.startsWith('\n'))).replace(/\r\n?/g, '\n');
		last = raw.at(-1) ?? last;
		if (isSkipping && !text.includes('\n')) continue;
		if (isSkipping) text = text.slice(text.indexOf('\n') + 1);

		held += text;
		isSkipping = held.length - held.lastIndexOf('\n') - 1 > longestJson;
		if (isSkipping) held += '\n';
		const end = held.lastIndexOf('\n') + 1;
		if (end === 0) continue;

		const bytes = held.slice(0, end);
		held = held.slice(end);
		yield {first, bytes};
		first += countLines(bytes);
	}

	if (held !== '') yield {first, bytes: `${held}\n`};
}

function countLines(bytes: string): number {
	let count = 0;
	for (let index = bytes.indexOf('\n'); index !== -1; index = bytes.indexOf('\n', index + 1))
		count++;
	return count;
}
