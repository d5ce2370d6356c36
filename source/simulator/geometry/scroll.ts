// Which part of a sign too big for the terminal is on show.
import {InputError} from '../../core/base/errors.js';
import {clamp} from '../../core/base/numbers.js';
import {inkBox} from '../../core/dots/bitmap.js';
import type {View} from '../../ui/dots/cells.js';
import {scanColumn} from '../../ui/dots/flip.js';
import {pageAround, scrollTo, type Viewport} from '../../ui/dots/viewport.js';
import {frameOf, isUnfinished} from '../../ui/program/playback.js';
import {lastFlips, lineOfSpacing, shownOf} from '../model/current-sign.js';
import {listChangeOf, listFrame, listLayoutOf, showsList} from '../model/list-change.js';
import {proposalOf} from '../model/next-change.js';
import {markerOf, type State} from '../model/state.js';
import {geometryOf} from './geometry.js';

/** The scan, and then the start of the caption. A sign only a little too wide holds still, rather than jump to and fro. */
function followedInList(state: State, viewport: Viewport): number {
	const spare = state.document.sign.columns - viewport.columns;
	if (spare < 0.3 * viewport.columns) return spare >> 1;
	const change = listChangeOf(state);
	const frame = change && listFrame(state, change);
	if (change && frame! < change.flips[0].frames)
		return pageAround(scanColumn(change.flips[0], frame!), viewport);
	const {left = 0, columns = 0} = inkBox([listLayoutOf(state).dots]) ?? {};
	return left - Math.max(0, (viewport.columns - columns) >> 1);
}

/** Follows the work: the scan, or else the cursor or the picked letter, with its caption if that fits. */
function followedLeft(state: State, viewport: Viewport): number {
	const marker = markerOf(state);
	if (marker) return pageAround(marker.column, viewport);

	if (showsList(state)) return followedInList(state, viewport);

	const played = lastFlips(state);
	if (played && isUnfinished(state.playback)) {
		return pageAround(scanColumn(played[0], frameOf(state.playback)), viewport);
	}

	const proposal = proposalOf(state);
	if (proposal instanceof InputError) return 0;

	const layout = proposal?.to.spacings.length ? proposal.to : shownOf(state);
	const wanted =
		state.mode.name === 'adjust' ? state.mode.picked : state.document.prompt.cursor - 1;
	const index = clamp(wanted, 0, layout.spacings.length - 1);
	const line = lineOfSpacing(layout, index);
	if (!line) return (state.document.sign.columns - viewport.columns) >> 1;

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
