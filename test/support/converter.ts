// The real ser2net, which must be installed, with the manual's configuration and a pseudo-terminal behind it.
import {spawn} from 'node:child_process';
import {once} from 'node:events';
import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import {expect, onTestFinished} from 'vitest';
import {folderWith} from './command.js';
import {eventually, fakeSigns, hanoverPictures} from './signs.js';

export const systemEnv = {PATH: `${process.env.PATH}:/usr/sbin:/sbin`};

/** `prefix` holds the words that run a program in another network namespace. */
export async function startConverter(
	host,
	number,
	prefix = [],
	options = '',
	edit = (yaml) => yaml,
) {
	const sign = await fakeSigns.serial();
	const [, manual] = /```yaml\n([^]*?)```/.exec(readFileSync('docs/signs.md', 'utf8'));
	const yaml = manual
		.replace(/tcp,\d+/, `tcp,${host},${number}`)
		.replace('/dev/ttyUSB0', sign.port)
		.replace(/^( +)connector:.*\n/m, (line, indent) =>
			options ? `${line}${indent}options: {${options}}\n` : line,
		);
	const path = join(folderWith({'ser2net.yaml': edit(yaml)}), 'ser2net.yaml');
	const listening = `:${number.toString(16).toUpperCase().padStart(4, '0')} 00000000:0000 0A`;

	let child;
	const converter = {
		number,
		flags: ['--protocol', 'hanover', '--port', `tcp://${host}:${number}`],
		bytes: sign.bytes,
		pictures: () => hanoverPictures(sign.bytes()),
		unplug: () => sign.cut(),
		signal: (name) => child.kill(name),
		async start() {
			// -n keeps it in the foreground, and -u leaves no lock file behind.
			const [file, ...args] = [...prefix, 'ser2net', '-n', '-u', '-c', path];
			child = spawn(file, args, {env: systemEnv, stdio: 'ignore'});
			await once(child, 'spawn');
			await eventually(() =>
				expect(readFileSync(`/proc/${child.pid}/net/tcp`, 'utf8')).toContain(listening),
			);
		},
		async stop() {
			if (child.kill('SIGKILL')) await once(child, 'exit');
		},
	};
	onTestFinished(() => converter.stop());
	await converter.start();
	return converter;
}
