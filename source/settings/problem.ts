// Flags and files to a font, rules and a problem. A flag overrides the problem file.
import {defaults, type FlagName, type Flags} from '../command-line/flags.js';
import {UsageError} from '../command-line/usage-error.js';
import {at, attempt, InputError, type Place} from '../core/base/errors.js';
import {checkStuck, type StuckDots} from '../core/dots/sign.js';
import {fitHeight, makeProportional} from '../core/fonts/fitting.js';
import type {Font} from '../core/fonts/font.js';
import {checkRules, fittingGlyphs} from '../core/layout/checks.js';
import {
	align,
	blankLayout,
	evenGaps,
	signSize,
	spareColumns,
	type Layout,
	type Rules,
} from '../core/layout/layout.js';
import {standIns} from '../core/typesetting/characters.js';
import {describeStandIns} from '../display/stand-ins.js';
import {bundled, packagePath, type BundledFont} from '../files/bundled.js';
import {readInput, sourceName} from '../files/read.js';
import {parseFont} from '../formats/fonts/font.js';
import {checkStart, parseProblemDraft, type ProblemDraft} from '../formats/problem.js';
import {parseSpacings} from '../formats/spacings.js';
import {parseStuck} from '../formats/stuck.js';
import {warn} from '../terminal/notices.js';
import {checkValues, flagPlace} from './values.js';

export function shapeFont(font: Font, {proportional, height}: Flags): Font {
	const shaped = proportional ? makeProportional(font) : font;
	return height === undefined ? shaped : at(flagPlace('height'), () => fitHeight(shaped, height));
}

export async function readFont(name: string): Promise<Font> {
	const font = await readInput(name, parseFont, 'font');
	if (font.notice !== undefined) warn(`${sourceName(name)}: ${font.notice}`);
	return font;
}

/** One notice for all the characters of these captions that are drawn as others. */
export function noteStandIns(font: Font, captions: readonly string[], source = 'caption'): void {
	const words = describeStandIns(standIns(font, captions));
	if (words !== undefined) warn(`${source}: ${words}`);
}

export function readBundledFont(name: BundledFont): Promise<Font> {
	return readFont(packagePath(bundled.font[name]));
}

/** A default gap limit gives way to the other one's flag. */
export function gapLimits(
	flags: Flags,
	file?: Rules,
): Pick<Rules, 'minGap' | 'maxGap' | 'wordGap'> {
	const minGap =
		flags.minGap ??
		file?.minGap ??
		Math.min(defaults.minGap, flags.maxGap ?? Infinity, flags.wordGap ?? Infinity);
	const even = flags.even ? evenGaps(minGap) : undefined;
	return {
		minGap,
		maxGap: flags.maxGap ?? even?.maxGap ?? file?.maxGap ?? Math.max(defaults.maxGap, minGap),
		wordGap: flags.wordGap ?? even?.wordGap,
	};
}

/** Centred at the minimum gap, or closer if it must be: the text on a sign need not obey the limits. */
export function centredLayout(rules: Rules, text: string): Layout {
	const glyphs = fittingGlyphs({...rules, minGap: 0}, text);
	let {minGap} = rules;
	while (minGap > 0 && spareColumns(glyphs, rules.columns, minGap) < 0) minGap--;
	return {text, spacings: align(glyphs, {...rules, minGap}, 'centred')};
}

function startingLayout(rules: Rules, {from, fromSpacings}: Flags, inFile?: Layout): Layout {
	if (fromSpacings !== undefined) {
		const text = from ?? inFile?.text;
		if (text === undefined)
			throw new UsageError('--from-spacings needs --from, the caption that they space');
		return {text, spacings: at(flagPlace('fromSpacings'), () => parseSpacings(fromSpacings))};
	}

	return from === undefined
		? (inFile ?? blankLayout)
		: at(flagPlace('from'), () => centredLayout(rules, from));
}

/** The problem's sign and current caption are checked. Its next caption is the command's to check. */
export async function loadDraft(
	path: string | undefined,
	flags: Flags,
	defaultWidth: (font: Font, stuck?: StuckDots) => number = () => defaults.width,
): Promise<ProblemDraft> {
	checkValues(flags);
	const file = path === undefined ? undefined : await readInput(path, parseProblemDraft, 'problem');
	const font = shapeFont(
		file && flags.font === undefined
			? file.problem.font
			: await (flags.font === undefined ? readBundledFont(defaults.font) : readFont(flags.font)),
		flags,
	);
	const stuck = flags.stuck === undefined ? undefined : await readInput(flags.stuck, parseStuck);
	const rules = {
		font,
		stuck,
		columns: flags.width ?? file?.problem.columns ?? defaultWidth(font, stuck),
		...gapLimits(flags, file?.problem),
	};
	at(flagPlace(flags.minGap === undefined ? 'maxGap' : 'minGap'), () => {
		checkRules(rules);
	});

	const fault =
		stuck &&
		attempt(() => {
			checkStuck(stuck, signSize(rules));
		});
	if (fault)
		throw new InputError(`${fault.reason}; check --width and --height`, {
			source: sourceName(flags.stuck!),
		});

	const placeOf = (part: keyof ProblemDraft['places'], ...names: FlagName[]): Place => {
		const given = names.find((name) => flags[name] !== undefined);
		return given || path === undefined
			? flagPlace(given ?? names[0]!)
			: {source: sourceName(path), ...file?.places[part]};
	};

	const draft = {
		problem: {
			...rules,
			from: startingLayout(rules, flags, file?.problem.from),
			to: flags.to ?? file?.problem.to ?? '',
		},
		places: {
			from: placeOf('from', 'from'),
			spacings: placeOf('spacings', 'fromSpacings', 'from'),
			to: placeOf('to', 'to'),
		},
	};
	checkStart(draft);
	return draft;
}
