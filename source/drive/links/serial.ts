import {promisify} from 'node:util';
import {LinkError, paced, written, type Link, type OnLost} from './link.js';

/** serialport's errors have no code, only the system's words. */
const remedies: readonly (readonly [RegExp, string])[] = [
	[
		/No such|File not found/i,
		'no such port; plug the adapter in, or find its name in /dev/serial/by-id, /dev/cu.* or the Device Manager',
	],
	[
		/Permission denied|not permitted/i,
		'permission denied; join the group that owns the port, as in "sudo usermod -aG dialout $USER", and log in again',
	],
	[
		/Inappropriate ioctl|Is a directory|Not a directory/i,
		'this is not a serial port; to keep frames in a file, use "--port - > FILE"',
	],
];

function explainPort({message}: Error): LinkError {
	if (/Cannot lock|busy|Access denied/i.test(message)) {
		return new LinkError(
			'the port is busy; stop the program that has it open, such as another "caption drive"',
			{isBusy: true},
		);
	}

	return new LinkError(remedies.find(([pattern]) => pattern.test(message))?.[1] ?? message);
}

/** On Windows, serialport puts this before the name itself. */
export function withoutDevicePrefix(path: string): string {
	return path.replace(/^\\\\\.\\/, '');
}

export async function openSerial(path: string, baudRate: number, onLost: OnLost): Promise<Link> {
	const {SerialPort} = await import('serialport').catch(() => {
		throw new LinkError(
			'a serial port needs the optional package serialport; install again with "npm install --include=optional"',
		);
	});
	const port = new SerialPort({path: withoutDevicePrefix(path), baudRate, autoOpen: false});
	await promisify(port.open.bind(port))().catch((error: unknown) => {
		throw explainPort(error as Error);
	});

	const vanish = (): void => {
		onLost(new LinkError('the port has gone'));
	};

	port.on('error', vanish).on('close', vanish);
	// On Unix a port that has gone reads as empty, and serialport would spin on that for good.
	// Windows has no poller, and tells of the loss only to a reader.
	if (port.port && 'poller' in port.port) port.port.poller.once('disconnect', vanish);
	else port.resume();

	const drained = async (bytes: Uint8Array): Promise<void> => {
		await written(port, bytes);
		// Closing a port drops whatever has not been drained.
		await promisify(port.drain.bind(port))();
	};

	return {
		send: (bytes, milliseconds) => paced(drained(bytes), milliseconds),
		close: () => promisify(port.close.bind(port))(),
	};
}
