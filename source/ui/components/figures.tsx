import type {ReactElement} from 'react';
import {counted} from '../../core/base/text.js';
import type {FlipCount} from '../../core/dots/flips.js';
import {bestFixed, type Baselines} from '../../core/savings/baselines.js';
import {baselineLabel, describeSaving, describeTurns} from '../figures.js';
import type {Tone} from '../palette.js';
import {Styled} from './styled.js';

interface Compared {
	readonly flips: number;
	readonly baseline: number;
}

export function savingTone(flips: number, baseline: number): Tone {
	return flips < baseline ? 'good' : flips > baseline ? 'bad' : 'faint';
}

/** "47% fewer than centred" */
export function Saving({flips, baseline, name}: Compared & {readonly name?: string}): ReactElement {
	return <Styled as={savingTone(flips, baseline)}>{describeSaving(flips, baseline, name)}</Styled>;
}

/** The saving against the best fixed alignment. */
export function Headline({
	flips,
	baselines,
}: {
	readonly flips: number;
	readonly baselines: Baselines;
}): ReactElement {
	const rival = bestFixed(baselines);
	return <Saving flips={flips} baseline={rival.flips} name={baselineLabel(rival.alignment)} />;
}

export function WrongDots({count}: {readonly count: number}): ReactElement {
	return (
		<Styled as={count > 0 ? 'bad' : 'good'}>
			{count > 0 ? counted(count, 'wrong dot') : 'no wrong dots'}
		</Styled>
	);
}

export function Count({count}: {readonly count: FlipCount}): ReactElement {
	return (
		<Styled>
			<Styled as="accent">{counted(count.flips, 'flip')}</Styled> {describeTurns(count)}
		</Styled>
	);
}
