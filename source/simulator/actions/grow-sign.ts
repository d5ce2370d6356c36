// Where the user has chosen no sign, the sign grows until it shows the caption that is typed.
import {counted, listed} from '../../core/base/text.js';
import {grownToShow} from '../../core/typesetting/growth.js';
import {finishAnimation} from '../model/current-sign.js';
import type {Document} from '../model/document.js';
import {typedText} from '../model/next-change.js';
import {edit, type State} from '../model/state.js';

/** It grows from the sign of the last flip, so it shrinks again as text is erased. */
export function fitSignToPrompt(state: State): State {
	const {fallbackFonts, present, sign, lettering} = state.document;
	if (!fallbackFonts || state.document.stuckDots) return state;

	const {fonts, lines} = present.lettering;
	const asFlipped = {sign: present.sign, lettering: {...lettering, fonts, lines}};
	const grown = grownToShow(asFlipped, [typedText(state)], fallbackFonts);
	const isSame =
		grown.sign.columns === sign.columns &&
		grown.lettering.fonts === lettering.fonts &&
		grown.lettering.lines === lettering.lines;
	return isSame ? state : finishAnimation(edit(state, grown));
}

/** What the sign has taken for the caption that is typed, if anything. */
export function describeGrowth({
	fallbackFonts,
	sign,
	lettering,
	present,
}: Document): string | undefined {
	const taken = [
		lettering.lines > present.lettering.lines && 'a second line',
		lettering.fonts !== present.lettering.fonts && 'a smaller font',
		sign.columns > present.sign.columns && counted(sign.columns, 'column'),
	].filter((words) => typeof words === 'string');
	if (!fallbackFonts || taken.length === 0) return undefined;
	return `To show all of this, the sign takes ${listed(taken, 'and')}.`;
}
