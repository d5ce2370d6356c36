import {Box, type BoxProps} from 'ink';
import {Fragment, isValidElement, type ReactElement, type ReactNode} from 'react';
import {Styled} from './styled.js';

/** One of the usual styles, or a fixed width. */
export type FieldStyle = keyof typeof fieldStyles | Pick<BoxProps, 'width' | 'alignItems'>;

export interface TableProps {
	readonly fields: readonly FieldStyle[];
	readonly headings?: readonly string[];
	/** A cell is one line of text, or an element. */
	readonly rows: readonly (readonly ReactNode[])[];
	readonly gap?: number;
}

const fieldStyles = {
	left: {flexShrink: 0},
	right: {flexShrink: 0, alignItems: 'flex-end'},
	/** Gives way when the table is too wide. */
	cut: {flexShrink: 1},
	/** Takes the room that is left. */
	fill: {flexGrow: 1, flexBasis: 0},
} satisfies Record<string, BoxProps>;

function boxPropsOf(style: FieldStyle): BoxProps {
	return typeof style === 'string' ? fieldStyles[style] : {...style, flexShrink: 0};
}

export function Table({fields, headings, rows, gap = 2}: TableProps): ReactElement {
	return (
		<Box columnGap={gap}>
			{fields.map((style, field) => (
				<Box key={field} flexDirection="column" {...boxPropsOf(style)}>
					{headings && <Styled as="faint">{headings[field] || ' '}</Styled>}
					{rows.map(({[field]: cell}, row) => (
						<Fragment key={row}>
							{isValidElement(cell) ? cell : <Styled>{cell || ' '}</Styled>}
						</Fragment>
					))}
				</Box>
			))}
		</Box>
	);
}
