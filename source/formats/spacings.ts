import {at, InputError} from '../core/base/errors.js';
import {checkCount, limits} from '../core/base/limits.js';
import {arrangementOf, joinArrangements, type Arrangement} from '../core/layout/arrangement.js';
import {decodeText, type Content} from './decode.js';
import {fieldsOf, parseInteger, readLines} from './lines.js';

export function parseSpacings(text: string): Arrangement {
	const fields = fieldsOf(text, limits.characters.max);
	checkCount('characters', fields.length);
	const isWide = (field: string): boolean => /^\d+\+$/.test(field);
	return arrangementOf({
		spacings: fields.map((field, index) =>
			parseInteger(isWide(field) ? field.slice(0, -1) : field, `spacing ${index + 1}`),
		),
		widened: fields.flatMap((field, index) => (isWide(field) ? [index] : [])),
	});
}

/** An answer file: spacings, on one line or several. `line` is where they start. */
export function parseAnswer(content: Content): Arrangement & {line: number} {
	const lines: Arrangement[] = [];
	let count = 0;
	let first: number | undefined;
	for (const line of readLines(decodeText(content))) {
		first ??= line.line;
		at(line, () => {
			lines.push(parseSpacings(line.text));
			count += lines.at(-1)!.spacings.length;
			checkCount('characters', count);
		});
	}

	if (first === undefined) throw new InputError('the file is empty; expected a line of spacings');
	return {...joinArrangements(lines), line: first};
}
