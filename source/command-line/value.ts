import {listed, quoted} from '../core/base/text.js';
import {flagDefinitions, type FlagDefinition, type FlagName} from './flags.js';

const numberKinds = {
	whole: [/^\d{1,15}$/, 'a whole number, 0 or more'],
	positive: [/^(?=.*[1-9])\d{0,9}\.?\d{1,9}$/, 'a number above 0, such as 2 or 0.5'],
	seconds: [/^\d{0,9}\.?\d{1,9}$/, 'a number of seconds, such as 2 or 0.5'],
} as const;

/** A flag's value from its text. `faultOf` makes an error of words that follow the flag's name. */
export function parseValue(
	name: FlagName,
	text: string,
	faultOf: (words: string) => Error,
): string | number {
	const {kind, choices = []}: FlagDefinition = flagDefinitions[name];
	if (kind === 'text' || kind === 'switch') return text;
	if (kind === 'choice') {
		const choice = text.toLowerCase().replace('centered', 'centred');
		if (choices.includes(choice)) return choice;
		throw faultOf(`needs ${listed(choices, 'or')}, but got ${quoted(text)}`);
	}

	const [pattern, wanted] = numberKinds[kind];
	if (pattern.test(text)) return Number(text);
	throw faultOf(`needs ${wanted}, but got ${quoted(text)}`);
}
