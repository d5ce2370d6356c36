import {at, type Place} from '../../core/base/errors.js';
import {checkLimit} from '../../core/base/limits.js';
import {checkClockFormat} from '../../drive/clock/codes.js';
import {parsePort} from '../../drive/links/port.js';
import {parseAddresses} from '../../drive/protocols/addresses.js';
import {parseQuietHours} from '../../drive/quiet-hours.js';
import {
	definitionOf,
	flagDefinitions,
	longFlag,
	type FlagName,
	type Flags,
} from '../command-line/flags.js';

export function flagPlace(name: FlagName): Place {
	return {source: longFlag(name)};
}

/** Checks what can be told of a flag's value by itself, wherever it was given. */
export function checkValue(name: FlagName, value: unknown): void {
	const {limit} = definitionOf(name);
	if (limit) checkLimit(limit, value as number);
	else if (name === 'port') parsePort(value as string);
	else if (name === 'addresses') parseAddresses(value as string);
	else if (name === 'quietHours') parseQuietHours(value as string);
	else if (name === 'clockFormat') checkClockFormat(value as string);
}

export function checkValues(flags: Flags): void {
	for (const name of Object.keys(flagDefinitions) as FlagName[]) {
		const value = flags[name];
		if (value === undefined) continue;
		at(flagPlace(name), () => {
			checkValue(name, value);
		});
	}
}
