import {quoted} from '../../core/base/text.js';
import {identityOf, targetOf} from '../../formats/files/target.js';
import {UsageError} from '../command-line/usage-error.js';

/** Refuses a result, a GIF and a report on standard output that would land in one file or stream. */
export function checkDistinct(result: string, gif: string | undefined, alsoPrints = false): void {
	const clash = (first: string, second: string): boolean => {
		const identity = identityOf(first);
		return identity !== undefined && identity === identityOf(second);
	};
	if (gif === '-') throw new UsageError('--gif needs a file: standard output carries the result');
	if (gif !== undefined && (clash(gif, result) || (alsoPrints && clash(gif, '-')))) {
		throw new UsageError(`--gif and another output both go to ${quoted(gif)}; give each its own`);
	}

	// Text that goes to one stream simply follows on.
	if (alsoPrints && typeof targetOf(result) === 'string' && clash(result, '-')) {
		throw new UsageError(
			`--output and standard output both go to ${quoted(result)}; give each its own`,
		);
	}
}
