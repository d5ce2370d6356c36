import type {ReactElement} from 'react';
import {counted} from '../../core/base/text.js';
import type {Account} from '../../core/savings/account.js';
import {formatEnergy} from '../../display/figures.js';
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
