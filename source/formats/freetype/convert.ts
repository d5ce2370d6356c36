// The child process that turns a font into BDF with FreeType. It takes the font on standard input and
// its options as JSON in its argument, and prints a `Conversion`.
import process from 'node:process';
import {buffer} from 'node:stream/consumers';
import {InputError} from '../../core/base/errors.js';
import type {Conversion, FontOptions} from '../files/fonts.js';
import {toBdf} from './to-bdf.js';

const result = await toBdf(
	await buffer(process.stdin),
	JSON.parse(process.argv[2]!) as FontOptions,
).catch((error: unknown): Conversion => ({
	fault:
		error instanceof InputError
			? error.reason
			: `the font is damaged (${(error as Error).message}); get a fresh copy of the file`,
}));
process.stdout.write(JSON.stringify(result));
