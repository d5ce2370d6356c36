import {memoize} from '../../core/memoize.js';
import {range} from '../../core/numbers.js';
import {curveLines} from '../../display/curve.js';
import {spaces, type Line} from '../../display/line.js';
import {rulerLine, type Marks} from '../../display/ruler.js';
import {signBox} from '../../display/sign-box.js';
import {boxWidth} from '../../display/viewport.js';
import {geometryOf, signSize} from '../../simulator/geometry.js';
import {isUnfinished} from '../../simulator/playback.js';
import {changeInFocus, flipsByMargin, proposalOf, validProposal} from '../../simulator/proposal.js';
import type {State} from '../../simulator/state.js';
import {viewOf} from '../../simulator/view.js';
import {nextPane, nowPane} from './panes.js';

export function marksOf(state: State): Marks {
	if (!validProposal(state)) return {};
	return state.mode === 'adjust' ? state.adjustment : {pinned: state.adjustment.pinned};
}

/** The signs, with the ruler and the curve that line up with their columns. */
export const stageLines = memoize((state: State): Line[] => {
	const {width, hasBothPanes, hasRuler, curveLines: curveHeight} = geometryOf(state);
	const view = viewOf(state);
	const indent = (width - boxWidth(view)) >> 1;

	const showsNext = proposalOf(state) !== undefined && !isUnfinished(state.playback);
	const panes = hasBothPanes ? [nowPane, nextPane] : [showsNext ? nextPane : nowPane];
	const box = signBox(
		panes.map((pane) => pane(state, view.size)),
		view,
		signSize(state.rules),
		state.hasColour,
	);

	const change = changeInFocus(state);
	const ruler = change ? rulerLine(change.glyphs, change.to.spacings, view, marksOf(state)) : [];

	const proposal = validProposal(state);
	const curve =
		proposal?.glyphs.length && curveHeight > 0
			? curveLines(
					flipsByMargin(state.rules, proposal, state.adjustment.pinned),
					proposal.to.spacings[0]!,
					view,
					width - indent,
					curveHeight,
				)
			: range(curveHeight).map(() => []);

	return [...box, ...(hasRuler ? [ruler] : []), ...curve].map((line) => [spaces(indent), ...line]);
});
