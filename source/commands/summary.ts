// What the simulator leaves in the scrollback.
import {resolve} from 'node:path';
import {defaultFlipEnergy, describeSaving, formatEnergy} from '../core/energy.js';
import {baselineNames} from '../core/baselines.js';
import {counted} from '../core/text.js';
import {savingStyle} from '../display/bars.js';
import {joinLines, span, type Line} from '../display/line.js';
import {styles} from '../display/palette.js';
import {typedText} from '../simulator/proposal.js';
import {shownLayout} from '../simulator/shown.js';
import type {State} from '../simulator/state.js';
import {isFile} from './bundled.js';
import {flagWithValue, longFlag, type FlagName, type Flags} from './flags.js';
import {commandLine} from './shell-words.js';

/** How to name a font again: by `--font`, or by the problem file that holds it. */
export interface FontOrigin {
	readonly name: string;
	readonly isProblem: boolean;
}

function reopenWords(
	state: State,
	{name, isProblem}: FontOrigin,
	{height, proportional}: Flags,
): string[] {
	const {rules, flipEnergy} = state;
	const {text, spacings} = shownLayout(state);
	const path = isFile(name) ? resolve(name) : name;
	const values: [FlagName, string | number | undefined][] = [
		['font', isProblem ? undefined : path],
		['height', height],
		['width', rules.columns],
		['minGap', rules.minGap],
		['maxGap', rules.maxGap],
		['flipEnergy', flipEnergy === defaultFlipEnergy ? undefined : flipEnergy],
		['from', text],
		['fromSpacings', spacings.join(' ') || undefined],
		// An empty one keeps a problem's own next caption out of the prompt.
		['to', typedText(state) || (isProblem ? '' : undefined)],
	];
	return [
		'caption',
		...(isProblem ? [path] : []),
		...(proportional ? [longFlag('proportional')] : []),
		...values.flatMap(([flag, value]) =>
			value === undefined ? [] : flagWithValue(flag, String(value)),
		),
	];
}

export function summaryLines(state: State, origin: FontOrigin, flags: Flags): Line[] {
	const {changes, flips, baselines} = state.present.account;
	const savings = baselineNames.map((name) => [
		span(describeSaving(flips, baselines[name], name), savingStyle(flips, baselines[name])),
	]);
	const account = [
		[
			span(`${counted(changes, 'change')}: `),
			span(counted(flips, 'flip'), styles.accent),
			span(`, about ${formatEnergy(flips, state.flipEnergy)}`),
		],
		joinLines(savings),
	];
	return [
		...(changes > 0 ? account : [[span('No changes made.')]]),
		[span('To reopen this sign:', styles.faint)],
		[span(`  ${commandLine(reopenWords(state, origin, flags))}`)],
	];
}
