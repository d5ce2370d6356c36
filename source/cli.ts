#!/usr/bin/env node
import process from 'node:process';
import manifest from '../package.json' with {type: 'json'};
import {parseArguments} from './commands/command-line/arguments.js';
import type {CommandName, Run} from './commands/command-line/catalogue.js';
import {helpFor, overview} from './commands/command-line/help.js';
import {checkOutputNames} from './commands/command-line/output-names.js';
import {UsageError} from './commands/command-line/usage-error.js';
import {withSignFile} from './commands/settings/sign-file.js';
import {InputError} from './core/base/errors.js';
import {isFile} from './formats/files/bundled.js';
import {warn} from './ui/terminal/notices.js';
import {outliveTerminal} from './ui/terminal/signals.js';

/** Each loads only when it runs, so that a command pays for no other's packages. */
const loaders: Record<CommandName, () => Promise<{run: Run}>> = {
	'': () => import('./commands/simulate/run.js'),
	solve: () => import('./commands/solve.js'),
	check: () => import('./commands/check.js'),
	sweep: () => import('./commands/sweep.js'),
	font: () => import('./commands/font.js'),
	plan: () => import('./commands/plan.js'),
	drive: () => import('./commands/drive/run.js'),
	play: () => import('./commands/play.js'),
};

function fail(exitCode: number, ...messages: string[]): void {
	messages.forEach(warn);
	process.exitCode = exitCode;
}

/** `caption --help` lists no flags, so an error points to the command's own help. */
function helpCommand(): string {
	const [name = ''] = process.argv.slice(2);
	return name !== '' && Object.hasOwn(loaders, name) ? `caption ${name} --help` : 'caption --help';
}

async function main(): Promise<void> {
	const {command, operands, flags} = await parseArguments(process.argv.slice(2), isFile);
	if (flags.help) {
		// Help that is asked for with nothing else is the overview of all commands.
		const isAlone = command.name === '' && process.argv.length === 3;
		process.stdout.write(isAlone ? overview() : helpFor(command));
	} else if (flags.version) {
		process.stdout.write(`${manifest.version}\n`);
	} else {
		checkOutputNames(command, flags);
		await (await loaders[command.name]()).run(operands, await withSignFile(command, flags));
	}
}

// A notice that cannot be written must not stop the work, least of all a running sign.
process.stderr.on('error', () => undefined);
// A reader that has gone, such as `head` or a closed terminal, is not an error.
process.stdout.on('error', ({code = 'unknown'}: NodeJS.ErrnoException) => {
	if (code !== 'EPIPE' && code !== 'EIO') fail(1, `standard output: cannot be written (${code})`);
	process.exit();
});

outliveTerminal();

try {
	await main();
} catch (error) {
	if (error instanceof UsageError) fail(2, `caption: ${error.message}`, `See "${helpCommand()}".`);
	else if (error instanceof InputError) fail(1, ...error.faults.map(({message}) => message));
	else throw error;
}
