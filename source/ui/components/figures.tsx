import type {ReactElement} from 'react';
import {compareFlips, describeSaving} from '../../core/energy.js';
import {describeTurns, type FlipCount} from '../../core/flips.js';
import {counted} from '../../core/text.js';
import type {Tone} from '../../display/palette.js';
import {Styled} from './styled.js';

interface Compared {
	readonly flips: number;
	readonly baseline: number;
}

export function savingTone(flips: number, baseline: number): Tone {
	return flips < baseline ? 'good' : flips > baseline ? 'bad' : 'faint';
}

/** "47% fewer than centred" */
export function Saving({flips, baseline, name}: Compared & {readonly name: string}): ReactElement {
	return <Styled as={savingTone(flips, baseline)}>{describeSaving(flips, baseline, name)}</Styled>;
}

export function Saved({flips, baseline}: Compared): ReactElement {
	const {outcome, amount} = compareFlips(flips, baseline);
	const text = {fewer: `saved ${amount}`, more: `lost ${amount}`, same: 'no saving'}[outcome];
	return <Styled as={savingTone(flips, baseline)}>{text}</Styled>;
}

export function Count({count}: {readonly count: FlipCount}): ReactElement {
	return (
		<Styled>
			<Styled as="accent">{counted(count.flips, 'flip')}</Styled> {describeTurns(count)}
		</Styled>
	);
}
