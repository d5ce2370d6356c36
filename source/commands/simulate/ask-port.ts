// Someone else may have written a sign file, so the user is asked before its port is opened.
import {createInterface} from 'node:readline';
import {printable} from '../../core/base/text.js';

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

/** Whether the user lets us open the port that this file names. */
export async function mayOpenPort(path: string, port: string): Promise<boolean> {
	const answer = await answerTo(
		printable(`${path} names the port ${port}. Send to that sign? [y/N] `),
	);
	return /^y(es)?$/i.test(answer.trim());
}
