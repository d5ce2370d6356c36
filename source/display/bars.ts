import {baselineNames, type Baselines} from '../core/baselines.js';
import {compareFlips, formatEnergy} from '../core/energy.js';
import {largest} from '../core/numbers.js';
import {grouped} from '../core/text.js';
import {lineWidth, padEnd, span, table, type Line} from './line.js';
import {styles, type Style} from './palette.js';

/** Flips by name. The first is ours, and is compared with each of the others. */
export type Tally = readonly (readonly [name: string, flips: number])[];

export function bar(value: number, most: number, width: number, style: Style): Line {
	const length = value === 0 ? 0 : Math.max(1, Math.round((value / most) * width));
	// Not the full block, which would fuse with the bar above.
	return padEnd([span('▆'.repeat(length), style)], width);
}

export function savingStyle(flips: number, baseline: number): Style {
	return {fewer: styles.good, more: styles.bad, same: styles.faint}[
		compareFlips(flips, baseline).outcome
	];
}

export function savingCell(flips: number, baseline: number): Line {
	const {outcome, amount} = compareFlips(flips, baseline);
	const text = {fewer: `saved ${amount}`, more: `lost ${amount}`, same: 'no saving'}[outcome];
	return [span(text, savingStyle(flips, baseline))];
}

/** For each entry of a tally: its flips, their energy, and what ours saved. Ours has `note` there. */
export function figureCells(tally: Tally, flipEnergy: number, note = ''): Line[][] {
	const ours = tally[0]![1];
	return tally.map(([, flips], index) => [
		[span(grouped(flips).padStart(4), index === 0 ? styles.strong : styles.plain)],
		[span(formatEnergy(flips, flipEnergy).padStart(7), styles.faint)],
		padEnd(index === 0 ? [span(note, styles.faint)] : savingCell(ours, flips), 9),
	]);
}

const longestBar = 44;

/** A bar and the figures for each entry, at most `width` wide. */
export function barLines(tally: Tally, flipEnergy: number, width: number, note?: string): Line[] {
	const figures = figureCells(tally, flipEnergy, note);
	const most = largest(tally.map(([, flips]) => flips));
	const draw = (barWidth: number): Line[] =>
		table(
			tally.map(([name, flips], index) => [
				[span(name.padEnd(7), index === 0 ? styles.strong : styles.plain)],
				barWidth > 0 ? bar(flips, most, barWidth, index === 0 ? styles.accent : styles.faint) : [],
				...figures[index]!,
			]),
			'llrrl',
			1,
		);

	return draw(Math.min(longestBar, width - lineWidth(draw(0)[0]!)));
}

export function tallyOf(name: string, flips: number, baselines: Baselines): Tally {
	return [
		[name, flips],
		...baselineNames.map((baseline) => [baseline, baselines[baseline]] as const),
	];
}
