import {InputError} from '../../core/base/errors.js';
import {quoted} from '../../core/base/text.js';

export type Port = {readonly name: string} & (
	| {readonly kind: 'serial' | 'output'}
	| {readonly kind: 'tcp' | 'udp'; readonly address: NetworkAddress}
);

/** Whether a port's name is the path of a file. */
export function isPortPath(name: string): boolean {
	return !/^(-?$|[a-z]{2,}:|COM\d+$|\\\\)/i.test(name);
}

export function parsePort(name: string): Port {
	if (name === '-') return {name, kind: 'output'};
	if (!/^[a-z]{2,}:|^[\w.-]+:\d+$/i.test(name)) return {name, kind: 'serial'};

	const [, kind, host, port] =
		/^(tcp|udp):\/\/([\w.-]+|\[[\da-f:.]+\]):(\d{1,5})\/?$/.exec(name.toLowerCase()) ?? [];
	if (host === undefined || Number(port) < 1 || Number(port) > 65_535) {
		throw new InputError(
			`expected a serial device, tcp://HOST:PORT, udp://HOST:PORT or -, but found ${quoted(name)}`,
		);
	}

	return {
		name,
		kind: kind as 'tcp' | 'udp',
		address: {host: host.replace(/[[\]]/g, ''), port: Number(port)},
	};
}

export interface NetworkAddress {
	readonly host: string;
	readonly port: number;
}
