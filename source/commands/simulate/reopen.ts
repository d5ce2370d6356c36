// The simulator's state as the flags that lead back to it.
import {resolve} from 'node:path';
import {flagWithValue, longFlag, type FlagName, type Flags} from '../../command-line/flags.js';
import {commandLine} from '../../command-line/shell-words.js';
import {defaultFlipEnergy} from '../../core/savings/energy.js';
import {isFile} from '../../files/bundled.js';
import {typedText} from '../../simulator/proposal.js';
import {shownLayout} from '../../simulator/shown.js';
import type {State} from '../../simulator/state.js';

/** How to name a font again: by `--font`, or by the problem file that holds it. */
export interface FontOrigin {
	readonly name: string;
	readonly isProblem: boolean;
}

export function reopenCommand(state: State, {name, isProblem}: FontOrigin, flags: Flags): string {
	const {height, proportional, upsideDown} = flags;
	const {rules, flipEnergy} = state;
	const {text, spacings} = shownLayout(state);
	const path = isFile(name) ? resolve(name) : name;
	const values: [FlagName, string | number | undefined][] = [
		['font', isProblem ? undefined : path],
		['height', height],
		['width', rules.columns],
		['minGap', rules.minGap],
		['maxGap', rules.maxGap],
		['wordGap', rules.wordGap],
		['stuck', rules.stuck && state.saved && resolve(state.saved.path)],
		['flipEnergy', flipEnergy === defaultFlipEnergy ? undefined : flipEnergy],
		...(['protocol', 'port', 'baud', 'addresses', 'state'] as const).map(
			(name): [FlagName, string | number | undefined] => [name, flags[name]],
		),
		['from', text],
		['fromSpacings', spacings.join(' ') || undefined],
		// An empty one keeps a problem's own next caption out of the prompt.
		['to', typedText(state) || (isProblem ? '' : undefined)],
	];
	return commandLine([
		'caption',
		...(isProblem ? [path] : []),
		...(proportional ? [longFlag('proportional')] : []),
		...(upsideDown ? [longFlag('upsideDown')] : []),
		...values.flatMap(([flag, value]) =>
			value === undefined ? [] : flagWithValue(flag, String(value)),
		),
	]);
}
