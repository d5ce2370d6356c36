import {Box} from 'ink';
import type {ReactElement} from 'react';
import {formatEnergy} from '../../core/energy.js';
import {grouped} from '../../core/text.js';
import {Saved} from '../components/figures.js';
import {Styled} from '../components/styled.js';
import {Table} from '../components/table.js';
import type {PanelProps} from './energy-panel.js';

const headings = ['#', 'Latest changes', 'flips', 'energy', 'against centred'];

/** The latest changes, newest first. */
export function HistoryPanel({
	state: {past, present, flipEnergy},
	height,
}: Omit<PanelProps, 'width'>): ReactElement | undefined {
	const rows = [...past.slice(-height), present]
		.reverse()
		.flatMap(({change, account}) => {
			if (!change) return [];
			const {to, count, baselines} = change;
			return [
				[
					<Styled as="faint">{grouped(account.changes)}</Styled>,
					to.text || '(cleared)',
					grouped(count.flips),
					<Styled as="faint">{formatEnergy(count.flips, flipEnergy)}</Styled>,
					<Saved flips={count.flips} baseline={baselines.centred} />,
				],
			];
		})
		.slice(0, height - 2);
	if (height < 4 || rows.length === 0) return undefined;

	return (
		<Box marginTop={1}>
			<Table fields={['right', 'cut', 'right', 'right', 'left']} headings={headings} rows={rows} />
		</Box>
	);
}
