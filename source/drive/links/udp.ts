// UDP has no answers. A host that is on refuses a datagram if nothing listens, but Node never hears
// that a host is off. So the host is asked for a TCP connection on the same port: accepting it and
// refusing it both show that it is on. Nothing is sent over that connection.
import {createSocket} from 'node:dgram';
import {once} from 'node:events';
import {isIPv6} from 'node:net';
import {promisify} from 'node:util';
import {within, type Link, type OnLost} from './link.js';
import type {NetworkAddress} from './port.js';
import {connectMilliseconds, dial, trustMilliseconds} from './tcp.js';

/** Silence from any other host may only be a firewall. This outlives a link, since a lost one is opened again. */
const hostsThatAnswer = new Set<string>();

/**
 * Whether the host answered.
 *
 * @throws if it is known to be off.
 */
async function probe(address: NetworkAddress): Promise<boolean> {
	try {
		(await dial(address)).destroy();
	} catch (error) {
		const {code} = error as NodeJS.ErrnoException;
		if (code !== 'ECONNREFUSED' && code !== 'ECONNRESET') {
			if (code === 'EHOSTUNREACH' || code === 'EHOSTDOWN' || hostsThatAnswer.has(address.host))
				throw error;
			return false;
		}
	}

	hostsThatAnswer.add(address.host);
	return true;
}

export async function openUdp(address: NetworkAddress, onLost: OnLost): Promise<Link> {
	const canProbe = await probe(address);
	let answered = performance.now();
	const socket = createSocket(isIPv6(address.host) ? 'udp6' : 'udp4');
	// A connected socket hears when nothing listens at the other end.
	socket.connect(address.port, address.host);
	await within(connectMilliseconds, once(socket, 'connect')).catch((error: unknown) => {
		socket.close();
		throw error;
	});

	socket.on('error', onLost);
	return {
		send: promisify((bytes: Uint8Array, done: (error: Error | null) => void) => {
			socket.send(bytes, done);
		}),
		async verify() {
			if (canProbe && performance.now() - answered >= trustMilliseconds) {
				await probe(address);
				answered = performance.now();
			}

			return false;
		},
		close: () => once(socket.close(), 'close').then(),
	};
}
