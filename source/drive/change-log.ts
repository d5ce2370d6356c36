// The changes of `caption drive`, a line each.
import {counted, printable, withWrittenBreaks} from '../core/base/text.js';
import {flipsOn, type Sign} from '../core/dots/sign.js';
import {formatSpacings} from '../core/layout/arrangement.js';
import type {DrawnLayout} from '../core/layout/layout.js';
import {describeLayout} from '../core/layout/spaced-text.js';
import {toJson} from '../formats/json.js';
import {describeTurns} from '../ui/figures.js';

export function changeJson(sign: Sign, before: DrawnLayout, after: DrawnLayout): string {
	const {dots, wrongDots} = after;
	return toJson({...describeLayout(after), ...flipsOn(sign, before.dots, dots), wrongDots});
}

export function changeLine(sign: Sign, before: DrawnLayout, after: DrawnLayout): string {
	const count = flipsOn(sign, before.dots, after.dots);
	const layout = after.spacings.length > 0 ? `, spacings ${formatSpacings(after)}` : '';
	const text = printable(withWrittenBreaks(after.caption.text)) || '(cleared)';
	// The count comes first, so that no caption starts a line that a spreadsheet could take for a formula.
	return `${counted(count.flips, 'flip')} ${describeTurns(count)}${layout}: ${text}\n`;
}
