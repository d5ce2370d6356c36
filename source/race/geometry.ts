// Shares out the terminal for the race.
import {limits} from '../core/base/limits.js';
import {highestThat} from '../core/base/numbers.js';
import {smallSize, type View} from '../ui/dots/cells.js';
import {scanColumn} from '../ui/dots/flip.js';
import {
	boxLines,
	fitViewport,
	pageAround,
	scrollTo,
	squeezed,
	type Viewport,
} from '../ui/dots/viewport.js';
import {usableWidth, type Display} from '../ui/program/program.js';
import {clockOf, hasRoomForBoth, type RaceState} from './state.js';

/** What is on the screen beside the title bar, the signs and the saving. Each is a number of lines. */
export interface RaceGeometry {
	readonly viewport: Viewport;
	/** Whether the wear maps have room beside the captions, or must take their place. */
	readonly hasBoth: boolean;
	readonly progress: number;

	readonly notes: number;
	readonly bars: number;
	readonly table: number;
	readonly gap: number;
}

/** The title bar, the saving and one line of hints. */
const leastLines = 3;
/** With those, what big dots must leave room for: the progress and the bars. */
const usualLines = 6;
const mostTableLines = 17;

/** The rows of the tallest sign that a terminal can race without scrolling. */
export function mostRaceRows(display: Display): number {
	const {terminal} = display;
	return highestThat(
		limits.rows.max,
		(rows) => boxLines(rows, smallSize(display, false), 2) <= terminal.rows - leastLines,
	);
}

function raceViewport(state: RaceState, hasBoth: boolean): Viewport {
	const {sign, terminal, showsWear} = state;
	const isWear = showsWear && !hasBoth;
	const fit = (lines: number): Viewport =>
		fitViewport(
			sign,
			{rows: terminal.rows - lines, columns: usableWidth(terminal)},
			smallSize(state, isWear),
			2,
		);
	const roomy = fit(usualLines);
	const viewport = roomy.rows === sign.rows ? roomy : fit(leastLines);
	return isWear ? viewport : squeezed(viewport, sign);
}

/** Shares out the terminal: the signs first, then the rest for as long as there are lines. */
export function raceGeometry(state: RaceState): RaceGeometry {
	const {terminal, showsWear, dwell, captions} = state;
	const hasBoth = hasRoomForBoth(state);
	const viewport = raceViewport(state, hasBoth);

	let spare =
		terminal.rows -
		leastLines -
		boxLines(viewport.rows, viewport.size, 2) * (hasBoth && showsWear ? 2 : 1);
	const take = (most: number, least = most): number => {
		const lines = spare < least ? 0 : Math.min(spare, most);
		spare -= lines;
		return lines;
	};

	const notes = take(dwell === undefined ? 0 : 2);
	const progress = take(1);

	const bars = take(2);
	const table = take(Math.min(mostTableLines, captions.length + 2), 4);
	return {viewport, hasBoth, progress, notes, bars, table, gap: take(3) / 3};
}

export function raceView(state: RaceState): View {
	const {sign, planned, scroll} = state;
	const {viewport} = raceGeometry(state);
	const {step, frame} = clockOf(state);
	// A sign only a little too wide shows its middle, rather than jump to and fro.
	const followed =
		sign.columns < 1.3 * viewport.columns
			? (sign.columns - viewport.columns) >> 1
			: pageAround(scanColumn(planned.flipAt(step), frame), viewport);
	return scrollTo(viewport, sign, scroll.top, scroll.left ?? followed);
}
