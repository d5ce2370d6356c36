import {basename} from 'node:path';
import type {Run} from '../../command-line/catalogue.js';
import {defaults, type Flags} from '../../command-line/flags.js';
import {at, attempt, InputError} from '../../core/base/errors.js';
import {memoize} from '../../core/base/memoize.js';
import {countFlips} from '../../core/dots/flips.js';
import type {Font} from '../../core/fonts/font.js';
import {canShow} from '../../core/layout/checks.js';
import {blankLayout, type Layout, type Rules, type Sign} from '../../core/layout/layout.js';
import {checkAndDraw} from '../../core/solver/solve.js';
import {charactersOf} from '../../core/typesetting/characters.js';
import type {Driver} from '../../drive/driver.js';
import {follow} from '../../drive/follow.js';
import {withRealSign} from '../../drive/real-sign.js';
import {bundledFonts} from '../../files/bundled.js';
import type {Shown} from '../../formats/state.js';
import type {StoreListener} from '../../interaction/store.js';
import {raceOf} from '../../race/setup.js';
import {createRace, type RaceState} from '../../race/state.js';
import {planWithProgress} from '../../reports/planning.js';
import {displaySetup, fontLabel, requireTerminal} from '../../settings/interactive.js';
import {centredLayout, loadDraft, readBundledFont, shapeFont} from '../../settings/problem.js';
import {hasPort} from '../../settings/real-sign.js';
import {columnsToFit} from '../../simulator/geometry.js';
import {captionsFlipped} from '../../simulator/history.js';
import {shownOf} from '../../simulator/shown.js';
import {createState, fontInUse, tell, type NamedFont, type State} from '../../simulator/state.js';
import {terminalSize} from '../../terminal/capabilities.js';
import {loadWithInk} from '../../terminal/load-ink.js';
import {withAdvice} from './likely-command.js';
import {reopenCommand, type FontOrigin} from './reopen.js';
import {saveRequested} from './save-files.js';

type FontChoice = NamedFont & FontOrigin;

const greetings = ['Type to flip', 'Hello', 'Hi'];

/** A sign that was given no caption opens on the first greeting that it can show. */
function greeting(rules: Rules): Layout {
	const text = greetings.find((each) => canShow(rules, each));
	return text === undefined ? blankLayout : centredLayout(rules, text);
}

/** The font in use, then the other bundled ones that suit the flags. */
async function fontChoices(
	font: Font,
	path: string | undefined,
	flags: Flags,
): Promise<FontChoice[]> {
	const first =
		path !== undefined && flags.font === undefined
			? {font, name: path, label: basename(path), isProblem: true}
			: {font, name: flags.font ?? defaults.font, label: fontLabel(flags), isProblem: false};
	const choices: FontChoice[] = [first];
	for (const name of bundledFonts.filter((other) => other !== first.name)) {
		const other = await readBundledFont(name);
		const shaped = attempt(() => shapeFont(other, flags));
		if (!(shaped instanceof InputError))
			choices.push({font: shaped, name, label: name, isProblem: false});
	}

	return choices;
}

/** The caption that a real sign was left with, if this font draws it just so. */
function rememberedLayout(sign: Sign, {memory}: Driver): Layout | undefined {
	const {dots, text, spacings} = memory.recall();
	const redrawn = attempt(() => checkAndDraw(sign, {text, spacings}));
	return redrawn instanceof InputError || countFlips(dots, redrawn).flips > 0
		? undefined
		: {text, spacings};
}

/** Nothing is sent until the sign on the screen first changes. */
function followerOf(driver: Driver, initial: State): StoreListener<State> {
	const toShown = memoize(({layout, dots}: ReturnType<typeof shownOf>): Shown => ({
		...layout,
		dots,
	}));
	let hasChanged = false;
	return follow(driver, (state) => {
		hasChanged ||= state.present !== initial.present || state.rules.font !== initial.rules.font;
		return hasChanged ? toShown(shownOf(state)) : undefined;
	});
}

function raceOfFlipped(state: State): RaceState {
	const {rules, fonts, flipEnergy, isAnimated, hasColour, playback} = state;
	const playlist = {...rules, captions: captionsFlipped(state), loop: true};
	return createRace({
		...raceOf(playlist, planWithProgress(playlist, {})),
		fontLabel: fontInUse(fonts, rules).label,
		terminal: terminalSize(),
		speed: playback.speed,
		flipEnergy,
		isAnimated,
		hasColour,
	});
}

export const run: Run = async ([path], flags) => {
	const setup = displaySetup(flags);
	const {problem, places} = await withAdvice(path, () => {
		requireTerminal('the simulator', 'caption solve', path, flags);
		return loadDraft(path, flags, ({height}, stuck) =>
			hasPort(flags)
				? defaults.width
				: (stuck?.dark.columns ?? columnsToFit(setup.terminal, height)),
		);
	});
	at(places.to, () => charactersOf(problem.to));
	// A real sign keeps its height, whatever the font.
	const fonts = await fontChoices(
		problem.font,
		path,
		hasPort(flags) || problem.stuck ? {...flags, height: problem.font.height} : flags,
	);
	const given = path === undefined && flags.from === undefined ? undefined : problem.from;
	await withRealSign(problem, given, flags, async (driver) => {
		const from = driver
			? rememberedLayout(problem, driver)
			: (given ?? (flags.to === undefined ? greeting(problem) : blankLayout));
		const saved = problem.stuck && {stuck: problem.stuck, path: flags.stuck!};
		const opened = {
			...createState({...setup, fonts, problem: {...problem, from: from ?? blankLayout}}),
			saved,
		};
		const initial = from
			? opened
			: tell(opened, 'The real sign shows dots of another font, so the first count will be off.');

		const {simulate} = await loadWithInk(() => import('../../ui/simulator/run.js'));
		await simulate(initial, {
			follower: driver && followerOf(driver, initial),
			save: saveRequested,
			raceOf: (state) => attempt(() => raceOfFlipped(state)),
			reopen: (state) => reopenCommand(state, fontInUse(fonts, state.rules), flags),
		});
	});
};
