import {Box} from 'ink';
import type {ReactElement} from 'react';
import {lineOfSpacing} from '../../core/layout/layout.js';
import {boxWidth} from '../../display/viewport.js';
import {isUnfinished} from '../../interaction/playback.js';
import {geometryOf} from '../../simulator/geometry.js';
import {curveOf} from '../../simulator/pins.js';
import {changeInFocus, proposalOf, validProposal} from '../../simulator/proposal.js';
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
	const {selected, pinned} = state.adjustment;
	const line = change && lineOfSpacing(change.to, selected);
	const showsNext =
		proposalOf(state) !== undefined && !isUnfinished(state.playback) && !state.marker;

	return (
		<Box flexDirection="column" paddingLeft={indent}>
			<SignBox
				panes={hasBothPanes ? [now, next] : [showsNext ? next : now]}
				view={view}
				sign={state.sign}
			/>
			{hasRuler &&
				(line ? <Ruler line={line} view={view} marks={marksOf(state)} /> : <Box height={1} />)}
			{proposal && line && curveLines > 0 ? (
				<Curve
					curve={curveOf(state.sign, proposal, state.adjustment)}
					hasPins={[...pinned].some((index) => index !== line.first)}
					margin={line.spacings[0]!}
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
