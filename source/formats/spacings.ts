import {at, InputError} from '../core/base/errors.js';
import {checkCount, limits} from '../core/base/limits.js';
import {decodeText, type Content} from './decode.js';
import {fieldsOf, parseInteger, readLines} from './lines.js';

export function parseSpacings(text: string): number[] {
	const fields = fieldsOf(text, limits.characters.max);
	checkCount('characters', fields.length);
	return fields.map((field, index) => parseInteger(field, `spacing ${index + 1}`));
}

/** An answer file: spacings, on one line or several. `line` is where they start. */
export function parseAnswer(content: Content): {spacings: number[]; line: number} {
	const spacings: number[] = [];
	let first: number | undefined;
	for (const line of readLines(decodeText(content))) {
		first ??= line.line;
		at(line, () => {
			checkCount('characters', spacings.push(...parseSpacings(line.text)));
		});
	}

	if (first === undefined) throw new InputError('the file is empty; expected a line of spacings');
	return {spacings, line: first};
}
