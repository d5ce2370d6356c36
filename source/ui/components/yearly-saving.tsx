import type {ReactElement} from 'react';
import {counted, grouped} from '../../core/base/text.js';
import type {Plan} from '../../core/planner/plan.js';
import {yearlySaving} from '../../core/savings/energy.js';
import {formatWattHours} from '../energy.js';
import {baselineLabel} from '../figures.js';
import {Saving, savingTone} from './figures.js';
import {Styled} from './styled.js';

interface Props {
	readonly plan: Plan;
	readonly dwell: number;
	readonly flipEnergy: number;
	readonly isLoop: boolean;
}

/** Two lines: what a plan saves a year against the best fixed alignment, and what it spares the busiest dot. */
export function YearlySaving({plan, dwell, flipEnergy, isLoop}: Props): ReactElement {
	const {flips, wattHours} = yearlySaving(plan, dwell, flipEnergy);
	const {
		busiestDot,
		bestFixed: {alignment},
	} = plan;
	return (
		<>
			<Styled>
				{flips < 0 ? 'Lost' : 'Saved'} a year against {baselineLabel(alignment)}:{' '}
				<Styled as={savingTone(0, flips)}>
					{counted(Math.abs(flips), 'flip')}, about {formatWattHours(Math.abs(wattHours))}
				</Styled>
			</Styled>
			<Styled>
				Busiest dot: {counted(busiestDot.planned, 'flip')} {isLoop ? 'a lap' : 'in all'},{' '}
				<Saving
					flips={busiestDot.planned}
					baseline={busiestDot.bestFixed}
					name={baselineLabel(alignment)}
				/>{' '}
				({grouped(busiestDot.bestFixed)})
			</Styled>
		</>
	);
}
