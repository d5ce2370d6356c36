// The simulator's state as the flags that lead back to it.
import {resolve} from 'node:path';
import {succeeds} from '../../core/base/errors.js';
import type {Font} from '../../core/fonts/font.js';
import {formatSpacings} from '../../core/layout/arrangement.js';
import {readWithSameDots, usualLayout} from '../../core/layout/spaced-text.js';
import {defaultFlipEnergy} from '../../core/savings/energy.js';
import {alignChoiceOf, driftOf} from '../../core/typesetting/alignment.js';
import {isFile} from '../../formats/files/bundled.js';
import {shownOf} from '../../simulator/model/current-sign.js';
import {typedText} from '../../simulator/model/next-change.js';
import type {State} from '../../simulator/model/state.js';
import {flagDefinitions} from '../command-line/flag-table.js';
import {
	flagsIn,
	flagWithValue,
	hasPort,
	longFlag,
	pickFlags,
	type FlagName,
	type Flags,
	type FontName,
} from '../command-line/flags.js';
import {commandLine} from '../command-line/shell-words.js';
import {splitFontPath} from '../settings/fonts.js';

function absolute(name: string): string {
	return isFile(splitFontPath(name).path) ? resolve(name) : name;
}

function wordsOf(name: FlagName, value: Flags[FlagName]): string[] {
	if (typeof value === 'object') return flagWithValue(name, value.map(({path}) => path).join(','));
	if (value === undefined) return [];
	if (value === false) return [longFlag(name).replace('--', '--no-')];
	return value === true ? [longFlag(name)] : flagWithValue(name, String(value));
}

/**
 * The flags that give the caption on the sign. Other rules may break its lines elsewhere, or choose another
 * font, and its spacings would then be wrong. So they are given only if they lead to the same dots.
 */
function captionFlags(state: State): Flags {
	const {sign, lettering} = state.document;
	const shown = shownOf(state);
	const {text} = shown.caption;
	if (readWithSameDots(sign, lettering, shown))
		return {from: text, fromSpacings: formatSpacings(shown) || undefined};
	return {from: succeeds(() => usualLayout(sign, lettering, text)) ? text : ''};
}

/** `problem` is the file that holds the font in use, if one does. */
export function reopenCommand(state: State, given: Flags, problem?: string): string {
	const {sign, lettering} = state.document;
	const {flipEnergy, savedStuckDots: saved} = state;
	const nameOf = ({name = ''}: Font): FontName => ({
		name,
		path: absolute(given.font?.find((named) => named.name === name)?.path ?? name),
	});
	const hasZones = Boolean(lettering.zones?.length);
	// A sign's wiring suits only its own size. With a port, the size cannot have changed.
	const keepsWiring =
		hasPort(given) || (sign.columns === given.width && sign.rows === given.height);
	const flags: Flags = {
		...pickFlags(given, keepsWiring ? flagsIn('font', 'sign', 'link') : flagsIn('font', 'sign')),
		...pickFlags(
			{...lettering, align: lettering.align && alignChoiceOf(lettering)},
			flagsIn('spacing'),
		),
		// Only a sign file can give zones. Its gap limits must then give way to those that are listed.
		...(hasZones && {
			sign: absolute(given.sign!),
			even: given.even && false,
			drift: lettering.drift ?? (given.drift === undefined ? undefined : driftOf(lettering)),
			elastic: lettering.elastic ?? (given.elastic && false),
		}),
		font: problem === undefined ? lettering.fonts.map(nameOf) : undefined,
		lines: lettering.lines === 1 && !hasZones ? undefined : lettering.lines,
		width: sign.columns,
		height: state.document.hasFixedHeight ? sign.rows : undefined,
		stuck: sign.stuck && saved && resolve(saved.path),
		flipEnergy: flipEnergy === defaultFlipEnergy ? undefined : flipEnergy,
		...captionFlags(state),
		// An empty one keeps a problem's own next caption out of the prompt.
		to: typedText(state) || (problem === undefined ? undefined : ''),
	};
	return commandLine([
		'caption',
		...(problem === undefined ? [] : [absolute(problem)]),
		...(Object.keys(flagDefinitions) as FlagName[]).flatMap((name) => wordsOf(name, flags[name])),
	]);
}
