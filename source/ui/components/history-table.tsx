import type {ReactElement} from 'react';
import {grouped, withWrittenBreaks} from '../../core/base/text.js';
import type {Ordinary} from '../../core/savings/ordinary.js';
import {formatEnergy} from '../energy.js';
import {Headline} from './figures.js';
import {Styled} from './styled.js';
import {Table} from './table.js';

export interface PastChange {
	/** Counted from 1. */
	readonly number: number;
	readonly text: string;
	readonly flips: number;
	/** With this, the table also gives the saving. */
	readonly ordinary?: Ordinary;
}

interface Props {
	/** The newest first. */
	readonly changes: readonly PastChange[];
	readonly flipEnergy: number;
}

export function HistoryTable({changes, flipEnergy}: Props): ReactElement {
	const hasSavings = changes.some(({ordinary}) => ordinary);
	const rows = changes.map(({number, text, flips, ordinary}) => [
		<Styled as="faint">{grouped(number)}</Styled>,
		withWrittenBreaks(text) || '(cleared)',
		grouped(flips),
		<Styled as="faint">{formatEnergy(flips, flipEnergy)}</Styled>,
		ordinary && <Headline flips={flips} ordinary={ordinary} />,
	]);
	return (
		<Table
			fields={['right', 'cut', 'right', 'right', 'left']}
			headings={['#', 'Latest changes', 'flips', 'energy', hasSavings ? 'saving' : '']}
			rows={rows}
		/>
	);
}
