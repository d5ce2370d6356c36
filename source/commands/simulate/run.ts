import {at, attempt, InputError} from '../../core/base/errors.js';
import {withWrittenBreaks} from '../../core/base/text.js';
import {countFlips} from '../../core/dots/bitmap.js';
import {centredTop} from '../../core/fonts/fitting.js';
import type {Font} from '../../core/fonts/font.js';
import {arrangementOf} from '../../core/layout/arrangement.js';
import {blankLayout, draw, type DrawnLayout, type Layout} from '../../core/layout/layout.js';
import {typesetPlaylist} from '../../core/layout/playlist.js';
import {readLayout, usualLayout} from '../../core/layout/spaced-text.js';
import {charactersOf} from '../../core/typesetting/characters.js';
import type {Lettering, SignSetup} from '../../core/typesetting/lettering.js';
import {canShow} from '../../core/typesetting/typeset.js';
import type {Driver} from '../../drive/driver.js';
import {follow} from '../../drive/follow.js';
import {bundledFonts} from '../../formats/files/bundled.js';
import {createRace, type RaceState} from '../../race/state.js';
import {fitSignToPrompt} from '../../simulator/fit-sign.js';
import {captionsFlipped} from '../../simulator/flipping.js';
import {shownOf} from '../../simulator/shown.js';
import {createState, tell, type State} from '../../simulator/state.js';
import type {StoreListener} from '../../ui/program/store.js';
import {terminalSize} from '../../ui/terminal/capabilities.js';
import {loadWithInk} from '../../ui/terminal/load-ink.js';
import type {Run} from '../command-line/catalogue.js';
import {hasPort, type Flags} from '../command-line/flags.js';
import {readBundledFont, shapeFont} from '../settings/fonts.js';
import {
	columnsOnScreen,
	displaySetup,
	fallbackFontsOf,
	requireTerminal,
	startsFromSameDots,
} from '../settings/interactive.js';
import {planWithProgress} from '../settings/playlist.js';
import {loadProblem} from '../settings/problem.js';
import {quietHoursWarning, withRealSign} from '../settings/real-sign.js';
import {withColumns} from '../settings/setup.js';
import {withAdvice} from './likely-command.js';
import {reopenCommand} from './reopen.js';
import {saveRequested} from './save-files.js';

const greetings = ['Type to flip', 'Hello', 'Hi'];

/** A sign that was given no caption opens on the first greeting that it can show. */
function greeting({sign, lettering}: SignSetup): Layout {
	const text = greetings.find((each) => canShow(sign, lettering, each));
	return text === undefined ? blankLayout : usualLayout(sign, lettering, text);
}

/** The fonts in use, and then each other bundled font that the sign has the rows for. */
async function fontChoicesFor(
	{fonts}: Lettering,
	rows: number,
	flags: Flags,
): Promise<(readonly Font[])[]> {
	const names = bundledFonts.filter((name) => fonts.length > 1 || name !== fonts[0]!.name);
	const others = await Promise.all(
		names.map(async (name) => shapeFont(await readBundledFont(name), flags)),
	);
	return [
		fonts,
		...others.filter((font) => centredTop(font, rows) !== undefined).map((font) => [font]),
	];
}

/** The caption that a real sign was left with, if this lettering draws exactly its dots. */
function rememberedLayout({sign, lettering}: SignSetup, {shown}: Driver): Layout | undefined {
	const stored = {text: shown.caption.text, ...arrangementOf(shown)};
	return [lettering, {...lettering, hasEarlierBreaks: true}]
		.map((each) => attempt(() => draw(sign, readLayout(sign, each, stored))))
		.find(
			(layout): layout is DrawnLayout =>
				!(layout instanceof InputError) && countFlips(shown.dots, layout.dots).flips === 0,
		);
}

/** Nothing is sent until the sign on the screen first changes. */
function followerOf(driver: Driver, initial: State): StoreListener<State> {
	let hasChanged = false;
	return follow(driver, (state) => {
		hasChanged ||=
			state.present !== initial.present ||
			state.lettering.fonts !== initial.lettering.fonts ||
			state.lettering.valign !== initial.lettering.valign;
		return hasChanged ? shownOf(state) : undefined;
	});
}

function raceOfFlipped(state: State): RaceState {
	const {sign, lettering, flipEnergy, isAnimated, hasColour, playback} = state;
	const playlist = typesetPlaylist({
		sign,
		lettering,
		texts: captionsFlipped(state),
		start: undefined,
	});
	return createRace(playlist, planWithProgress(playlist, {}), {
		lettering,
		terminal: terminalSize(),
		speed: playback.speed,
		flipEnergy,
		isAnimated,
		hasColour,
	});
}

export const run: Run = async ([path], flags) => {
	const display = displaySetup(flags);
	const problem = await withAdvice(path, () => {
		requireTerminal('the simulator', 'caption solve', path, flags);
		return loadProblem(path, flags, (usual) =>
			hasPort(flags) || flags.zones
				? usual
				: withColumns(usual, usual.sign.stuck?.dark.columns ?? columnsOnScreen()),
		);
	});
	const {sign, lettering} = problem;
	const to = lettering.lines > 1 ? withWrittenBreaks(problem.to) : problem.to;
	at(problem.toPlace, () => charactersOf(to));
	// A real sign keeps its height, whatever the font.
	const hasFixedHeight =
		hasPort(flags) ||
		sign.stuck !== undefined ||
		flags.height !== undefined ||
		Boolean(flags.zones?.length);
	const fontChoices = await fontChoicesFor(lettering, hasFixedHeight ? sign.rows : Infinity, flags);
	const fallbackFonts = path === undefined ? await fallbackFontsOf(flags) : undefined;
	const given = path === undefined && flags.from === undefined ? undefined : problem.from;
	await withRealSign(sign, given, flags, async (driver) => {
		const from = driver
			? rememberedLayout(problem, driver)
			: (given ?? (flags.to === undefined ? greeting(problem) : blankLayout));
		const saved = sign.stuck && {stuck: sign.stuck, path: flags.stuck!};
		const opened = fitSignToPrompt({
			...createState({
				...display,
				sign,
				lettering,
				fontChoices,
				hasFixedHeight,
				fallbackFonts,
				from: from ?? blankLayout,
				hasSameDots: (driver ?? given) !== undefined && startsFromSameDots(flags),
				to,
			}),
			saved,
			linkWarning: quietHoursWarning(flags),
		});
		const initial = from
			? opened
			: tell(opened, 'The real sign shows dots of another font, so the first count will be off.');

		const {simulate} = await loadWithInk(() => import('../../simulator/screen/run.js'));
		await simulate(initial, {
			follower: driver && followerOf(driver, initial),
			save: saveRequested,
			raceOf: (state) => attempt(() => raceOfFlipped(state)),
			reopen: (state) =>
				reopenCommand(
					state,
					flags,
					flags.font === undefined && state.lettering.fonts === lettering.fonts ? path : undefined,
				),
		});
	});
};
