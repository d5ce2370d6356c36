import {expect, test} from 'vitest';
import {
	at,
	atCaption,
	attempt,
	combine,
	InputError,
	naming,
} from '../../source/core/base/errors.js';

const parts = {
	problem: 'it is too long',
	advice: 'give --wrap',
	summary: 'too long',
	code: 'flag-advice',
};
const {problem, ...kept} = parts;

test('a reason that is plain text is all problem', () => {
	expect(new InputError('it is empty; fill it', {source: 'list', line: 2})).toMatchObject({
		message: 'list:2: it is empty; fill it',
		reason: 'it is empty; fill it',
		problem: 'it is empty; fill it',
		advice: undefined,
		code: undefined,
	});
});

test.each([
	['at', (action) => at({source: 'list'}, action), 'list: '],
	['naming', (action) => naming('zone 1', action), 'zone 1: '],
	['atCaption', (action) => atCaption({row: 3}, 'Hi', action), 'row 3: "Hi": '],
])('%s keeps the data of one fault, and of several', (_, wrap, start) => {
	const wrapped = (error) =>
		attempt(() =>
			wrap(() => {
				throw error;
			}),
		);
	const fault = new InputError(parts);
	const expected = {...kept, message: `${start}${problem}; give --wrap`};
	expect(wrapped(fault)).toMatchObject(expected);
	expect(wrapped(combine([fault, fault])).faults).toMatchObject([expected, expected]);
});
