import {Box} from 'ink';
import type {ReactElement} from 'react';
import type {ListWindow} from '../list-window.js';
import {useTarget} from '../program/mouse.js';
import {Styled} from './styled.js';
import {Table, type TableProps} from './table.js';

interface Props extends Pick<TableProps, 'fields' | 'rows' | 'headings' | 'gap'> {
	readonly view: ListWindow;
	/** The name under which the mouse points at its rows. */
	readonly target?: string;
}

/** A pointer if the item is picked, or an arrow if more items lie beyond it. */
function markOf(index: number, {shown, count, picked}: ListWindow): string {
	if (index === picked) return '›';
	if (index === shown[0] && index > 0) return '↑';
	return index === shown.at(-1) && index < count - 1 ? '↓' : ' ';
}

/** A table with one picked row. It has a row for each item on show, which the mouse can click or scroll. */
export function PickList({view, target = 'list', ...table}: Props): ReactElement {
	const {shown, picked} = view;
	const headingLines = table.headings ? 1 : 0;
	const box = useTarget(({top}) => {
		const row = shown[top - headingLines];
		return row === undefined ? undefined : {target, row, column: 0, firstShown: shown[0]};
	});
	return (
		<Box ref={box} flexShrink={0} alignItems="flex-start">
			<Box flexDirection="column" width={2} flexShrink={0} paddingTop={headingLines}>
				{shown.map((index) => (
					<Styled key={index} as={index === picked ? 'accent' : 'faint'}>
						{markOf(index, view)}
					</Styled>
				))}
			</Box>
			<Table {...table} />
		</Box>
	);
}
