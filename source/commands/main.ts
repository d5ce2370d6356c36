// The command line's one entry. It works on the process's own streams, folder and environment.
import process from 'node:process';
import manifest from '../../package.json' with {type: 'json'};
import {InputError} from '../core/base/errors.js';
import {recordInputs} from '../formats/files/read.js';
import {shownInLocale} from '../ui/terminal/ascii.js';
import {warn} from '../ui/terminal/notices.js';
import {parseArguments} from './command-line/arguments.js';
import {isSimulator, type CommandName} from './command-line/catalogue.js';
import {helpFor, overview} from './command-line/help.js';
import type {Run} from './command-line/options.js';
import {checkOutputNames, withOutputFormat} from './command-line/outputs.js';
import {UsageError} from './command-line/usage-error.js';
import {readOptions, signFileNameOf} from './settings/read-options.js';

/** Each loads only when it runs, so that a command pays for no other's packages. */
const loaders: Record<CommandName, () => Promise<{run: Run}>> = {
	'': () => import('./simulate/run.js'),
	solve: () => import('./solve.js'),
	check: () => import('./check.js'),
	sweep: () => import('./sweep.js'),
	font: () => import('./font.js'),
	plan: () => import('./plan.js'),
	drive: () => import('./drive/run.js'),
	play: () => import('./play.js'),
};

/** `caption --help` lists no flags, so an error points to the command's own help. */
function helpCommand([name = '']: readonly string[]): string {
	return name !== '' && Object.hasOwn(loaders, name) ? `caption ${name} --help` : 'caption --help';
}

async function runCommand(argv: readonly string[]): Promise<void> {
	const invocation = await parseArguments(argv);
	const {command, operands, flags} = invocation;
	if (flags.help) {
		// Help that is asked for with nothing else is the overview of all commands.
		const isAlone = isSimulator(command) && argv.length === 1;
		process.stdout.write(shownInLocale(isAlone ? overview() : helpFor(command), () => 1));
	} else if (flags.version) {
		process.stdout.write(`${manifest.version}\n`);
	} else {
		checkOutputNames(command, flags);
		// The other commands write no result, and some of them go on reading files for months.
		recordInputs(command.flags.includes('output'));
		const {run} = await loaders[command.name]();
		const sign = await signFileNameOf(invocation);
		await run(operands, await readOptions(command, withOutputFormat(flags), sign), argv);
	}
}

/** Runs the command that these words name, and gives its exit code. */
export async function main(argv: readonly string[]): Promise<number> {
	try {
		await runCommand(argv);
		return 0;
	} catch (error) {
		if (error instanceof UsageError) {
			warn(`caption: ${error.message}`);
			warn(`See "${helpCommand(argv)}".`);
			return 2;
		}

		if (!(error instanceof InputError)) throw error;
		for (const {message} of error.faults) warn(message);
		return 1;
	}
}
