// Flags to a real sign: its connection, its memory and a driver for both.
import {at, type Place} from '../../core/base/errors.js';
import {listed} from '../../core/base/text.js';
import {blankBitmap, type Size} from '../../core/dots/bitmap.js';
import type {Sign} from '../../core/dots/sign.js';
import type {DrawnLayout} from '../../core/layout/layout.js';
import {planConnection, type Connection} from '../../drive/connection.js';
import {Driver} from '../../drive/driver.js';
import {linkNotices} from '../../drive/link-notices.js';
import {parsePort} from '../../drive/links/port.js';
import {createMemory, defaultStatePath} from '../../drive/memory.js';
import {parseAddresses, type Addresses} from '../../drive/protocols/addresses.js';
import {controllersOf} from '../../drive/protocols/controllers.js';
import {protocols} from '../../drive/protocols/protocols.js';
import {sourceName} from '../../formats/files/read.js';
import {hasPort} from '../command-line/flags.js';
import type {Options} from '../command-line/options.js';
import {UsageError} from '../command-line/usage-error.js';
import {flagPlace} from '../command-line/value.js';

export function addressesOf(sign: Size, {addresses, protocol}: Options): Addresses | undefined {
	if (addresses !== undefined) return parseAddresses(addresses);
	return protocol && protocols[protocol].defaultAddresses(sign);
}

/** Where a fault in the wiring was given: by a flag, or by the sign file. */
function wiringPlace({addresses, sign, given}: Options): Place {
	const name = addresses === undefined ? 'protocol' : 'addresses';
	return given[name] === undefined ? {source: sourceName(sign!)} : flagPlace(name);
}

/** For a preview, which has no port. It should still find a fault in the addresses. */
export function checkAddresses(sign: Size, options: Options): void {
	const {addresses, protocol} = options;
	if (addresses === undefined) return;
	at(wiringPlace(options), () => {
		const wiring = {addresses: parseAddresses(addresses)};
		if (protocol) protocols[protocol].encode(blankBitmap(sign.rows, sign.columns), wiring);
		else controllersOf(sign, wiring.addresses);
	});
}

function connectionOf(sign: Size, options: Options): Connection {
	const {port = '', protocol, upsideDown, baud} = options;
	if (!protocol)
		throw new UsageError(`--port needs --protocol ${listed(Object.keys(protocols), 'or')}`);

	return at(wiringPlace(options), () =>
		planConnection(
			sign,
			parsePort(port),
			protocols[protocol],
			{addresses: addressesOf(sign, options), upsideDown},
			baud,
		),
	);
}

/** Opens the sign's port, if it has one. `from` counts only where a flag or a problem file gave it. */
export async function openDriver(
	sign: Sign,
	from: DrawnLayout | undefined,
	options: Options,
	notify: (message: string) => void,
	{isUnattended = false} = {},
): Promise<Driver> {
	const connection = hasPort(options) ? connectionOf(sign, options) : undefined;
	if (!connection) checkAddresses(sign, options);
	const needsDefault =
		options.state === undefined && connection && connection.port.kind !== 'output';
	const path = needsDefault
		? await defaultStatePath(connection.port.name, connection.addresses)
		: options.state;
	if (needsDefault && path === undefined)
		notify(
			'there is no home folder, so the next run will not know what the sign shows; give --state FILE',
		);
	if (path === '-' || path === '') throw new UsageError('--state needs a file');

	const memory = createMemory({
		sign,
		path,
		start: from,
		notify,
	});
	const needsFirstAnswer = isUnattended && connection?.port.kind === 'tcp';
	const driver = new Driver({connection, memory, needsFirstAnswer});
	driver.listen(
		linkNotices((words) => {
			notify(`${options.port!}: ${words}`);
		}),
	);
	await driver.open();
	return driver;
}
