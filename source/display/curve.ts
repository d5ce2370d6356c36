import {largest, range} from '../core/numbers.js';
import {grouped} from '../core/text.js';
import {cellsPerDot, type View} from './dots.js';
import {clip, padEnd, spaces, span, type Line} from './line.js';
import {styles} from './palette.js';
import {boxWidth} from './viewport.js';

const eighths = ' ▁▂▃▄▅▆▇█';
const noteWidth = 26;

/**
 * The fewest flips for each left margin, as bars under the sign's columns, `height` lines tall.
 * The lowest are green, and the one for `margin` stands out. `width` may exceed the sign's.
 */
export function curveLines(
	flipsByMargin: Int32Array,
	margin: number,
	view: View,
	width: number,
	height: number,
): Line[] {
	const most = largest(flipsByMargin);
	const least = flipsByMargin.reduce((a, b) => Math.min(a, b));
	const scale = cellsPerDot(view.size);
	const room = Math.floor((Math.max(width, boxWidth(view)) - noteWidth - 2) / scale);
	const shown = range(
		Math.max(0, Math.min(view.columns, room, flipsByMargin.length - view.left)),
		view.left,
	);

	const notes = [
		[span('best flips by start column', styles.faint)],
		[
			span(`${grouped(least)} at ${flipsByMargin.indexOf(least)}`, styles.good),
			...(flipsByMargin[margin] === least
				? []
				: [span(`  ${grouped(flipsByMargin[margin]!)} at ${margin}`, styles.accent)]),
		],
	];

	return range(height).map((line) => {
		const bars = shown.map((column) => {
			const flips = flipsByMargin[column]!;
			const level = 1 + Math.ceil(((flips - least) / (most - least || 1)) * (height * 8 - 1));
			const bar = eighths[Math.max(0, Math.min(8, level - (height - 1 - line) * 8))]!;
			const style =
				flips === least ? styles.good : column === margin ? styles.accent : styles.faint;
			return span(
				(column === margin && bar === ' ' && line === 0 ? '▾' : bar).padEnd(scale, bar),
				style,
			);
		});
		return [
			spaces(1),
			...padEnd(bars, shown.length * scale + 1),
			...clip(notes[line - height + 2] ?? [], noteWidth),
		];
	});
}
