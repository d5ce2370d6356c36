// Flags and files to the simulator's first state.
import {dirname, isAbsolute, join, resolve} from 'node:path';
import {at} from '../../core/base/errors.js';
import {withWrittenBreaks} from '../../core/base/text.js';
import type {Sign} from '../../core/dots/sign.js';
import type {Font} from '../../core/fonts/font.js';
import {blankLayout, type DrawnLayout, type TypesetLayout} from '../../core/layout/layout.js';
import {readWithSameDots, usualLayout} from '../../core/layout/spaced-text.js';
import {checkCaptionLength} from '../../core/typesetting/characters.js';
import type {Lettering, SignSetup} from '../../core/typesetting/lettering.js';
import {canShow} from '../../core/typesetting/typeset.js';
import type {Driver} from '../../drive/driver.js';
import {isPortPath} from '../../drive/links/port.js';
import {bundledFonts, descriptions, isFile} from '../../formats/files/bundled.js';
import {stampOf} from '../../formats/files/read.js';
import {fitSignToPrompt} from '../../simulator/actions/grow-sign.js';
import {createDocument, type Document, type ListSettings} from '../../simulator/model/document.js';
import {noFiles, type DocumentFiles, type ListFile} from '../../simulator/model/files.js';
import {createState, tell, type State} from '../../simulator/model/state.js';
import {savedMarksOf, withFiles} from '../../simulator/model/unsaved.js';
import type {Display} from '../../ui/program/program.js';
import {
	hasPort,
	pickFlags,
	planOptionsOf,
	settingsOf,
	type FlagIn,
	type Flags,
} from '../command-line/flags.js';
import {readBundledFont, shapeFont} from '../settings/fonts.js';
import {
	choosesSign,
	choosesSpacing,
	columnsOnScreen,
	startsFromSameDots,
} from '../settings/interactive.js';
import {loadProblem, type LoadedProblem} from '../settings/problem.js';
import {fixedLayoutOf, quietHoursWarning} from '../settings/real-sign.js';
import {withColumns} from '../settings/setup.js';
import {bundledModelsWith} from './bundled-models.js';
import {withWork} from './work/restore-work.js';
import {keptKeys} from './work/work-file.js';

const greetings = ['Type to flip', 'Hello', 'Hi'];

/** A sign that was given no caption opens on the first greeting that it can show. */
function greeting({sign, lettering}: SignSetup): TypesetLayout {
	const text = greetings.find((each) => canShow(sign, lettering, each));
	return text === undefined ? blankLayout : usualLayout(sign, lettering, text);
}

/** The fonts in use together, then each of them alone, and then the other bundled ones. */
async function fontChoicesFor({fonts}: Lettering, flags: Flags): Promise<(readonly Font[])[]> {
	const names = bundledFonts.filter((name) => fonts.every((font) => font.name !== name));
	const others = await Promise.all(
		names.map(async (name) => shapeFont(await readBundledFont(name), flags)),
	);
	const singles = [...(fonts.length > 1 ? fonts : []), ...others];
	return [fonts, ...singles.map((font) => [font])];
}

/** The caption that a real sign was left with, if this lettering draws exactly its dots. */
function rememberedLayout(
	{sign, lettering}: SignSetup,
	{shown}: Driver,
): TypesetLayout | undefined {
	return (
		readWithSameDots(sign, lettering, shown) ??
		readWithSameDots(sign, {...lettering, hasEarlierBreaks: true}, shown)
	);
}

/** The problem's next caption, as it would be typed. */
export function promptTextOf({lettering, to, toPlace}: LoadedProblem): string {
	const text = lettering.lines > 1 ? withWrittenBreaks(to) : to;
	at(toPlace, () => {
		checkCaptionLength(text);
	});
	return text;
}

/** A `list` or `year` flag that is no field of `ListSettings` does not compile here. */
function listSettingsOf(flags: Flags): Pick<ListSettings, FlagIn<'list' | 'year'>> {
	return {loop: flags.from === undefined, ...settingsOf(flags, 'list', 'year')};
}

function otherSettingsOf(flags: Flags): Document['otherSettings'] {
	const {port = flags.unopenedPort, ...others} = pickFlags(flags, ['proportional', ...keptKeys]);
	if (port === undefined || port === '') return others;
	return {...others, port: isPortPath(port) ? resolve(port) : port};
}

/** The flags without those of their sign file, and without its name. */
function givenByHand(flags: Flags): Flags {
	const isByHand = (key: string): boolean => key !== 'sign' && !flags.fromSignFile?.includes(key);
	return {
		...Object.fromEntries(Object.entries(flags).filter(([key]) => isByHand(key))),
		port: flags.port,
	};
}

/** The table is not read here. The host looks at it later, and shows none of it unasked. */
function rememberedTableOf({sign = '', simulator}: Flags): ListFile | undefined {
	if (!simulator?.table) return undefined;
	const {path, checksum, ...choice} = simulator.table;
	return {
		path: isAbsolute(path) ? path : join(dirname(sign), path),
		captions: [],
		table: {choice, checksum},
	};
}

function filesOf({stuck}: Sign, flags: Flags): DocumentFiles {
	const {sign: path, signStamp, captions = []} = flags;
	const stuckPath = flags.stuckDots ? undefined : flags.stuck;
	return {
		...noFiles(),
		list: rememberedTableOf(flags),
		work:
			path !== undefined && isFile(path)
				? {path, stamp: signStamp, hasCaptions: captions.length > 0}
				: undefined,
		stuck:
			stuck && stuckPath !== undefined
				? {path: stuckPath, stamp: stampOf(stuckPath), stuck}
				: undefined,
	};
}

export interface OpenedSimulator {
	readonly sign: Sign;
	/** What the sign shows, if a flag or a file says so. */
	readonly given: DrawnLayout | undefined;
	/** A real sign knows best what it shows, so the state waits for its driver. */
	readonly stateOn: (driver?: Driver) => State;
}

/** The simulator on a sign that has been loaded. `hasFile` says whether that came from a problem file. */
export async function openOnSign(
	problem: LoadedProblem,
	flags: Flags,
	display: Display,
	hasFile = false,
): Promise<OpenedSimulator> {
	const {lettering} = problem;
	// A problem brings dots and a caption of its own.
	const saved = hasFile ? undefined : flags.simulator;
	const sign = saved?.canWiden && !hasPort(flags) ? {...problem.sign, isReal: false} : problem.sign;
	const to = promptTextOf(problem);

	// A real sign keeps its height, whatever the font.
	const hasFixedHeight =
		hasPort(flags) ||
		(sign.stuck !== undefined && !saved) ||
		flags.height !== undefined ||
		Boolean(flags.zones?.length);
	const fontChoices = await fontChoicesFor(lettering, flags);
	const models = await bundledModelsWith(fontChoices.flat(), flags);
	const mayGrow = saved
		? saved.grows && !choosesSign(givenByHand(flags))
		: !hasFile && !choosesSign(flags);
	const fallbackFonts = mayGrow
		? [...new Set([...lettering.fonts, ...fontChoices.flat().filter(({name}) => name === 'small')])]
		: undefined;
	const given = hasFile || flags.from !== undefined ? problem.from : undefined;

	const stateOn = (driver?: Driver): State => {
		const from = driver
			? rememberedLayout(problem, driver)
			: (given ?? (flags.to === undefined ? greeting(problem) : blankLayout));
		const hasSameDots = (driver ?? given) !== undefined && startsFromSameDots(flags);
		const document = createDocument({
			sign,
			lettering,
			hasFixedHeight,
			fallbackFonts,
			hasChosenSpacing: choosesSpacing(flags),
			from: from ?? blankLayout,
			hasSameDots,
			startsList: (driver ?? flags.from) !== undefined,
			to,
			listSettings: listSettingsOf(flags),
			planSettings: planOptionsOf(flags),
			flipEnergy: display.flipEnergy,
			otherSettings: otherSettingsOf(flags),
		});
		const offered = {
			fonts: bundledFonts,
			files: Object.entries(descriptions).map(([label, help]) => ({label, help})),
			models,
		};
		const opened = {
			...createState(
				{...document, files: filesOf(sign, flags)},
				{...display, bundled: offered, fontChoices},
			),
			link: driver?.status,
			linkWarning: quietHoursWarning(flags),
			fixedLayout: fixedLayoutOf(flags),
		};
		const restored = hasFile ? opened : withWork(opened, flags, (driver ?? given) !== undefined);
		// Saved work comes back as it was, even if its typed text did not fit.
		const fitted = saved && flags.to === undefined ? restored : fitSignToPrompt(restored);
		const state = withFiles(fitted, savedMarksOf(fitted));
		return from
			? state
			: tell(state, 'The real sign shows dots of another font, so the first count will be off.');
	};

	return {sign, given, stateOn};
}

/** `path` is that of a problem file. */
export async function openSimulator(
	path: string | undefined,
	flags: Flags,
	display: Display,
): Promise<OpenedSimulator> {
	const problem = await loadProblem(path, flags, (usual) =>
		hasPort(flags) || flags.zones
			? usual
			: withColumns(usual, usual.sign.stuck?.dark.columns ?? columnsOnScreen()),
	);
	return openOnSign(problem, flags, display, path !== undefined);
}
