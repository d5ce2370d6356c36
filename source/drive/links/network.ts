// Network converters pass the same bytes on to their own serial wire.
import {createSocket} from 'node:dgram';
import {once} from 'node:events';
import {connect, isIPv6} from 'node:net';
import {promisify} from 'node:util';
import type {NetworkAddress} from '../../formats/port.js';
import {LinkError, within, written, type Link, type OnLost} from './link.js';

const connectMilliseconds = 3000;
/** Probes find a converter that has lost its power, while nothing is being sent. */
const keepAliveInitialDelay = 10_000;

const remedies: Partial<Record<string, string>> = {
	ECONNREFUSED: "nothing listens there; check the converter's address and port",
	ENOTFOUND: 'no such host; check its name',
	EAI_AGAIN: 'the host name cannot be looked up; check the network',
	EHOSTUNREACH: 'the host cannot be reached; check that it is on',
	ENETUNREACH: 'the network cannot be reached; check the connection',
	EACCES: 'permission denied; check the address and the firewall',
	ECONNRESET: 'the other end closed the connection',
	EPIPE: 'the other end closed the connection',
};

export function reasonOf(error: unknown): string {
	const {code = '', message} = error as NodeJS.ErrnoException;
	return remedies[code] ?? (message || code);
}

export async function openTcp(address: NetworkAddress, onLost: OnLost): Promise<Link> {
	const socket = connect({...address, noDelay: true, keepAlive: true, keepAliveInitialDelay});
	await within(connectMilliseconds, once(socket, 'connect')).catch((error: unknown) => {
		socket.destroy();
		throw error;
	});

	socket.on('error', onLost).on('end', () => {
		onLost(new LinkError(remedies.ECONNRESET!));
	});
	socket.resume();
	return {
		send: (bytes) => written(socket, bytes),
		close: () => once(socket.destroy(), 'close').then(),
	};
}

export async function openUdp({host, port}: NetworkAddress, onLost: OnLost): Promise<Link> {
	const socket = createSocket(isIPv6(host) ? 'udp6' : 'udp4');
	// A connected socket hears when nothing listens at the other end.
	socket.connect(port, host);
	await within(connectMilliseconds, once(socket, 'connect')).catch((error: unknown) => {
		socket.close();
		throw error;
	});

	socket.on('error', onLost);
	return {
		send: promisify((bytes: Uint8Array, done: (error: Error | null) => void) => {
			socket.send(bytes, done);
		}),
		close: () => once(socket.close(), 'close').then(),
	};
}
