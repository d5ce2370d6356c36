// Flags and files to one change of caption. A flag overrides the problem file.
import {at, InputError, type Place} from '../../core/base/errors.js';
import {blankLayout, draw, type DrawnLayout, type TypesetLayout} from '../../core/layout/layout.js';
import {readLayout, usualLayout, type SpacedText} from '../../core/layout/spaced-text.js';
import {standInsIn, type Caption} from '../../core/typesetting/caption.js';
import type {SignSetup} from '../../core/typesetting/lettering.js';
import {typeset} from '../../core/typesetting/typeset.js';
import {decodeText} from '../../formats/decode.js';
import {readInput, sourceName} from '../../formats/files/read.js';
import {parseProblemFile, type ProblemFile} from '../../formats/problem.js';
import {parseSpacings} from '../../formats/spacings.js';
import {describeStandIns} from '../../ui/figures.js';
import {warn} from '../../ui/terminal/notices.js';
import type {FlagName} from '../command-line/flags.js';
import {looksLikeSignFile, type Options} from '../command-line/options.js';
import {UsageError} from '../command-line/usage-error.js';
import {flagPlace} from '../command-line/value.js';
import {loadSetup, type SignChooser} from './setup.js';

export interface LoadedProblem extends SignSetup {
	/** What the sign shows now. */
	readonly from: DrawnLayout;

	/** The next text, which is not yet checked, and where it was given. */
	readonly to: string;
	readonly toPlace: Place;
}

/** One notice for all the characters that are drawn as others. */
export function noteStandIns(found: ReadonlyMap<string, string>, source = 'caption'): void {
	const words = describeStandIns(found);
	if (words !== undefined) warn(`${source}: ${words}`);
}

export function startingLayout(
	{sign, lettering}: SignSetup,
	{from, fromSpacings}: Options,
	inFile?: SpacedText,
	places: {readonly from?: Place; readonly spacings?: Place} = {},
): TypesetLayout {
	if (fromSpacings !== undefined) {
		const text = from ?? inFile?.text;
		if (text === undefined)
			throw new UsageError('--from-spacings needs --from, the caption that they space');
		const arrangement = at(places.spacings, () => parseSpacings(fromSpacings));
		return readLayout(sign, lettering, {text, ...arrangement}, places);
	}

	if (from !== undefined) return at(places.from, () => usualLayout(sign, lettering, from));
	return inFile ? readLayout(sign, lettering, inFile, places) : blankLayout;
}

export async function loadProblem(
	path: string | undefined,
	options: Options,
	chooseSign?: SignChooser,
): Promise<LoadedProblem> {
	const parse = (bytes: Uint8Array): ProblemFile => {
		if (looksLikeSignFile(decodeText(bytes)))
			throw new InputError({
				problem: 'this is a sign file, not a problem',
				advice: 'give it with --sign, or to sweep its captions, with --playlist',
				code: 'flag-advice',
			});
		const parsed = parseProblemFile(bytes);
		return {...parsed, font: {...parsed.font, name: path}};
	};

	const file = path === undefined ? undefined : await readInput(path, parse, 'problem');
	const setup = await loadSetup(options, chooseSign, file);
	const placeOf = (part: keyof ProblemFile['places'], ...names: FlagName[]): Place => {
		const given = names.find((name) => options[name] !== undefined);
		return given || path === undefined
			? flagPlace(given ?? names[0]!)
			: {source: sourceName(path), ...file?.places[part]};
	};

	const places = {
		from: placeOf('from', 'from'),
		spacings: placeOf('spacings', 'fromSpacings', 'from'),
	};
	const from = draw(setup.sign, startingLayout(setup, options, file?.from, places));

	return {
		...setup,
		from,

		to: options.to ?? file?.to ?? '',
		toPlace: placeOf('to', 'to'),
	};
}

/** The problem's next caption, with a notice of any stand-ins in either caption. */
export function typesetNext({sign, lettering, from, to, toPlace}: LoadedProblem): Caption {
	const caption = at(toPlace, () => typeset(sign, lettering, to));
	noteStandIns(standInsIn([from.caption, caption]));
	return caption;
}
