import process from 'node:process';
import {written, type Link, type OnLost} from './link.js';
import type {Port} from './port.js';
import {openSerial} from './serial.js';
import {openTcp} from './tcp.js';
import {openUdp} from './udp.js';

export async function openLink(port: Port, baud: number, onLost: OnLost): Promise<Link> {
	if (port.kind === 'tcp') return openTcp(port.address, onLost);
	if (port.kind === 'udp') return openUdp(port.address, onLost);
	if (port.kind === 'serial') return openSerial(port.name, baud, onLost);
	return {send: (bytes) => written(process.stdout, bytes), close: () => Promise.resolve()};
}
