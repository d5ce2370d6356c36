// The changes of `caption drive`, a line each.
import {counted, printable, withWrittenBreaks} from '../core/base/text.js';
import {flipsOn, wrongDotsOf, type Sign} from '../core/dots/sign.js';
import {formatSpacings} from '../core/layout/arrangement.js';
import {describeLayout} from '../core/layout/spaced-text.js';
import {toJson} from '../formats/json.js';
import type {Shown} from '../formats/state.js';
import {describeTurns} from '../ui/figures.js';

export function changeJson(
	sign: Sign,
	before: Shown,
	{text, spacings, dots, layout}: Shown,
): string {
	// A test pattern has no layout, and its dots are those that it asks for.
	const {wrongDots} = layout ?? wrongDotsOf(sign, dots);
	return toJson({
		...(layout ? describeLayout(layout) : {text, spacings, lines: []}),
		...flipsOn(sign, before.dots, dots),
		wrongDots,
	});
}

export function changeLine(
	sign: Sign,
	before: Shown,
	{text, spacings, widened, dots}: Shown,
): string {
	const count = flipsOn(sign, before.dots, dots);
	const layout = spacings.length > 0 ? `, spacings ${formatSpacings({spacings, widened})}` : '';
	// The count comes first, so that no caption starts a line that a spreadsheet could take for a formula.
	return `${counted(count.flips, 'flip')} ${describeTurns(count)}${layout}: ${printable(withWrittenBreaks(text)) || '(cleared)'}\n`;
}
