import {InputError} from '../../core/base/errors.js';
import {checkCount, limits} from '../../core/base/limits.js';
import {quoted} from '../../core/base/text.js';

/** Rows of controllers as the viewer sees them, with each address as on the wire. */
export type Addresses = readonly (readonly number[])[];

/** Reads addresses such as "1 2/3 4". */
export function parseAddresses(text: string): Addresses {
	checkCount('addresses', text.trim().split(/[\s,/]+/, limits.addresses.max + 1).length);
	return text.split('/').map((row) =>
		row
			.trim()
			.split(/[\s,]+/)
			.map((field) => {
				if (/^(\d{1,9}|0x[\da-f]{1,6})$/i.test(field)) return Number(field);
				throw new InputError(`expected addresses such as "1 2/3 4", but found ${quoted(field)}`);
			}),
	);
}
