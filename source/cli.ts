#!/usr/bin/env node
import process from 'node:process';
import {main} from './commands/main.js';
import {warn} from './ui/terminal/notices.js';
import {outliveTerminal} from './ui/terminal/signals.js';

// A notice that cannot be written must not stop the work, least of all a running sign.
process.stderr.on('error', () => undefined);
// A reader that has gone, such as `head` or a closed terminal, is not an error.
process.stdout.on('error', ({code = 'unknown'}: NodeJS.ErrnoException) => {
	if (code !== 'EPIPE' && code !== 'EIO') {
		warn(`standard output: cannot be written (${code})`);
		process.exitCode = 1;
	}

	process.exit();
});

outliveTerminal();

const exitCode = await main(process.argv.slice(2));
// A signal that ended the command has set an exit code of its own.
if (exitCode !== 0) process.exitCode = exitCode;
