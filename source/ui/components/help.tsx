import {Box} from 'ink';
import type {ReactElement} from 'react';
import {span} from '../../display/line.js';
import {styles} from '../../display/palette.js';
import {helpPages} from '../../simulator/help.js';
import {usableWidth, type KeyGroup, type ProgramState} from '../../simulator/program.js';
import {Lines} from './lines.js';

interface Props<State> {
	readonly groups: readonly KeyGroup<State>[];
	readonly state: State;
}

export function Help<State extends ProgramState>({
	groups,
	state: {terminal, helpPage = 0},
}: Props<State>): ReactElement {
	const pages = helpPages(groups, terminal);
	const page = Math.min(helpPage, pages.length - 1);
	const wayOut =
		page < pages.length - 1 ? 'any key for more, Esc to go back' : 'any key to go back';
	const heading = [
		span('Keys', styles.strong),
		span(`${pages.length > 1 ? ` ${page + 1}/${pages.length}` : ''} · ${wayOut}`, styles.faint),
	];
	return (
		<Box paddingLeft={1}>
			<Lines lines={[heading, [], ...pages[page]!]} width={usableWidth(terminal)} />
		</Box>
	);
}
