import {Box} from 'ink';
import type {ReactElement} from 'react';
import {helpColumnGap, helpColumnWidth, helpPages, type HelpSection} from '../modes/help.js';
import type {Size} from '../../core/dots/bitmap.js';
import {Styled} from '../../ui/components/styled.js';
import {Table} from '../../ui/components/table.js';

interface Props {
	readonly terminal: Size;
	readonly helpPage: number;
	readonly sections: readonly HelpSection[];
}

export function HelpScreen({sections, terminal, helpPage}: Props): ReactElement {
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
