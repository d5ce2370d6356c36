import {Box} from 'ink';
import type {ReactElement, ReactNode} from 'react';
import type {Rules} from '../../core/layout.js';
import {grouped} from '../../core/text.js';
import {Styled} from './styled.js';

interface Props {
	readonly fontLabel: string;
	readonly rules: Rules;
	readonly width: number;
	/** Stands at the right. */
	readonly children: ReactNode;
}

const widthForNames = 68;

export function TitleBar({
	fontLabel,
	rules: {columns, font, minGap, maxGap},
	width,
	children,
}: Props): ReactElement {
	const hasNames = width >= widthForNames;
	return (
		<Box justifyContent="space-between" columnGap={1}>
			<Box>
				{hasNames && (
					<Styled>
						<Styled as="accent">caption</Styled>
						{`  ${fontLabel} font`}
					</Styled>
				)}
				<Box flexShrink={Number(!hasNames)}>
					<Styled>
						{hasNames && ' · '}
						{grouped(columns)} × {font.height} dots · gaps {minGap}–{maxGap}
					</Styled>
				</Box>
			</Box>
			<Box flexShrink={0}>{children}</Box>
		</Box>
	);
}
