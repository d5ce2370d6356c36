// Guesses what was meant by an unknown flag, command or key.

import leven from 'leven';
import {InputError} from '../core/base/errors.js';
import {listed, quoted} from '../core/base/text.js';

/** The name that `word` is most likely a slip for, if any is close. */
export function closest(word: string, names: readonly string[]): string | undefined {
	const bare = (name: string): string => name.replace(/^-+/, '').toLowerCase();
	const typed = bare(word).slice(0, 40);
	const distance = (name: string): number =>
		typed.length >= 3 && bare(name).startsWith(typed) ? 0.5 : leven(typed, bare(name));
	const [best] = names.toSorted((a, b) => distance(a) - distance(b));
	return best !== undefined && distance(best) <= Math.min(2, typed.length / 2) ? best : undefined;
}

export function unknownKey(name: string, known: readonly string[]): InputError {
	const suggestion = closest(name, known);
	return new InputError(
		`unknown key ${quoted(name)}; ${suggestion ? `did you mean "${suggestion}"?` : `the keys are ${listed(known, 'and')}`}`,
	);
}
