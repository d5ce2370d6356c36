import {basename} from 'node:path';
import type {Run} from '../command-line/catalogue.js';
import {defaults, type Flags} from '../command-line/flags.js';
import {at, attempt, InputError} from '../core/errors.js';
import {charactersOf, type Font} from '../core/font.js';
import {canShow} from '../core/rules.js';
import type {Problem} from '../core/solve.js';
import {bundledFonts} from '../files/bundled.js';
import {displaySetup, fontLabel, requireTerminal} from '../settings/interactive.js';
import {centredLayout, loadDraft, readBundledFont, shapeFont} from '../settings/problem.js';
import {reopenCommand, type FontOrigin} from '../settings/reopen.js';
import {columnsToFit} from '../simulator/geometry.js';
import {createState, type NamedFont} from '../simulator/state.js';
import {loadWithInk} from '../terminal/load-ink.js';

type FontChoice = NamedFont & FontOrigin;

const greetings = ['Type to flip', 'Hello', 'Hi'];

/** A sign that was given no caption opens on the first greeting that it can show. */
function withGreeting(problem: Problem): Problem {
	const text = greetings.find((each) => canShow(problem, each));
	return text === undefined ? problem : {...problem, from: centredLayout(problem, text)};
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

export const run: Run = async ([path], flags) => {
	requireTerminal('the simulator', 'caption solve', [path, flags.font]);

	const setup = displaySetup(flags);
	const {problem, places} = await loadDraft(path, flags, ({height}) =>
		columnsToFit(setup.terminal, height),
	);
	at(places.to, () => charactersOf(problem.to));
	const fonts = await fontChoices(problem.font, path, flags);
	const isBare = path === undefined && flags.from === undefined && flags.to === undefined;
	const initial = createState({...setup, fonts, problem: isBare ? withGreeting(problem) : problem});

	const {simulate} = await loadWithInk(() => import('../ui/simulator/run.js'));
	await simulate(initial, (state) =>
		reopenCommand(
			state,
			fonts.find(({font}) => font === state.rules.font)!,
			flags,
		),
	);
};
