import {resolve} from 'node:path';
import {at, type Place} from '../../core/base/errors.js';
import {checkEffort, checkLimit} from '../../core/base/limits.js';
import {listed, quoted} from '../../core/base/text.js';
import {checkHours} from '../../core/savings/energy.js';
import {checkClockFormat} from '../../drive/clock/codes.js';
import {parsePort} from '../../drive/links/port.js';
import {parseAddresses} from '../../drive/protocols/addresses.js';
import {parseQuietHours} from '../../drive/quiet-hours.js';
import {isFile} from '../../formats/files/bundled.js';
import type {FlagDefinition} from './flag-definition.js';
import {flagDefinitions} from './flag-table.js';
import {definitionOf, longFlag, type FlagName, type FontName} from './flags.js';

const numberKinds = {
	whole: [/^\d{1,15}$/, 'a whole number, 0 or more'],
	positive: [/^(?=.*[1-9])\d{0,9}\.?\d{1,9}$/, 'a number above 0, such as 2 or 0.5'],
	seconds: [/^\d{0,9}\.?\d{1,9}$/, 'a number of seconds, such as 2 or 0.5'],
} as const;

/** Names with commas between. A value that names a file in `folder` is that file, even if it has a comma. */
export function parseFontNames(
	text: string,
	faultOf: (words: string) => Error,
	folder = '.',
): string[] {
	if (isFile(resolve(folder, text)) || !text.includes(',')) return [text];
	const names = text.split(',').map((name) => name.trim());
	if (names.includes(''))
		throw faultOf(`needs fonts with commas between, such as bold,7-row, but got ${quoted(text)}`);
	return names;
}

/** A flag's value from its text. `faultOf` makes an error of words that follow the flag's name. */
export function parseValue(
	name: FlagName,
	text: string,
	faultOf: (words: string) => Error,
): string | number | FontName[] {
	const {kind, choices = []}: FlagDefinition = flagDefinitions[name];
	if (kind === 'text' || kind === 'switch') return text;
	if (kind === 'fonts')
		return parseFontNames(text, faultOf).map((font) => ({name: font, path: font}));
	if (kind === 'choice') {
		const plain = (word: string): string =>
			word.toLowerCase().replace(/^cent(er|ered|red)$/, 'centre');
		const choice = choices.find((each) => plain(each) === plain(text));
		if (choice !== undefined) return choice;
		throw faultOf(`needs ${listed(choices, 'or')}, but got ${quoted(text)}`);
	}

	const [pattern, wanted] = numberKinds[kind];
	if (pattern.test(text)) return Number(text);
	throw faultOf(`needs ${wanted}, but got ${quoted(text)}`);
}

export function flagPlace(name: FlagName): Place {
	return {source: longFlag(name)};
}

/** Checks what can be told of a flag's value by itself, wherever it was given. */
export function checkValue(name: FlagName, value: unknown): void {
	const {limit} = definitionOf(name);
	if (name === 'quietHours' || name === 'clockFormat')
		checkLimit('setting', (value as string).length);
	if (limit) checkLimit(limit, value as number);
	else if (name === 'font') checkLimit('fonts', (value as unknown[]).length);
	else if (name === 'effort') checkEffort(value as number);
	else if (name === 'hours') checkHours(value as number);
	else if (name === 'port') parsePort(value as string);
	else if (name === 'addresses') parseAddresses(value as string);
	else if (name === 'quietHours') parseQuietHours(value as string);
	else if (name === 'clockFormat') checkClockFormat(value as string);
}

export function checkValues(flags: Partial<Record<FlagName, unknown>>): void {
	for (const name of Object.keys(flagDefinitions) as FlagName[]) {
		const value = flags[name];
		if (value === undefined) continue;
		at(flagPlace(name), () => {
			checkValue(name, value);
		});
	}
}
