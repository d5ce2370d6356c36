import {Box} from 'ink';
import type {ReactElement} from 'react';
import {helpColumnGap, helpColumnWidth, helpPages, type HelpSection} from '../program/help.js';
import type {ProgramState} from '../program/program.js';
import {Styled} from './styled.js';
import {Table} from './table.js';

interface Props extends Pick<ProgramState, 'terminal' | 'helpPage'> {
	readonly sections: readonly HelpSection[];
}

export function Help({sections, terminal, helpPage = 0}: Props): ReactElement {
	const pages = helpPages(sections, terminal);
	const page = Math.min(helpPage, pages.length - 1);
	const wayOut =
		page < pages.length - 1 ? 'any key for more, Esc to go back' : 'any key to go back';
	return (
		<Box flexDirection="column" paddingX={1} rowGap={1}>
			<Styled>
				<Styled as="strong">Keys</Styled>
				<Styled as="faint">
					{pages.length > 1 && ` ${page + 1}/${pages.length}`} · {wayOut}
				</Styled>
			</Styled>
			<Box columnGap={helpColumnGap}>
				{pages[page]!.map((column, index) => (
					<Box key={index} flexDirection="column" width={helpColumnWidth(sections)} rowGap={1}>
						{column.map(({title, rows}) => (
							<Box key={title} flexDirection="column">
								<Styled as="accent">{title}</Styled>
								<Table
									fields={['left', 'cut']}
									gap={1}
									rows={rows.map(([label, help]) => [<Styled as="key">{label}</Styled>, help])}
								/>
							</Box>
						))}
					</Box>
				))}
			</Box>
		</Box>
	);
}
