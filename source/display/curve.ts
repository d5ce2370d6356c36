import {clamp, largest, range, smallest} from '../core/numbers.js';
import {grouped} from '../core/text.js';
import {cellsPerDot, type View} from './dots.js';
import {lineWidth, spaces, span, type Line} from './line.js';
import {styles} from './palette.js';

const eighths = ' ▁▂▃▄▅▆▇█';

/** Two lines that say what the curve is and where it is lowest, in as many words as fit. */
function noteLines(flipsByMargin: Int32Array, least: number, margin: number, room: number): Line[] {
	const best = span(`${grouped(least)} at ${flipsByMargin.indexOf(least)}`, styles.good);
	const here =
		flipsByMargin[margin] === least
			? []
			: [span(`  ${grouped(flipsByMargin[margin]!)} at ${margin}`, styles.accent)];
	const titles = ['best flips by start column', 'flips by column', 'flips'].map((title) => [
		span(title, styles.faint),
	]);
	return [titles, [[best, ...here], [best]]].map(
		(choices) => choices.find((line) => lineWidth(line) <= room) ?? [],
	);
}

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
	const least = smallest(flipsByMargin);
	const scale = cellsPerDot(view.size);
	const shown = range(clamp(flipsByMargin.length - view.left, 0, view.columns), view.left);
	const notes = noteLines(flipsByMargin, least, margin, width - shown.length * scale - 2);

	return range(height).map((line) => {
		const bars = shown.map((column) => {
			const flips = flipsByMargin[column]!;
			const level = 1 + Math.ceil(((flips - least) / (most - least || 1)) * (height * 8 - 1));
			const bar = eighths[clamp(level - (height - 1 - line) * 8, 0, 8)]!;
			const style =
				flips === least ? styles.good : column === margin ? styles.accent : styles.faint;
			return span(
				(column === margin && bar === ' ' && line === 0 ? '▾' : bar).padEnd(scale, bar),
				style,
			);
		});
		return [spaces(1), ...bars, spaces(1), ...(notes[line - height + 2] ?? [])];
	});
}
