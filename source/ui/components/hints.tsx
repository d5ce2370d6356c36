import {Box} from 'ink';
import type {ReactElement} from 'react';
import {packed} from '../../core/base/lists.js';
import {activeBindings, type KeyGroup, type ProgramState} from '../program/program.js';
import {Styled} from './styled.js';

interface Props<State> {
	readonly groups: readonly KeyGroup<State>[];
	readonly state: State;
	readonly width: number;
	readonly height: number;
}

/** The last hints, such as help and quit, are never dropped for lack of room. */
const alwaysShown = 3;

/** The keys that matter now. */
export function Hints<State extends ProgramState>({
	groups,
	state,
	width,
	height,
}: Props<State>): ReactElement {
	const hints = activeBindings(groups, state).flatMap(({label, hint}) => {
		const words = hint?.(state);
		return words ? [{label, words}] : [];
	});

	const separator = state.hasColour ? '  ' : ' · ';
	const arrange = (): (typeof hints)[] =>
		packed(
			hints,
			(line) => line.map(({label, words}) => `${label} ${words}`).join(separator).length <= width,
		);
	while (arrange().length > height && hints.length > alwaysShown) hints.splice(-alwaysShown - 1, 1);
	return (
		<Box flexDirection="column">
			{arrange().map((line, row) => (
				<Box key={row}>
					{line.map(({label, words}, index) => (
						<Styled key={label}>
							{index > 0 && separator}
							<Styled as="key">{label}</Styled> <Styled as="faint">{words}</Styled>
						</Styled>
					))}
				</Box>
			))}
		</Box>
	);
}
