import {Box} from 'ink';
import type {ReactElement} from 'react';
import {grouped} from '../../core/base/text.js';
import {Headline} from '../../ui/components/figures.js';
import {Styled} from '../../ui/components/styled.js';
import {Table} from '../../ui/components/table.js';
import {formatEnergy} from '../../ui/figures.js';
import type {PanelProps} from './energy-panel.js';

const headings = ['#', 'Latest changes', 'flips', 'energy', 'saving'];
const fields = ['right', 'cut', 'right', 'right', 'left'] as const;
/** A narrower panel leaves out the saving, so that the captions keep some room. */
const widthForSaving = 66;
const footnote = 'The totals compare signs that kept one alignment all along, so they differ.';

/** The latest changes, newest first. */
export function HistoryPanel({
	state: {past, present, flipEnergy},
	width,
	height,
}: PanelProps): ReactElement | undefined {
	const rows = [...past.slice(-height), present]
		.reverse()
		.flatMap(({change, account}) => {
			if (!change) return [];
			const {to, count, baselines} = change;
			return [
				[
					<Styled as="faint">{grouped(account.changes)}</Styled>,
					to.caption.text || '(cleared)',
					grouped(count.flips),
					<Styled as="faint">{formatEnergy(count.flips, flipEnergy)}</Styled>,
					<Headline flips={count.flips} baselines={baselines} />,
				],
			];
		})
		.slice(0, height - 3);
	if (height < 4 || rows.length === 0) return undefined;

	return (
		<Box marginTop={1} flexDirection="column">
			<Table
				fields={width < widthForSaving ? fields.slice(0, -1) : fields}
				headings={headings}
				rows={rows}
			/>
			{rows.length > 1 && <Styled as="faint">{footnote}</Styled>}
		</Box>
	);
}
