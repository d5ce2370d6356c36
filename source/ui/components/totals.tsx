import type {ReactElement} from 'react';
import {counted} from '../../core/base/text.js';
import type {Account} from '../../core/savings/account.js';
import {formatEnergy} from '../energy.js';
import {Headline} from './figures.js';
import {Styled} from './styled.js';

export function Totals({
	account,
	flipEnergy,
	note,
}: {
	readonly account: Account;
	readonly note?: string;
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
				<Headline flips={flips} baselines={baselines} />, the best fixed alignment{' '}
			</Styled>
			{note !== undefined && (
				<Styled as="faint" wrap="wrap">
					{note}
				</Styled>
			)}
		</>
	);
}
