import process from 'node:process';
import {Fragment, type ReactElement} from 'react';
import {baselineNames} from '../../core/baselines.js';
import {formatEnergy} from '../../core/energy.js';
import {counted} from '../../core/text.js';
import type {State} from '../../simulator/state.js';
import {Saving} from '../components/figures.js';
import {Separator, Styled} from '../components/styled.js';
import {print} from '../print.js';
import {runProgram} from '../run.js';
import {simulatorProgram} from './simulator.js';

function Summary({state: {present, flipEnergy}}: {readonly state: State}): ReactElement {
	const {changes, flips, baselines} = present.account;
	if (changes === 0) return <Styled>No changes made.</Styled>;
	return (
		<>
			<Styled>
				{counted(changes, 'change')}: <Styled as="accent">{counted(flips, 'flip')}</Styled>, about{' '}
				{formatEnergy(flips, flipEnergy)}
			</Styled>
			<Styled wrap="wrap">
				{baselineNames.map((name, index) => (
					<Fragment key={name}>
						{index > 0 && <Separator />}
						<Saving flips={flips} baseline={baselines[name]} name={name} />
					</Fragment>
				))}
			</Styled>
		</>
	);
}

/** Runs the simulator, and leaves its totals in the scrollback with a command that reopens it. */
export async function simulate(initial: State, reopen: (state: State) => string): Promise<void> {
	const state = await runProgram(simulatorProgram, initial);
	print(
		<>
			<Summary state={state} />
			<Styled as="faint">To reopen this sign:</Styled>
		</>,
	);
	// Left to the terminal to wrap, so that it can be copied as one line.
	process.stdout.write(`  ${reopen(state)}\n`);
}
