// One key that makes a refused caption possible.
import {InputError, succeeds} from '../../core/base/errors.js';
import {limits} from '../../core/base/limits.js';
import {range} from '../../core/base/numbers.js';
import type {SignSetup} from '../../core/typesetting/lettering.js';
import {canShow, shortfallOf, typesetIfFits} from '../../core/typesetting/typeset.js';
import {fontLabel} from '../../ui/figures.js';
import type {Binding} from '../../ui/program/program.js';
import {captionBeingLaidOut, proposalOf} from '../model/next-change.js';
import type {Outcome, State} from '../model/state.js';
import {changeSign, changeSpacing, settingStep, signAfter} from './change-settings.js';

export interface Remedy {
	/** What the key does, such as "widen to 59". */
	readonly words: string;
	readonly apply: (state: State) => Outcome;
}

export function remedyOf(state: State): Remedy | undefined {
	const subject = captionBeingLaidOut(state);
	if (!subject || !(proposalOf(state) instanceof InputError)) return undefined;

	const {text} = subject;
	const {fontChoices, link} = state;
	const {sign, lettering} = state.document;
	const hasLetters = (setup: SignSetup): boolean =>
		succeeds(() => typesetIfFits(setup.sign, setup.lettering, text));
	if (!hasLetters(state.document)) {
		const able = fontChoices.map((fonts) => signAfter(state.document, {fonts})).filter(hasLetters);
		const {fonts} =
			(able.find((other) => other.sign.rows === sign.rows) ?? able[0])?.lettering ?? {};
		return fonts && {words: `use ${fontLabel(fonts)}`, apply: (now) => changeSign(now, {fonts})};
	}

	const lines = lettering.lines + 1;
	if (canShow(sign, {...lettering, lines}, text))
		return {words: `allow ${lines} lines`, apply: (now) => changeSign(now, {lines})};

	const columns = shortfallOf(sign, lettering, text).width;
	if (!link && !sign.isReal && !sign.stuck && columns <= limits.columns.max)
		return {words: `widen to ${columns}`, apply: (now) => changeSign(now, {columns})};

	const fonts = fontChoices.find((other) => canShow(sign, {...lettering, fonts: other}, text));
	if (fonts && state.document.hasFixedHeight)
		return {words: `use ${fontLabel(fonts)}`, apply: (now) => changeSign(now, {fonts})};

	const minGap = range(lettering.minGap).findLast((gap) =>
		canShow(sign, {...lettering, minGap: gap}, text),
	);
	return minGap === undefined
		? undefined
		: {words: `lower the gap to ${minGap}`, apply: (now) => changeSpacing(now, {minGap})};
}

export const remedyKey: Binding<State> = {
	keys: {'ctrl+o': (state) => remedyOf(state)!.apply(state)},
	label: 'Ctrl+O',
	help: 'fix a refused caption',
	hint: (state) => remedyOf(state)?.words,
	isActive: (state) => remedyOf(state) !== undefined,
	step: settingStep,
};
