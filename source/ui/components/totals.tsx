import {Fragment, type ReactElement} from 'react';
import type {Account} from '../../core/account.js';
import {baselineNames} from '../../core/baselines.js';
import {formatEnergy} from '../../core/energy.js';
import {counted} from '../../core/text.js';
import {Saving} from './figures.js';
import {Separator, Styled} from './styled.js';

export function Totals({
	account,
	flipEnergy,
}: {
	readonly account: Account;
	readonly flipEnergy: number;
}): ReactElement {
	const {changes, flips, baselines} = account;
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
