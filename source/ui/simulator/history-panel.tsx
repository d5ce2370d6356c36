import type {ReactElement} from 'react';
import {formatEnergy} from '../../core/energy.js';
import {grouped} from '../../core/text.js';
import {savingCell} from '../../display/bars.js';
import {clip, span, table} from '../../display/line.js';
import {styles} from '../../display/palette.js';
import {Lines} from '../components/lines.js';
import type {PanelProps} from './energy-panel.js';

const headings = ['#', 'Latest changes', 'flips', 'energy', 'against centred'];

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
					[span(grouped(account.changes), styles.faint)],
					clip([span(to.text || '(cleared)')], Math.max(14, width - 46)),
					[span(grouped(count.flips))],
					[span(formatEnergy(count.flips, flipEnergy), styles.faint)],
					savingCell(count.flips, baselines.centred),
				],
			];
		})
		.slice(0, height - 2);
	if (height < 4 || rows.length === 0) return undefined;

	return (
		<Lines
			lines={[[], ...table([headings.map((text) => [span(text, styles.faint)]), ...rows], 'rlrrl')]}
			width={width}
		/>
	);
}
