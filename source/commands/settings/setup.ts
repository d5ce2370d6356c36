// Flags and files to a sign and its lettering. A flag overrides the problem file.
import {at, attempt, InputError} from '../../core/base/errors.js';
import {checkLimit} from '../../core/base/limits.js';
import {pick} from '../../core/base/lists.js';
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
import {flagsIn, hasPort} from '../command-line/flags.js';
import type {Options, SignFile} from '../command-line/options.js';
import {checkValues, flagPlace} from '../command-line/value.js';
import {loadFonts} from './fonts.js';

/** Sizes a sign whose width no flag or file gives. It is handed one of the usual width. */
export type SignChooser = (usual: SignSetup) => SignSetup;

export function withColumns({sign, lettering}: SignSetup, columns: number): SignSetup {
	return {sign: {...sign, columns}, lettering};
}

export function spacingRulesOf(options: SignFile, file?: ProblemFile): SpacingRules {
	// A problem's limits count as chosen, so a flag that contradicts them is an error.
	const inFile = file && {minGap: file.minGap, ...(!options.even && {maxGap: file.maxGap})};
	const rules = withSpacing<SpacingRules>(
		{minGap: defaults.minGap, maxGap: defaults.maxGap},
		{...inFile, ...pick(options, flagsIn('spacing'))},
	);
	at(flagPlace(options.minGap === undefined ? 'maxGap' : 'minGap'), () => {
		checkSpacingRules(rules);
	});
	return rules;
}

export async function loadSetup(
	options: Options,
	chooseSign: SignChooser = (usual) => usual,
	file?: ProblemFile,
): Promise<SignSetup> {
	checkValues(options);
	const lettering = {
		...(await loadFonts(options, file?.font)),
		lines: options.lines ?? 1,
		...spacingRulesOf(options, file),
	};
	const rows =
		options.height ?? at(flagPlace('lines'), () => checkLimit('rows', naturalHeight(lettering)));
	at(flagPlace('height'), () => {
		checkFontHeights(lettering.fonts, rows);
	});

	const stuck =
		typeof options.stuck === 'string' ? await readInput(options.stuck, parseStuck) : options.stuck;
	const columns = options.width ?? file?.columns;
	const isReal = hasPort(options) || (options.sign ?? options.protocol ?? stuck) !== undefined;
	const usual = {sign: {rows, columns: columns ?? defaults.width, stuck, isReal}, lettering};
	const setup = columns === undefined ? chooseSign(usual) : usual;
	const {sign} = setup;
	at({source: sourceName(options.sign ?? '')}, () => {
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
			{
				source: sourceName(typeof options.stuck === 'string' ? options.stuck : options.sign!),
			},
		);
	return setup;
}
