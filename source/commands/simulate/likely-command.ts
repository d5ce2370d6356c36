// `caption WORD` opens a file, but a newcomer may mean the word as a caption.
import {InputError} from '../../core/base/errors.js';
import {flagWithValue} from '../command-line/flags.js';
import {commandLine} from '../command-line/shell-words.js';
import {UsageError} from '../command-line/usage-error.js';
import {kindOf} from './files/file-kind.js';

/** Runs `open`. If the word is no file and does not look like a path, its error points to --to. */
export async function withAdvice<T>(word: string | undefined, open: () => Promise<T>): Promise<T> {
	try {
		return await open();
	} catch (error) {
		const isOurs =
			error instanceof UsageError || (error instanceof InputError && error.source === word);
		if (!isOurs || word === undefined || kindOf(word) || /^-$|[/\\]|\.[a-z]+$/.test(word))
			throw error;

		const advice = `did you mean: ${commandLine(['caption', ...flagWithValue('to', word)])}`;
		if (error instanceof UsageError) throw new UsageError(`${error.message}; ${advice}`);
		throw new InputError(`no such file; ${advice}`, {source: word});
	}
}
