// What a clock shows.
import {attempt, InputError, prefixed} from '../../core/base/errors.js';
import {largest, range, sum} from '../../core/base/numbers.js';
import {quoted, withWrittenBreaks} from '../../core/base/text.js';
import type {Caption} from '../../core/typesetting/caption.js';
import {setCharacter} from '../../core/typesetting/characters.js';
import type {Lettering, SignSetup} from '../../core/typesetting/lettering.js';
import {canShow, shortfallOf, typeset, typesetIfFits} from '../../core/typesetting/typeset.js';
import {showsSeconds} from './codes.js';
import {timeFormatter} from './format-time.js';

export interface Clock {
	/** @throws InputError in the rare case that a time fits worse than all that were tried at the start. */
	readonly captionAt: (date: Date) => Caption;
	/** Milliseconds from one change to the next. */
	readonly period: number;
}

export const millisecondsPerMinute = 60_000;
/** In six years nearly every date falls on every day of the week. */
const daysTried = 6 * 366;

/** Every minute of a day, and then the longest of those on every date. Equal texts are given once. */
function textsToTry({lettering: {fonts}}: SignSetup, textAt: (date: Date) => string): string[] {
	const year = new Date().getFullYear();
	const timeOn = (day: number, minute: number): string =>
		textAt(new Date(year, 0, day, 0, minute, minute % 60));
	const times = range(24 * 60).map((minute) => timeOn(1, minute));
	const widths = times.map((text) =>
		sum(Array.from(text, (each) => setCharacter(fonts[0]!, each)?.glyph.columns ?? 0)),
	);
	const longest = widths.indexOf(largest(widths));
	return [...new Set([...times, ...range(daysTried, 1).map((day) => timeOn(day, longest))])];
}

function refusal({sign, lettering}: SignSetup, text: string): InputError {
	const fault = attempt(() => typesetIfFits(sign, lettering, text));
	const time = quoted(withWrittenBreaks(text));
	if (fault instanceof InputError) return prefixed(time, fault);
	return new InputError(
		`${time}: ${shortfallOf(sign, lettering, text).reason}; a clock must show every time whole, so use a shorter format or a narrower font, such as tall or small`,
	);
}

/**
 * A clock keeps to the first font in which every time fits, so that it does not change its look.
 *
 * @throws InputError if some time cannot be shown whole.
 */
export function createClock(setup: SignSetup, format: string, language?: string): Clock {
	const {sign} = setup;
	// Left free, a clock would creep to the edge of the sign.
	const lettering = {...setup.lettering, align: setup.lettering.align ?? 'centre'};
	const textAt = timeFormatter(format, language);
	const texts = textsToTry(setup, textAt);
	const showsAll = (choice: Lettering): boolean =>
		texts.every((text) => canShow(sign, choice, text));
	// Zones may need different fonts from the list.
	const chosen = [
		...lettering.fonts.map((font) => ({...lettering, fonts: [font]})),
		lettering,
	].find(showsAll);
	if (!chosen)
		throw refusal(
			setup,
			texts.find((text) => !canShow(sign, lettering, text))!,
		);

	return {
		captionAt: (date) => typeset(sign, chosen, textAt(date)),
		period: showsSeconds(format) ? 1000 : millisecondsPerMinute,
	};
}
