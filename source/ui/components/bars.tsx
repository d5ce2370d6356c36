import {Box} from 'ink';
import type {ReactElement} from 'react';
import {largest} from '../../core/base/numbers.js';
import {grouped} from '../../core/base/text.js';
import {formatEnergy} from '../energy.js';
import type {Tally} from '../figures.js';
import {styles} from '../palette.js';
import {colourName, Styled} from './styled.js';
import {Table} from './table.js';

/** Not the full block, which would fuse with the bar above. */
const barStyle = {
	top: '▆',
	bottom: '',
	left: '',
	right: '',
	topLeft: '',
	topRight: '',
	bottomLeft: '',
	bottomRight: '',
};

interface BarProps {
	readonly share: number;
	readonly isOurs: boolean;
	/** The columns of a full bar. By default it fills its box. */
	readonly room?: number;
}

export function Bar({share, isOurs, room}: BarProps): ReactElement {
	return (
		<Box
			width={room === undefined ? `${100 * share || 0}%` : Math.ceil(share * room) || 0}
			minWidth={share > 0 && room !== 0 ? 1 : 0}
			borderStyle={barStyle}
			borderColor={colourName(styles[isOurs ? 'accent' : 'faint'].ink)}
			{...{borderBottom: false, borderLeft: false, borderRight: false}}
		/>
	);
}

interface Props {
	readonly tally: Tally;
	/** Unset, the energy is left out. */
	readonly flipEnergy?: number;
}

/** For each entry of a tally: a bar, its flips and their energy. */
export function Bars({tally, flipEnergy}: Props): ReactElement {
	const most = largest(tally.map(([, flips]) => flips));
	const rows = tally.map(([name, flips], index) => [
		<Styled as={index === 0 ? 'strong' : 'plain'}>{name}</Styled>,
		<Bar share={flips / most} isOurs={index === 0} />,
		<Styled as={index === 0 ? 'strong' : 'plain'}>{grouped(flips).padStart(4)}</Styled>,
		flipEnergy !== undefined && (
			<Styled as="faint">{formatEnergy(flips, flipEnergy).padStart(8)}</Styled>
		),
	]);
	return <Table fields={['left', 'fill', 'right', 'right']} rows={rows} gap={1} />;
}
