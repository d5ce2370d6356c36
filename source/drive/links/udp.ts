// UDP has no answers, so a frame is sent and never confirmed.
import {createSocket} from 'node:dgram';
import {once} from 'node:events';
import {isIPv6} from 'node:net';
import {promisify} from 'node:util';
import {paced, type Link, type OnLost} from './link.js';
import type {NetworkAddress} from './port.js';

/** A host that is on refuses a datagram if nothing listens. The first frame waits this long to hear of that. */
const trialMilliseconds = 100;

export async function openUdp(address: NetworkAddress, onLost: OnLost): Promise<Link> {
	const socket = createSocket(isIPv6(address.host) ? 'udp6' : 'udp4');
	socket.connect(address.port, address.host);
	await once(socket, 'connect').catch((error: unknown) => {
		socket.close();
		throw error;
	});

	socket.on('error', onLost);
	const sendDatagram = promisify((bytes: Uint8Array, done: (error: Error | null) => void) => {
		socket.send(bytes, done);
	});
	let leastTime = trialMilliseconds;
	return {
		async send(bytes, milliseconds) {
			await paced(sendDatagram(bytes), Math.max(milliseconds, leastTime));
			leastTime = 0;
		},
		close: () => once(socket.close(), 'close').then(),
	};
}
