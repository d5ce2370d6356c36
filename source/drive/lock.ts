// Runs that share a port take turns, a frame at a time. The lock is a listening local socket, since
// the system frees that when its owner dies, and it needs no timer to keep it fresh.
import {createHash} from 'node:crypto';
import {once} from 'node:events';
import {rmSync} from 'node:fs';
import {connect, createServer, type Server} from 'node:net';
import process from 'node:process';
import {setTimeout as sleep} from 'node:timers/promises';
import {LinkError} from './links/link.js';

const patienceMilliseconds = 15_000;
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

async function acquire(path: string): Promise<Server> {
	for (const deadline = performance.now() + patienceMilliseconds; performance.now() < deadline;) {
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

	throw new LinkError('another run keeps the port busy; stop it, or give it a longer --dwell');
}

export async function withLock<T>(key: string, work: () => Promise<T>): Promise<T> {
	const server = await acquire(socketPath(key));
	try {
		return await work();
	} finally {
		server.close();
	}
}
