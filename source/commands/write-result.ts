// No command destroys a file that it read. Scripts may write over their input, so that is allowed,
// but the file is copied first.
import {accessSync, appendFileSync, constants, copyFileSync, statSync} from 'node:fs';
import {extname} from 'node:path';
import {InputError} from '../core/base/errors.js';
import {explain} from '../formats/files/explain.js';
import {takeInput} from '../formats/files/read.js';
import {identityOf, targetOf} from '../formats/files/target.js';
import {writeOutput} from '../formats/files/write.js';
import {warn} from '../ui/terminal/notices.js';

/** The ending says how a file is read, so it stays: "a.csv.gz" gives "a.old.csv.gz", then "a.old2.csv.gz". */
function nameOfCopy(path: string, count: number): string {
	const plain = path.replace(/\.gz$/i, '');
	const end = plain.length - extname(plain).length;
	return `${path.slice(0, end)}.old${count === 1 ? '' : count}${path.slice(end)}`;
}

/** Gives the name of the copy. A name is not free if one of the outputs is about to take it. */
function copyToFreeName(path: string, outputs: readonly string[]): string {
	const reserved = outputs.map(identityOf);
	for (let count = 1; ; count++) {
		const copy = nameOfCopy(path, count);
		if (reserved.includes(identityOf(copy))) continue;
		try {
			copyFileSync(path, copy, constants.COPYFILE_EXCL);
			// The copy must reach the disk before the file is replaced, in case the power fails.
			appendFileSync(copy, '', {flush: true});
			return copy;
		} catch (error) {
			if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
		}
	}
}

function keepIfInput(output: string, outputs: readonly string[]): void {
	const target = targetOf(output);
	// An open stream is only added to.
	if (typeof target === 'number' || !takeInput(output)) return;

	try {
		// A pipe or a device holds nothing to lose.
		if (!statSync(target).isFile()) return;
		// A file that cannot be written should not leave a copy at each try.
		accessSync(target, constants.W_OK);
		const copy = copyToFreeName(target, outputs);
		warn(`${output}: this file is also an input, so it was first copied to ${copy}`);
	} catch (error) {
		const fault = explain(error, output, 'no such file');
		if (!(fault instanceof InputError)) throw fault;
		throw new InputError(
			`this file is also an input, and cannot be copied and replaced (${fault.reason}), so nothing was written; give the output another name`,
			{source: output},
		);
	}
}

/**
 * Writes an output of a command. If the command read that file, the file is copied first.
 * A command with two outputs names the second as `nextOutput`, so that a copy that fails stops both.
 */
export function writeResult(path: string, data: string | Uint8Array, nextOutput?: string): void {
	const outputs = nextOutput === undefined ? [path] : [path, nextOutput];
	for (const output of outputs) keepIfInput(output, outputs);
	writeOutput(path, data);
}
