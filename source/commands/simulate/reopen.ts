// The simulator's state as the flags that lead back to it.
import {resolve} from 'node:path';
import {
	flagDefinitions,
	flagsIn,
	flagWithValue,
	longFlag,
	pickFlags,
	type FlagName,
	type Flags,
} from '../../command-line/flags.js';
import {commandLine} from '../../command-line/shell-words.js';
import {defaultFlipEnergy} from '../../core/savings/energy.js';
import {isFile} from '../../files/bundled.js';
import {typedText} from '../../simulator/proposal.js';
import {shownOf} from '../../simulator/shown.js';
import type {State} from '../../simulator/state.js';

function absolute(name: string): string {
	return isFile(name) ? resolve(name) : name;
}

function wordsOf(name: FlagName, value: Flags[FlagName]): string[] {
	if (value === undefined || value === false) return [];
	return value === true ? [longFlag(name)] : flagWithValue(name, String(value));
}

/** `problem` is the file that holds the font in use, if one does. */
export function reopenCommand(state: State, given: Flags, problem?: string): string {
	const {sign, lettering, flipEnergy, saved} = state;
	const {caption, spacings} = shownOf(state);
	const flags: Flags = {
		...pickFlags(given, flagsIn('font', 'sign', 'link')),
		...pickFlags(lettering, flagsIn('spacing')),
		font: problem === undefined ? absolute(lettering.fonts[0]!.name!) : undefined,
		width: sign.columns,
		stuck: sign.stuck && saved && resolve(saved.path),
		flipEnergy: flipEnergy === defaultFlipEnergy ? undefined : flipEnergy,
		from: caption.text,
		fromSpacings: spacings.join(' ') || undefined,
		// An empty one keeps a problem's own next caption out of the prompt.
		to: typedText(state) || (problem === undefined ? undefined : ''),
	};
	return commandLine([
		'caption',
		...(problem === undefined ? [] : [absolute(problem)]),
		...(Object.keys(flagDefinitions) as FlagName[]).flatMap((name) => wordsOf(name, flags[name])),
	]);
}
