import type {FlipCount} from '../core/flips.js';
import {counted, grouped} from '../core/text.js';
import {joinLines, lineWidth, span, type Line} from './line.js';
import {styles} from './palette.js';
import {spacingLabel, type Marks} from './ruler.js';

/** "61 flips (27 on, 34 off)" */
export function countLine({flips, turnedOn, turnedOff}: FlipCount): Line {
	return [
		span(counted(flips, 'flip'), styles.accent),
		span(` (${grouped(turnedOn)} on, ${grouped(turnedOff)} off)`),
	];
}

/** "Spacings 19 2 2 1 1". Where they do not all fit, those around the selected one. */
export function spacingsLine(spacings: readonly number[], width: number, marks: Marks = {}): Line {
	const heading = span('Spacings', styles.faint);
	if (spacings.length === 0) return [heading, span(' none')];

	const around = (first: number, end: number): Line => {
		const labels = spacings
			.slice(first, end)
			.map((spacing, index) => [spacingLabel(spacing, first + index, marks)]);
		const more = (isCut: boolean): Line[] => (isCut ? [[span('…', styles.faint)]] : []);
		return joinLines(
			[[heading], ...more(first > 0), ...labels, ...more(end < spacings.length)],
			span(' '),
		);
	};

	// No label is narrower than a digit and a space.
	const whole = spacings.length * 2 <= width ? around(0, spacings.length) : undefined;
	if (whole && lineWidth(whole) <= width) return whole;

	const labelWidth = (index: number): number =>
		spacingLabel(spacings[index]!, index, marks).width + 1;
	let first = marks.selected ?? 0;
	let end = first + 1;
	let room = width - heading.width - ' … …'.length - labelWidth(first);
	while (first > 0 && room - labelWidth(first - 1) > width / 3) room -= labelWidth(--first);
	while (end < spacings.length && room >= labelWidth(end)) room -= labelWidth(end++);
	return around(first, end);
}

/** The spacings and the count, then as many `extras` as there is room for. */
export function statusLine(
	spacings: (width: number) => Line,
	count: Line,
	extras: readonly Line[],
	width: number,
): Line {
	let line = joinLines([spacings(width - lineWidth(count) - 3), count]);
	for (const extra of extras) {
		const longer = joinLines([line, extra]);
		if (lineWidth(longer) <= width) line = longer;
	}

	return line;
}
