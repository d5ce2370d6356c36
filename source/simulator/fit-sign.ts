// Where the user has chosen no sign, the sign grows until it shows the caption that is typed.
import {attempt, InputError} from '../core/base/errors.js';
import {limits} from '../core/base/limits.js';
import {counted, listed} from '../core/base/text.js';
import type {Font} from '../core/fonts/font.js';
import {canShow, shortfallOf} from '../core/typesetting/typeset.js';
import {typedText} from './proposal.js';
import {skip} from './shown.js';
import {withSign, type SignChange, type State} from './state.js';

function hasSign({sign, lettering}: State, {columns, fonts, lines}: SignChange): boolean {
	return sign.columns === columns && lettering.fonts === fonts && lettering.lines === lines;
}

/** The sign of the last flip if that will do; else a second line; else a smaller font too; else more columns. */
function signFor(state: State, fallbackFonts: readonly Font[], text: string): SignChange {
	const {sign, lettering} = state.present;
	const asItWas = {columns: sign.columns, fonts: lettering.fonts, lines: lettering.lines};
	const taller = {...asItWas, lines: Math.max(2, lettering.lines)};
	const fitting = [asItWas, taller, {...taller, fonts: fallbackFonts}].find((change) => {
		const changed = withSign(state, change);
		return canShow(changed.sign, changed.lettering, text);
	});
	if (fitting) return fitting;

	const grown = withSign(state, taller);
	const shortfall = attempt(() => shortfallOf(grown.sign, grown.lettering, text));
	// A missing letter, or too many line breaks, is refused as on any sign.
	if (shortfall instanceof InputError || shortfall.width > limits.columns.max) return asItWas;
	return {...taller, columns: shortfall.width};
}

export function fitSignToPrompt(state: State): State {
	if (!state.fallbackFonts || state.marked) return state;
	const change = signFor(state, state.fallbackFonts, typedText(state));
	return hasSign(state, change) ? state : skip(withSign(state, change));
}

/** What the sign has taken for the caption that is typed, if anything. */
export function describeGrowth({
	fallbackFonts,
	sign,
	lettering,
	present,
}: State): string | undefined {
	const taken = [
		lettering.lines > present.lettering.lines && 'a second line',
		lettering.fonts !== present.lettering.fonts && 'a smaller font',
		sign.columns > present.sign.columns && counted(sign.columns, 'column'),
	].filter((words) => typeof words === 'string');
	if (!fallbackFonts || taken.length === 0) return undefined;
	return `To show all of this, the sign takes ${listed(taken, 'and')}.`;
}
