import {Box} from 'ink';
import type {ReactElement} from 'react';
import {boxWidth} from '../../display/viewport.js';
import {isUnfinished} from '../../interaction/playback.js';
import {geometryOf} from '../../simulator/geometry.js';
import {changeInFocus, curveOf, proposalOf, validProposal} from '../../simulator/proposal.js';
import type {State} from '../../simulator/state.js';
import {viewOf} from '../../simulator/view.js';
import {Ruler, type Marks} from '../components/ruler.js';
import {SignBox} from '../components/sign-box.js';
import type {ViewProps} from '../program.js';
import {Curve} from './curve.js';
import {nextPane, nowPane} from './panes.js';

export function marksOf(state: State): Marks {
	if (!validProposal(state)) return {};
	return state.mode === 'adjust' ? state.adjustment : {pinned: state.adjustment.pinned};
}

/** The signs, with the ruler and the curve that line up with their columns. */
export function Stage({state, live}: ViewProps<State>): ReactElement {
	const {width, hasBothPanes, hasRuler, curveLines} = geometryOf(state);
	const view = viewOf(state);
	const indent = (width - boxWidth(view)) >> 1;
	const [change, proposal] = [changeInFocus(state), validProposal(state)];
	const [now, next] = [nowPane(state, live, view), nextPane(state, view)];
	const showsNext =
		proposalOf(state) !== undefined && !isUnfinished(state.playback) && !state.marker;

	return (
		<Box flexDirection="column" paddingLeft={indent}>
			<SignBox
				panes={hasBothPanes ? [now, next] : [showsNext ? next : now]}
				view={view}
				sign={state.rules}
			/>
			{hasRuler && (
				<Ruler
					glyphs={change?.glyphs ?? []}
					spacings={change?.to.spacings ?? []}
					view={view}
					marks={marksOf(state)}
				/>
			)}
			{proposal?.glyphs.length && curveLines > 0 ? (
				<Curve
					curve={curveOf(state.rules, proposal, state.adjustment.pinned)}
					hasPins={[...state.adjustment.pinned].some((index) => index > 0)}
					margin={proposal.to.spacings[0]!}
					view={view}
					width={width - indent}
					height={curveLines}
				/>
			) : (
				<Box height={curveLines} />
			)}
		</Box>
	);
}
