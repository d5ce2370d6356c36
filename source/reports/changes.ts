// The changes of `caption drive`, a line each.
import {countFlips, describeTurns} from '../core/flips.js';
import {counted, printable} from '../core/text.js';
import {toJson} from '../formats/json.js';
import type {Shown} from '../formats/state.js';

export function changeJson(before: Shown, {text, spacings, dots}: Shown): string {
	return toJson({text, spacings, ...countFlips(before.dots, dots)});
}

export function changeLine(before: Shown, {text, spacings, dots}: Shown): string {
	const count = countFlips(before.dots, dots);
	const layout = spacings.length > 0 ? `, spacings ${spacings.join(' ')}` : '';
	// The count comes first, so that no caption starts a line that a spreadsheet could take for a formula.
	return `${counted(count.flips, 'flip')} ${describeTurns(count)}${layout}: ${printable(text) || '(cleared)'}\n`;
}
