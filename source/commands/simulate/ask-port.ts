// Someone else may have written a sign file, so the user is asked before its port is opened.
import process from 'node:process';
import {createInterface} from 'node:readline';
import {printable} from '../../core/base/text.js';
import {hasUnaskedPort, type Options} from '../command-line/options.js';

async function answerTo(question: string): Promise<string> {
	process.stdout.write(question);
	// The terminal itself edits the line, and turns Ctrl+C into a signal.
	const lines = createInterface({input: process.stdin, terminal: false});
	try {
		for await (const line of lines) return line;
		return '';
	} finally {
		lines.close();
	}
}

/** The options without the port of their sign file, unless the user lets us open it. `name` is what the user calls that file. */
export async function withPortIfAgreed(options: Options, name = options.sign): Promise<Options> {
	if (!hasUnaskedPort(options)) return options;
	const answer = await answerTo(
		printable(`${name!} names the port ${options.port!}. Send to that sign? [y/N] `),
	);
	return /^y(es)?$/i.test(answer.trim()) ? options : {...options, port: undefined};
}
