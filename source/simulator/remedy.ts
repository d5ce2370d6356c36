// One key that makes a refused caption possible.
import {attempt, InputError} from '../core/base/errors.js';
import {limits} from '../core/base/limits.js';
import {range} from '../core/base/numbers.js';
import type {Bitmap} from '../core/dots/bitmap.js';
import type {Font} from '../core/fonts/font.js';
import {widthNeeded} from '../core/layout/layout.js';
import {glyphsOf} from '../core/typesetting/characters.js';
import type {Binding} from '../interaction/program.js';
import {changeSign} from './limits-mode.js';
import {proposalOf, subjectOf} from './proposal.js';
import {solveAfresh, type State} from './state.js';

export interface Remedy {
	/** What the key does, such as "widen to 59". */
	readonly words: string;
	readonly apply: (state: State) => State;
}

export function remedyOf(state: State): Remedy | undefined {
	const subject = subjectOf(state);
	if (!subject || !(proposalOf(state) instanceof InputError)) return undefined;

	const {rules, fonts, link} = state;
	const glyphsIn = (font: Font): Bitmap[] | InputError =>
		attempt(() => glyphsOf(font, subject.text));
	const glyphs = glyphsIn(rules.font);
	if (glyphs instanceof InputError) {
		const able = fonts.filter(({font}) => !(glyphsIn(font) instanceof InputError));
		const other = able.find(({font}) => font.height === rules.font.height) ?? able[0];
		return (
			other && {words: `use ${other.label}`, apply: (now) => changeSign(now, {font: other.font})}
		);
	}

	const columns = widthNeeded(glyphs, rules.minGap);
	if (!link && !rules.stuck && columns <= limits.columns.max)
		return {words: `widen to ${columns}`, apply: (now) => changeSign(now, {columns})};

	const minGap = range(rules.minGap).findLast((gap) => widthNeeded(glyphs, gap) <= rules.columns);
	return minGap === undefined
		? undefined
		: {
				words: `lower the gap to ${minGap}`,
				apply: (now) => solveAfresh({...now, rules: {...rules, minGap}}),
			};
}

export const remedyKey: Binding<State> = {
	keys: {'ctrl+o': (state) => remedyOf(state)?.apply(state) ?? state},
	label: 'Ctrl+O',
	help: 'mend a refused caption',
	hint: (state) => remedyOf(state)?.words,
};
