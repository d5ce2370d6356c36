// One TCP connection to a converter or a receiver: what it says, and how it ends.
import {once} from 'node:events';
import {connect, isIP, type Socket} from 'node:net';
import {stripVTControlCharacters} from 'node:util';
import {sleep, untilAborted} from '../waiting.js';
import {within} from './link.js';
import type {NetworkAddress} from './port.js';

/** The wait for the answer to a connection, and for the answer to its close. */
export const answerMilliseconds = 4000;
/** The least time that a converter gets to refuse a frame. */
const trialMilliseconds = 100;
const mostQuoted = 80;
const mostKept = 4096;
/**
 * What ser2net says as it refuses. On a busy computer that can come late, and look like the answer to our close.
 * The last three count only as a whole line, since a receiver may well end its answer with "port closing".
 */
const refusingWords =
	/already in use|no free port found|kicked off, new user|open failure|device failed open|denied due to your net address|^port (?:disabled|closing|is shutting down)\s*$/im;

export interface Call {
	readonly socket: Socket;
	/** The time in which a refusal would arrive. */
	readonly trialTime: number;
	/** Settles when the other side has ended the connection. */
	readonly ended: Promise<'close' | 'reset'>;
	/** Whether the other side has refused in words that we know. */
	readonly hasRefused: () => boolean;
	/** What the other side has said, as a short piece of plain text. */
	readonly words: () => string;
}

/** A refusal may follow a long banner, so the quote starts at the line that holds it. */
function excerptOf(said: string): string {
	const lines = stripVTControlCharacters(said).split('\n');
	const refusal = lines.findIndex((line) => refusingWords.test(line));
	const plain = (text: string): string => text.replace(/[^!-~]+/g, ' ').trim();
	if (refusal === -1) return plain(lines.join(' ')).slice(-mostQuoted);

	const rest = plain(lines.slice(refusal).join(' '));
	const start = Math.max(0, rest.search(refusingWords) - mostQuoted / 2);
	return rest.slice(start, start + mostQuoted);
}

export async function dial(address: NetworkAddress, signal: AbortSignal): Promise<Call> {
	const socket = connect({...address, noDelay: true}).setEncoding('latin1');
	const ended = new Promise<'close' | 'reset'>((resolve) => {
		socket.on('end', () => {
			resolve('close');
		});
		socket.on('error', () => {
			resolve('reset');
		});
	});
	let said = '';
	const hasRefused = (): boolean => refusingWords.test(said);
	socket.on('data', (text: string) => {
		if (!hasRefused()) said = said.slice(-mostKept) + text;
	});

	try {
		const connected = once(socket, 'connect');
		// A slow look-up of the name says nothing about the converter.
		if (!isIP(address.host))
			await untilAborted(Promise.race([once(socket, 'lookup'), connected]), signal);
		const start = performance.now();
		await within(answerMilliseconds, connected, signal);
		return {
			socket,
			trialTime: Math.max(trialMilliseconds, 2 * (performance.now() - start)),
			ended,
			hasRefused,
			words: () => excerptOf(said),
		};
	} catch (error) {
		socket.destroy();
		throw error;
	}
}

export function hasEnded({socket}: Call): boolean {
	return socket.readableEnded || socket.destroyed;
}

/**
 * Closes our side, and gives the answer that comes in time. An unanswered socket is kept, so that the system
 * goes on repeating the close. A reset is sent only once, and losing it would leave the converter busy for hours.
 */
export async function hangUp(
	{socket, ended}: Call,
	time: number,
): Promise<'close' | 'reset' | undefined> {
	socket.end().unref();
	return (await sleep(time, undefined, ended)) as 'close' | 'reset' | undefined;
}

/** For a connection whose end no longer matters. It is dropped if the other side stays silent. */
export function abandon({socket}: Call): void {
	socket.setTimeout(answerMilliseconds, () => socket.destroy());
}
