// The choice of fonts and rows often costs more flips than spacing can save. Its effect on the ordinary
// sign is exact and needs no search, so `plan` tries a few choices and names those that help.
import {isAbsolute, relative} from 'node:path';
import {attempt, InputError} from '../core/base/errors.js';
import {smallest} from '../core/base/numbers.js';
import {counted, grouped, printable} from '../core/base/text.js';
import {checkSign} from '../core/dots/sign.js';
import {draw} from '../core/layout/layout.js';
import {typesetEntry, type TypesetPlaylist} from '../core/layout/playlist.js';
import {countingOf} from '../core/savings/counting.js';
import {ordinaryOf} from '../core/savings/ordinary.js';
import {valignChoices} from '../core/typesetting/alignment.js';
import {checkZones} from '../core/typesetting/areas.js';
import {naturalHeight, type Lettering} from '../core/typesetting/lettering.js';
import {canShow} from '../core/typesetting/typeset.js';
import {fontLabel} from '../ui/figures.js';
import {flagWithValue} from './command-line/flags.js';
import type {Options} from './command-line/options.js';
import {commandLine} from './command-line/shell-words.js';
import type {LoadedPlaylist} from './settings/playlist.js';

export interface Advice {
	/** The arguments to add to the command. */
	readonly flags: readonly string[];
	/** The same change in words, for a reader who has no command line. */
	readonly words: string;
	readonly ordinaryFlips: number;
	/** What the sign would look like. */
	readonly cost: string;
}

interface Choice extends Omit<Advice, 'ordinaryFlips'> {
	readonly change: Partial<Lettering>;
}

const leastSaving = 0.05;
/** The share of the captions that must fit a font for the list to start from it. */
const sharedByMost = 0.9;

function rowChoices({lettering: {valign = 'middle'}}: LoadedPlaylist): Choice[] {
	return valignChoices
		.filter((other) => other !== valign)
		.map((other) => ({
			flags: flagWithValue('valign', other),
			words: other === 'middle' ? 'the text in the middle' : `the text at the ${other}`,
			change: {valign: other},
			cost:
				other === 'middle'
					? 'The text then stands in the middle rows.'
					: `The text then stands at the ${other}, with the spare rows ${other === 'top' ? 'below' : 'above'} it.`,
		}));
}

/** The list of fonts from the largest that most captions can share. */
function fontChoices(
	{sign, lettering, texts}: LoadedPlaylist,
	{font: names = []}: Options,
): Choice[] {
	if (names.length < 2) return [];
	const first = lettering.fonts.findIndex((font) => {
		const fitting = texts.filter((text) => canShow(sign, {...lettering, fonts: [font]}, text));
		return fitting.length >= sharedByMost * texts.length;
	});
	const paths = names
		.slice(first)
		.map(({name, path}) => (isAbsolute(path) && path !== name ? relative('.', path) : path));
	// A list of fonts cannot hold a name with a comma.
	if (first < 1 || (paths.length > 1 && paths.some((path) => path.includes(',')))) return [];

	const change = {fonts: lettering.fonts.slice(first)};
	return [
		{
			flags: flagWithValue('font', paths.join(',')),
			words: `no font larger than ${printable(fontLabel(change.fonts.slice(0, 1)))}`,
			change,
			cost: 'Short captions then have smaller letters.',
		},
	];
}

/** @throws InputError if the command would be refused with this change, or a whole caption would become pages. */
function ordinaryFlipsWith(
	loaded: LoadedPlaylist,
	options: Options,
	isWhole: readonly boolean[],
	{change}: Choice,
): number {
	const lettering = {...loaded.lettering, ...change};
	const sign = {...loaded.sign, rows: options.height ?? naturalHeight(lettering)};
	checkSign(sign);
	checkZones(sign, lettering);

	const captions = loaded.texts.flatMap((text, index) =>
		typesetEntry({sign, lettering, wrap: !isWhole[index]}, text),
	);
	const start = loaded.start && draw(sign, loaded.startOn({sign, lettering})).dots;
	const list = {sign, captions, start};
	return ordinaryOf(list, countingOf(list, options)).flips;
}

/** The best list of fonts and the best rows, where each takes enough off the ordinary sign's flips. The better comes first. */
export function adviceFor(
	loaded: LoadedPlaylist,
	list: TypesetPlaylist,
	options: Options,
	flips: number,
): Advice[] {
	const isWhole = list.captions
		.filter(({page}) => (page?.number ?? 1) === 1)
		.map(({page}) => !page);
	const byFlips = (a: Advice, b: Advice): number => a.ordinaryFlips - b.ordinaryFlips;
	const bestOf = (choices: readonly Choice[]): Advice[] =>
		choices
			.flatMap((choice) => {
				const ordinaryFlips = attempt(() => ordinaryFlipsWith(loaded, options, isWhole, choice));
				return ordinaryFlips instanceof InputError ? [] : {...choice, ordinaryFlips};
			})
			.filter(({ordinaryFlips}) => flips > 0 && flips - ordinaryFlips >= leastSaving * flips)
			.sort(byFlips)
			.slice(0, 1);

	const hasSpareRows =
		list.sign.rows > smallest(loaded.lettering.fonts.map(({height}) => height)) ||
		Boolean(options.zones);
	return [
		...bestOf(fontChoices(loaded, options)),
		...bestOf(hasSpareRows ? rowChoices(loaded) : []),
	].sort(byFlips);
}

/** `how` names the change: by its flags, unless it is given. */
export function describeAdvice(
	advice: Advice,
	flips: number,
	how = commandLine(advice.flags),
): string {
	return `With ${how} the ordinary sign takes ${counted(advice.ordinaryFlips, 'flip')}, not ${grouped(flips)}. ${advice.cost}`;
}
