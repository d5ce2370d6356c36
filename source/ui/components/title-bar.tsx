import {Box} from 'ink';
import type {ReactElement, ReactNode} from 'react';
import {grouped} from '../../core/base/text.js';
import type {SignSetup} from '../../core/typesetting/lettering.js';
import {fontLabel} from '../../display/font-label.js';
import type {ProgramState} from '../../interaction/program.js';
import {Styled} from './styled.js';

interface Props extends SignSetup {
	readonly width: number;
	readonly link?: ProgramState['link'];
	/** Stands at the right. */
	readonly children: ReactNode;
}

const widthForNames = 68;

export function TitleBar({
	sign: {columns, rows},
	lettering: {fonts, minGap, maxGap, wordGap},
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
				{hasNames && <Styled>{fontLabel(fonts)} font</Styled>}
				<Box flexShrink={Number(!hasNames)}>
					<Styled>
						{hasNames && ' · '}
						{grouped(columns)} × {rows} dots · gaps {minGap}–{maxGap}
						{wordGap !== undefined && `, word ${wordGap}`}
					</Styled>
				</Box>
			</Box>
			<Box flexShrink={0}>{children}</Box>
		</Box>
	);
}
