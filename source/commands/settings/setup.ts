// Flags and files to a sign and its lettering. A flag overrides the problem file.
import {at, attempt, InputError} from '../../core/base/errors.js';
import {checkLimit} from '../../core/base/limits.js';
import {checkStuck} from '../../core/dots/sign.js';
import {checkFontHeights, checkZones} from '../../core/typesetting/areas.js';
import {
	checkSpacingRules,
	naturalHeight,
	withSpacing,
	type SignSetup,
	type SpacingRules,
} from '../../core/typesetting/lettering.js';
import {readInput, sourceName} from '../../formats/files/read.js';
import type {ProblemFile} from '../../formats/problem.js';
import {parseStuck} from '../../formats/stuck.js';
import {defaults} from '../command-line/flag-table.js';
import {flagsIn, hasPort, pickFlags, type Flags} from '../command-line/flags.js';
import {checkValues, flagPlace} from '../command-line/value.js';
import {loadFonts} from './fonts.js';

/** Sizes a sign whose width no flag or file gives. It is handed one of the usual width. */
export type SignChooser = (usual: SignSetup) => SignSetup;

export function withColumns({sign, lettering}: SignSetup, columns: number): SignSetup {
	return {sign: {...sign, columns}, lettering};
}

export function spacingRulesOf(flags: Flags, file?: ProblemFile): SpacingRules {
	// A problem's limits count as chosen, so a flag that contradicts them is an error.
	const inFile = file && {minGap: file.minGap, ...(!flags.even && {maxGap: file.maxGap})};
	const rules = withSpacing<SpacingRules>(
		{minGap: defaults.minGap, maxGap: defaults.maxGap},
		{...inFile, ...pickFlags(flags, flagsIn('spacing'))},
	);
	at(flagPlace(flags.minGap === undefined ? 'maxGap' : 'minGap'), () => {
		checkSpacingRules(rules);
	});
	return rules;
}

export async function loadSetup(
	flags: Flags,
	chooseSign: SignChooser = (usual) => usual,
	file?: ProblemFile,
): Promise<SignSetup> {
	checkValues(flags);
	const lettering = {
		...(await loadFonts(flags, file?.font)),
		lines: flags.lines ?? 1,
		...spacingRulesOf(flags, file),
	};
	const rows =
		flags.height ?? at(flagPlace('lines'), () => checkLimit('rows', naturalHeight(lettering)));
	at(flagPlace('height'), () => {
		checkFontHeights(lettering.fonts, rows);
	});

	const stuck =
		flags.stuckDots ??
		(flags.stuck === undefined ? undefined : await readInput(flags.stuck, parseStuck));
	const columns = flags.width ?? file?.columns;
	const isReal = hasPort(flags) || (flags.sign ?? flags.protocol ?? stuck) !== undefined;
	const usual = {sign: {rows, columns: columns ?? defaults.width, stuck, isReal}, lettering};
	const setup = columns === undefined ? chooseSign(usual) : usual;
	const {sign} = setup;
	at({source: sourceName(flags.sign ?? '')}, () => {
		checkZones(sign, lettering);
	});

	const fault =
		stuck &&
		attempt(() => {
			checkStuck(stuck, sign);
		});
	if (fault)
		throw new InputError(
			{problem: fault.reason, advice: 'check --width and --height', code: 'flag-advice'},
			{source: sourceName(flags.stuck!)},
		);
	return setup;
}
