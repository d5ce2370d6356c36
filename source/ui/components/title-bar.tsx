import {Box} from 'ink';
import type {ReactElement, ReactNode} from 'react';
import {grouped} from '../../core/base/text.js';
import type {Rules} from '../../core/layout/layout.js';
import type {ProgramState} from '../../interaction/program.js';
import {Styled} from './styled.js';

interface Props {
	readonly fontLabel: string;
	readonly rules: Rules;
	readonly width: number;
	readonly link?: ProgramState['link'];
	/** Stands at the right. */
	readonly children: ReactNode;
}

const widthForNames = 68;

export function TitleBar({
	fontLabel,
	rules: {columns, font, minGap, maxGap, wordGap},
	width,
	link,
	children,
}: Props): ReactElement {
	const hasNames = width >= widthForNames;
	const name = link ? (
		<Styled as={link === 'lost' ? 'flagged' : 'good'}>
			{link === 'lost' ? 'link lost, retrying' : '● connected'}
		</Styled>
	) : (
		hasNames && <Styled as="accent">caption</Styled>
	);
	return (
		<Box justifyContent="space-between" columnGap={1}>
			<Box>
				{name && (
					<Box flexShrink={0} marginRight={2}>
						{name}
					</Box>
				)}
				{hasNames && <Styled>{fontLabel} font</Styled>}
				<Box flexShrink={Number(!hasNames)}>
					<Styled>
						{hasNames && ' · '}
						{grouped(columns)} × {font.height} dots · gaps {minGap}–{maxGap}
						{wordGap !== undefined && `, word ${wordGap}`}
					</Styled>
				</Box>
			</Box>
			<Box flexShrink={0}>{children}</Box>
		</Box>
	);
}
