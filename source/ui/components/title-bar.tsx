import {Box} from 'ink';
import type {ReactElement, ReactNode} from 'react';
import {grouped} from '../../core/base/text.js';
import {alignmentOf, keptLabel} from '../../core/typesetting/alignment.js';
import type {Caption} from '../../core/typesetting/caption.js';
import {evenGaps, type SignSetup, type SpacingRules} from '../../core/typesetting/lettering.js';
import {fontLabel} from '../figures.js';
import type {Piece} from '../pieces.js';
import type {LinkStatus} from '../program/program.js';
import {Styled} from './styled.js';

interface Props extends SignSetup {
	/** The caption whose fonts to name. Without one, all the lettering's fonts are named. */
	readonly caption?: Caption;
	readonly width: number;
	readonly link?: LinkStatus;
	/** Stands at the right. */
	readonly children: ReactNode;
}

const linkLabels: Record<LinkStatus, Piece> = {
	untried: ['nothing sent yet', 'faint'],
	unconfirmed: ['● sending by UDP', 'plain'],
	connected: ['● connected', 'good'],
	lost: ['link lost, retrying', 'flagged'],
};

const widthForNames = 68;
/** The program's name, a separator, and the tabs of the modes. */
const besideFacts = 35;

function describeRules(rules: SpacingRules): string {
	const {minGap, maxGap, wordGap, elastic} = rules;
	const isEven = minGap === 1 && maxGap === 1 && wordGap === evenGaps(1).wordGap;
	const words = [
		isEven ? 'even letters' : `gaps ${minGap}–${maxGap}`,
		wordGap !== undefined && !isEven && `word gap ${wordGap}`,
		elastic && 'elastic',
		alignmentOf(rules) && keptLabel(alignmentOf(rules)),
	];
	return words.filter(Boolean).join(', ');
}

export function TitleBar({
	sign: {columns, rows},
	lettering,
	caption,
	width,
	link,
	children,
}: Props): ReactElement {
	const {fonts, lines} = lettering;
	const hasNames = width >= widthForNames;
	const used = [...new Set(caption?.lines.map(({fontName}) => fontName))].map((name) => ({name}));
	const font = `${fontLabel(used.length > 0 ? used : fonts)} font`;
	const facts = `${grouped(columns)} × ${rows} ${lines > 1 ? `· ${lines} lines` : 'dots'} · ${describeRules(lettering)}`;
	const hasRoomForName = hasNames && font.length + facts.length + besideFacts <= width;
	const name = link ? (
		<Styled as={linkLabels[link][1]}>{linkLabels[link][0]}</Styled>
	) : (
		hasRoomForName && <Styled as="accent">caption</Styled>
	);
	return (
		<Box justifyContent="space-between" columnGap={1}>
			<Box>
				{name && (
					<Box flexShrink={0} marginRight={2}>
						{name}
					</Box>
				)}
				{hasNames && <Styled>{font}</Styled>}
				<Box flexShrink={Number(!hasNames)}>
					<Styled>
						{hasNames && ' · '}
						{facts}
					</Styled>
				</Box>
			</Box>
			<Box flexShrink={0}>{children}</Box>
		</Box>
	);
}
