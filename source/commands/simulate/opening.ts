// Flags and files to the simulator's first state.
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
import {bundledFonts, descriptions, isFile} from '../../formats/files/bundled.js';
import {stampOf} from '../../formats/files/stamp.js';
import {withPickedRow} from '../../simulator/actions/edit-list.js';
import {fitSignToPrompt} from '../../simulator/actions/grow-sign.js';
import {finishAnimation} from '../../simulator/model/current-sign.js';
import {typedText} from '../../simulator/model/next-change.js';
import {createState, edit, tell, type State} from '../../simulator/model/state.js';
import {keepSavedStatus, markSaved} from '../../simulator/model/unsaved.js';
import {withFiles} from '../../simulator/model/work-files.js';
import type {Display} from '../../ui/program/program.js';
import {hasPort} from '../command-line/flags.js';
import {withFlags, type Options} from '../command-line/options.js';
import {readBundledFont, shapeFont} from '../settings/fonts.js';
import {choosesSign, columnsOnScreen, startsFromSameDots} from '../settings/interactive.js';
import {loadProblem, type LoadedProblem} from '../settings/problem.js';
import {fixedLayoutOf, quietHoursWarning} from '../settings/real-sign.js';
import {withColumns} from '../settings/setup.js';
import {bundledModelsWith} from './bundled-models.js';
import {documentOf} from './work/document-file.js';

const greetings = ['Type to flip', 'Hello', 'Hi'];

/** A sign that was given no caption opens on the first greeting that it can show. */
function greeting({sign, lettering}: SignSetup): TypesetLayout {
	const text = greetings.find((each) => canShow(sign, lettering, each));
	return text === undefined ? blankLayout : usualLayout(sign, lettering, text);
}

/** The fonts in use together, then each of them alone, and then the other bundled ones. */
async function fontChoicesFor({fonts}: Lettering, options: Options): Promise<(readonly Font[])[]> {
	const names = bundledFonts.filter((name) => fonts.every((font) => font.name !== name));
	const others = await Promise.all(
		names.map(async (name) => shapeFont(await readBundledFont(name), options)),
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

/** The table is not read here. The host looks at it later, and says nothing if it was not handed over with the work. */
function withOpenedFiles(
	state: State,
	{sign: path, signStamp, captions = [], stuck: stuckPath}: Options,
): State {
	const {table, sign} = state.document;
	const work =
		path !== undefined && isFile(path)
			? {path, stamp: signStamp, hasCaptions: captions.length > 0}
			: undefined;
	const stuck =
		typeof stuckPath === 'string'
			? {path: stuckPath, stamp: stampOf(stuckPath), stuck: sign.stuck!}
			: undefined;
	const list = table && {path: table.path, stamp: {kind: 'missing'} as const, captions: []};
	return withFiles(state, {work, stuck, list});
}

/** For the port of a sign file that was not opened. It is only saved again. */
export function withClosedPort(state: State, port: string | undefined): State {
	if (port === undefined || port === '' || state.link) return state;
	return keepSavedStatus(
		state,
		edit(state, {otherSettings: {...state.document.otherSettings, port}}),
	);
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
	options: Options,
	display: Display,
	hasFile = false,
): Promise<OpenedSimulator> {
	const {lettering} = problem;
	// A problem brings dots and a caption of its own.
	const saved = hasFile ? undefined : options.simulator;
	const sign =
		saved?.canWiden && !hasPort(options) ? {...problem.sign, isReal: false} : problem.sign;
	const to = promptTextOf(problem);

	// A real sign keeps its height, whatever the font.
	const hasFixedHeight =
		hasPort(options) ||
		(sign.stuck !== undefined && !saved) ||
		options.height !== undefined ||
		Boolean(options.zones?.length);
	const fontChoices = await fontChoicesFor(lettering, options);
	const models = await bundledModelsWith(fontChoices.flat(), options);
	const scoreboardFont =
		fontChoices.flat().find(({name, source}) => name === '7-row' && !source) ??
		(await readBundledFont('7-row'));
	const mayGrow = saved
		? saved.grows &&
			!choosesSign(withFlags({}, {...options.given, sign: undefined, port: options.port}))
		: !hasFile && !choosesSign(options);
	const fallbackFonts = mayGrow
		? [...new Set([...lettering.fonts, ...fontChoices.flat().filter(({name}) => name === 'small')])]
		: undefined;
	const given = hasFile || options.from !== undefined ? problem.from : undefined;

	const stateOn = (driver?: Driver): State => {
		const from = driver
			? rememberedLayout(problem, driver)
			: (given ?? (options.to === undefined ? greeting(problem) : blankLayout));

		const keepsDots = (driver ?? given) !== undefined;
		const document = documentOf(
			hasFile ? {...options, captions: undefined, simulator: undefined} : options,
			{
				sign,
				lettering,
				hasFixedHeight,
				fallbackFonts,
				from: from ?? blankLayout,
				hasSameDots: keepsDots && startsFromSameDots(options),
				keepsDots,
				startsList: (driver ?? options.from) !== undefined,
				to,
			},
		);
		const offered = {
			fonts: bundledFonts,
			files: Object.entries(descriptions).map(([label, help]) => ({label, help})),
			models,
			scoreboardFont,
		};
		const opened = {
			...createState(document, {...display, bundled: offered, fontChoices}),
			link: driver?.status,
			linkWarning: quietHoursWarning(options),
			fixedLayout: fixedLayoutOf(options),
		};
		const showsList = document.rows && (!saved || typedText(opened) === '');
		const restored = showsList ? withPickedRow(opened, 0) : finishAnimation(opened);
		// Saved work comes back as it was, even if its typed text did not fit.
		const fitted = saved && options.to === undefined ? restored : fitSignToPrompt(restored);
		const state = markSaved(withOpenedFiles(fitted, options));
		return from
			? state
			: tell(state, 'The real sign shows dots of another font, so the first count will be off.');
	};

	return {sign, given, stateOn};
}

/** `path` is that of a problem file. */
export async function openSimulator(
	path: string | undefined,
	options: Options,
	display: Display,
): Promise<OpenedSimulator> {
	const problem = await loadProblem(path, options, (usual) =>
		hasPort(options) || options.zones
			? usual
			: withColumns(usual, usual.sign.stuck?.dark.columns ?? columnsOnScreen()),
	);
	return openOnSign(problem, options, display, path !== undefined);
}
