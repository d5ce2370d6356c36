// `caption WORD` opens a problem file, which is seldom what a newcomer means.
import {accessSync, constants, statSync} from 'node:fs';
import {InputError} from '../../core/base/errors.js';
import {bundled, isFile} from '../../formats/files/bundled.js';
import {flagWithValue} from '../command-line/flags.js';
import {commandLine} from '../command-line/shell-words.js';
import {UsageError} from '../command-line/usage-error.js';
import {kindOfFile} from './file-kind.js';

function meantForFile(path: string): string[] | undefined {
	if (!statSync(path).isFile()) return undefined;
	return {
		problem: undefined,
		font: ['--font', path],
		sign: ['--sign', path],
		playlist: ['play', path],
	}[kindOfFile(path)];
}

function meantFor(word: string): string[] | undefined {
	if (isFile(word)) return meantForFile(word);
	if (Object.hasOwn(bundled.playlist, word) || /\.(txt|[ct]sv)$/i.test(word)) return ['play', word];
	if (Object.hasOwn(bundled.font, word)) return ['--font', word];
	if (Object.hasOwn(bundled.sign, word)) return ['--sign', word];
	return word === '-' || Object.hasOwn(bundled.problem, word) || /\/|\.[a-z]+$/.test(word)
		? undefined
		: flagWithValue('to', word);
}

/** Runs `open`, and has its error point at the command that was likely meant. */
export async function withAdvice<T>(word: string | undefined, open: () => Promise<T>): Promise<T> {
	try {
		return await open();
	} catch (error) {
		const isOurs =
			error instanceof UsageError || (error instanceof InputError && error.source === word);
		const meant = isOurs && word !== undefined && isReadable(word) && meantFor(word);
		if (!meant) throw error;

		const advice = `did you mean: ${commandLine(['caption', ...meant])}`;
		if (error instanceof UsageError) throw new UsageError(`${error.message}; ${advice}`);
		throw new InputError(
			`${isFile(word) ? 'this is not a problem file' : 'no such problem file'}; ${advice}`,
			{source: word},
		);
	}
}

export function isReadable(word: string): boolean {
	try {
		if (isFile(word)) accessSync(word, constants.R_OK);
		return true;
	} catch {
		return false;
	}
}
