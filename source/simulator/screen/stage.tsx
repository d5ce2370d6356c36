import {Box} from 'ink';
import type {ReactElement} from 'react';
import {Ruler, type Marks} from '../../ui/components/ruler.js';
import {SignBox} from '../../ui/components/sign-box.js';
import {boxWidth} from '../../ui/dots/viewport.js';
import {isUnfinished} from '../../ui/program/playback.js';
import type {ViewProps} from '../../ui/program/shell.js';
import {Curve} from '../adjust/curve.js';
import {geometryOf, paneGap} from '../geometry.js';
import {curveOf} from '../pins.js';
import {proposalOf, validProposal} from '../proposal.js';
import {lineOfSpacing} from '../shown.js';
import {markerOf, tabOf, type State} from '../state.js';
import {viewOf} from '../view.js';
import {nextPane, nowPane} from './panes.js';

export function marksOf(state: State): Marks {
	if (!validProposal(state)) return {};
	return tabOf(state) === 'adjust' ? state.adjustment : {pinned: state.adjustment.pinned};
}

/** The signs, and in Adjust the ruler and the curve, which line up with the columns of the preview. */
export function Stage({state, live}: ViewProps<State>): ReactElement {
	const {width, panes, curveLines} = geometryOf(state);
	const {sign, adjustment} = state;
	const view = viewOf(state);
	const beside = panes === 'side by side' ? boxWidth(view) + paneGap : 0;
	const indent = (width - boxWidth(view) - beside) >> 1;
	const proposal = validProposal(state);
	const now = nowPane(state, live, view);
	const next = nextPane(state, view);
	const line = proposal && lineOfSpacing(proposal.to, adjustment.selected);
	const showsNext =
		beside > 0 ||
		(proposalOf(state) !== undefined && !isUnfinished(state.playback) && !markerOf(state));

	return (
		<Box paddingLeft={indent}>
			{beside > 0 && (
				<Box width={beside} flexShrink={0}>
					<SignBox panes={[now]} view={view} sign={sign} />
				</Box>
			)}
			<Box flexDirection="column" flexGrow={1}>
				<SignBox
					panes={panes === 'stacked' ? [now, next] : [showsNext ? next : now]}
					view={view}
					sign={sign}
				/>
				{curveLines > 0 && <Ruler lines={line ? [line] : []} view={view} marks={marksOf(state)} />}
				{line && curveLines > 0 ? (
					<Curve
						curve={curveOf(sign, proposal, adjustment)}
						hasPins={[...adjustment.pinned].some((index) => index !== line.first)}
						margin={line.spacings[0]!}
						view={{...view, left: view.left - line.box.left}}
						width={width - indent - beside}
						height={curveLines}
					/>
				) : (
					<Box height={curveLines} />
				)}
			</Box>
		</Box>
	);
}
