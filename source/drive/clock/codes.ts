// A clock's format: text with the codes of `date`.
import {InputError} from '../../core/base/errors.js';
import {quoted} from '../../core/base/text.js';

export const defaultClockFormat = '%H:%M';

/** A per cent sign, any flags, and a letter. */
export const clockCode = /%([-_0^]*)(:?.?)/gsu;

const knownCodes = [...Array.from('aAbBcCdDeFgGhHIjklmMnpPrRsStTuUVwWxXyYzZ%'), ':z'];

export function checkClockFormat(format: string): void {
	if (format.trim() === '') throw new InputError(`expected a format such as ${defaultClockFormat}`);
	for (const [whole, , code] of format.matchAll(clockCode)) {
		if (!knownCodes.includes(code!))
			throw new InputError(
				`${quoted(whole)} is not a code that we know; the codes are ${knownCodes.map((known) => `%${known}`).join(' ')}`,
			);
	}
}

export function showsSeconds(format: string): boolean {
	return [...format.matchAll(clockCode)].some(([, , code]) => 'crsSTX'.includes(code!));
}
