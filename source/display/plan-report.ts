import {formatEnergy} from '../core/energy.js';
import type {Plan} from '../core/planner/plan.js';
import {counted, grouped} from '../core/text.js';
import {barLines, tallyOf, type Tally} from './bars.js';
import {span, table, type Line} from './line.js';
import {styles} from './palette.js';

export interface ReportOptions {
	readonly isLoop: boolean;
	/** Seconds on each caption. */
	readonly dwell: number | undefined;
	readonly flipEnergy: number;
	readonly width: number;
}

const secondsPerDay = 24 * 60 * 60;

/** The flips of a sign that keeps up this rate around the clock. */
export function projectFlips(
	flips: number,
	captions: number,
	dwell: number,
): {day: number; year: number} {
	const day = (flips * secondsPerDay) / (captions * dwell);
	return {day: Math.round(day), year: Math.round(day * 365)};
}

function headings(...texts: string[]): Line[] {
	return texts.map((text) => [span(text, styles.faint)]);
}

function projectionLines(
	tally: Tally,
	captions: number,
	dwell: number,
	flipEnergy: number,
): Line[] {
	const rows = tally.map(([name, flips]) => {
		const figures = Object.values(projectFlips(flips, captions, dwell)).flatMap((total) => [
			grouped(total),
			formatEnergy(total, flipEnergy),
		]);
		return [name, ...figures].map((text) => [span(text)]);
	});
	return [
		[],
		[span(`At ${dwell} s a caption, around the clock`, styles.strong)],
		...table([headings('', 'flips a day', 'energy', 'flips a year', 'energy'), ...rows], 'lrrrr'),
	];
}

export function planLines(
	{steps, flips, optimal, baselines}: Plan,
	{isLoop, dwell, flipEnergy, width}: ReportOptions,
): Line[] {
	const rows = steps.map((step, index) => [
		[span(String(index + 1), styles.faint)],
		[span(step.text)],
		[span(grouped(step.flips), styles.strong)],
		[span(step.spacings.join(' '))],
	]);
	const tally = tallyOf('planned', flips, baselines).toSpliced(1, 0, [
		'one at a time',
		baselines.oneAtATime,
	]);
	return [
		...table([headings('#', 'Caption', 'Flips', 'Spacings'), ...rows], 'rlrl'),
		[],
		[
			span(`${counted(flips, 'flip')} ${isLoop ? 'a lap' : 'in all'}`, styles.accent),
			span(
				optimal
					? ': proved optimal'
					: ': the best found, not proved optimal (--effort searches harder)',
			),
		],
		...barLines(tally, flipEnergy, width),
		...(dwell === undefined ? [] : projectionLines(tally, steps.length, dwell, flipEnergy)),
		[],
		[
			span(
				`Flips are exact. Energy is an estimate at ${flipEnergy} mJ a flip, without the controller.`,
				styles.faint,
			),
		],
	];
}
