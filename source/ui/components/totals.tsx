import type {ReactElement} from 'react';
import type {Account} from '../../core/account.js';
import {formatEnergy} from '../../core/energy.js';
import {counted} from '../../core/text.js';
import {Headline} from './figures.js';
import {Styled} from './styled.js';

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
				<Headline flips={flips} baselines={baselines} />, the best fixed alignment
			</Styled>
		</>
	);
}
