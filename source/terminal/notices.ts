import process from 'node:process';
import {printable} from '../core/text.js';

/** Writes a line on standard error, with any control characters spelled out. */
export function warn(message: string): void {
	process.stderr.write(`${printable(message)}\n`);
}
