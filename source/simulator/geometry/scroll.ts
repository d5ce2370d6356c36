// Which part of a sign too big for the terminal is on show.
import {clamp} from '../../core/base/numbers.js';
import {inkBox} from '../../core/dots/bitmap.js';
import type {DrawnLayout} from '../../core/layout/layout.js';
import type {View} from '../../ui/dots/cells.js';
import {scanColumn} from '../../ui/dots/flip.js';
import {pageAround, scrollTo, type Viewport} from '../../ui/dots/viewport.js';
import {lineOfSpacing, shownOf} from '../model/current-sign.js';
import {showingOf} from '../model/showing.js';
import {markerOf, modeOfSigns, type State} from '../model/state.js';
import {geometryOf} from './geometry.js';

/** The middle of a list's caption, or its start. */
function followedInList({dots}: DrawnLayout, viewport: Viewport): number {
	const {left = 0, columns = 0} = inkBox([dots]) ?? {};
	return left - Math.max(0, (viewport.columns - columns) >> 1);
}

/** Follows the work: the scan, or else the cursor or the picked letter, with its caption if that fits. */
function followedLeft(state: State, viewport: Viewport): number {
	const marker = markerOf(state);
	if (marker) return pageAround(marker.column, viewport);

	const {subject, layout: newest, race, refusedText} = showingOf(state);
	const isWatchingList = subject === 'list' && modeOfSigns(state) !== 'adjust';
	const spare = state.document.sign.columns - viewport.columns;
	// A sign only a little too wide for a list holds still, rather than jump to and fro.
	if (isWatchingList && spare < 0.3 * viewport.columns) return spare >> 1;
	if (race && race.frame < race.flips[0].frames)
		return pageAround(scanColumn(race.flips[0], race.frame), viewport);
	if (refusedText !== undefined) return 0;
	if (isWatchingList) return followedInList(newest, viewport);

	const layout = newest.spacings.length > 0 ? newest : shownOf(state);
	const wanted =
		state.mode.name === 'adjust' ? state.mode.picked : state.document.prompt.cursor - 1;
	const index = clamp(wanted, 0, layout.spacings.length - 1);
	const line = lineOfSpacing(layout, index);
	if (!line) return spare >> 1;

	const {starts, glyphs, first} = line;
	const left = pageAround(starts[index - first]!, viewport);
	const leastLeft = starts.at(-1)! + glyphs.at(-1)!.columns - viewport.columns;
	return leastLeft <= starts[0]! ? clamp(left, leastLeft, starts[0]!) : left;
}

export function viewOf(state: State): View {
	const {viewport} = geometryOf(state);
	const {top, left = followedLeft(state, viewport)} = state.scroll;
	const {row} = markerOf(state) ?? {};
	return scrollTo(
		viewport,
		state.document.sign,
		row === undefined ? top : clamp(top, row - viewport.rows + 1, row),
		left,
	);
}
