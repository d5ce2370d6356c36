// Runs that share a port take turns, a frame at a time. The lock is a listening local socket, since
// the system frees that when its owner dies, and it needs no timer to keep it fresh.
import {createHash} from 'node:crypto';
import {once} from 'node:events';
import {rmSync} from 'node:fs';
import {connect, createServer, type Server} from 'node:net';
import process from 'node:process';
import {LinkError} from './links/link.js';
import {sleep} from './waiting.js';

const patienceMilliseconds = 15_000;
/** The frames of other runs that a run will wait for, on top of that. */
const patienceFrames = 10;
const retryMilliseconds = 10;

export function shortHash(text: string): string {
	return createHash('sha256').update(text).digest('hex').slice(0, 12);
}

function socketPath(key: string): string {
	const name = `flip-caption-${shortHash(key)}`;
	if (process.platform === 'linux') return `\0${name}`;
	return process.platform === 'win32' ? `\\\\.\\pipe\\${name}` : `/tmp/${name}`;
}

/** Where the socket is a file, a run that was killed leaves it behind. */
async function removeIfStale(path: string): Promise<void> {
	const probe = connect(path);
	await once(probe, 'connect').catch((error: unknown) => {
		if ((error as NodeJS.ErrnoException).code === 'ECONNREFUSED') rmSync(path, {force: true});
	});
	probe.destroy();
}

async function acquire(path: string, deadline: number): Promise<Server> {
	while (performance.now() < deadline) {
		const server = createServer((visitor) => visitor.destroy()).listen(path);
		try {
			await once(server, 'listening');
			return server;
		} catch (error) {
			if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error;
		}

		if (path.startsWith('/')) await removeIfStale(path);
		await sleep(retryMilliseconds);
	}

	throw new LinkError('another run keeps the port busy; it may be suspended, so stop it');
}

/**
 * A run that waits for the port holds a second lock, the turnstile. A run that has just sent a frame must
 * pass that too, so it cannot take the port again before the one that is waiting.
 */
export async function withLock<T>(
	key: string,
	frameMilliseconds: number,
	work: () => Promise<T>,
): Promise<T> {
	const deadline = performance.now() + patienceMilliseconds + patienceFrames * frameMilliseconds;
	const turnstile = await acquire(socketPath(`turnstile of ${key}`), deadline);
	const lock = await acquire(socketPath(key), deadline).finally(() => turnstile.close());
	try {
		return await work();
	} finally {
		lock.close();
	}
}
