import {Box} from 'ink';
import type {ReactElement} from 'react';
import {grouped, printable} from '../../core/base/text.js';
import {alignmentOf, keptLabel} from '../../core/typesetting/alignment.js';
import type {Caption} from '../../core/typesetting/caption.js';
import {evenGaps, type SignSetup, type SpacingRules} from '../../core/typesetting/lettering.js';
import {fontLabel, withoutFolders} from '../figures.js';
import {firstThatFits, widthOf, type Piece, type Pieces} from '../pieces.js';
import type {LinkStatus} from '../program/program.js';
import {Paragraph, Runs, Styled} from './styled.js';

interface Props extends SignSetup {
	/** The caption whose fonts to name. Without one, all the lettering's fonts are named. */
	readonly caption?: Caption;
	readonly width: number;
	readonly link?: LinkStatus;
	/** The file of the list that is open. */
	readonly listPath?: string;
	/** These stand at the right. */
	readonly tabs: Pieces;
}

const linkLabels: Record<LinkStatus, Piece> = {
	untried: ['nothing sent yet', 'faint'],
	unconfirmed: ['● sending by UDP', 'plain'],
	connected: ['● connected', 'good'],
	lost: ['link lost, retrying', 'flagged'],
};

const nameGap = '  ';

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

/** As many of the facts as fit. The size and the rules always show, if need be cut short. */
function titleOf({
	sign: {columns, rows},
	lettering,
	caption,
	width,
	link,
	listPath,
	tabs,
}: Props): Pieces {
	const {fonts, lines} = lettering;
	const used = [...new Set(caption?.lines.map(({fontName}) => fontName))].map((name) => ({name}));
	const font = fontLabel(used.length > 0 ? used : fonts);
	const list = listPath === undefined ? [] : [withoutFolders(listPath)];
	const size = `${grouped(columns)} × ${rows} ${lines > 1 ? `· ${lines} lines` : 'dots'}`;
	const rules = describeRules(lettering);

	const status: Pieces = link ? [linkLabels[link], [nameGap, 'plain']] : [];
	const named: Pieces = link ? status : [[`caption${nameGap}`, 'accent']];
	const factsAfter = (...names: string[]): Piece => [
		printable([...names, size, rules].join(' · ')),
		'plain',
	];
	return firstThatFits(
		[
			[...named, factsAfter(...list, `${font} font`)],
			[...status, factsAfter(...list, `${font} font`)],
			[...status, factsAfter(...list, font)],
			[...status, factsAfter(`${font} font`)],
			[...status, factsAfter(font)],
			[...status, factsAfter()],
		],
		width - widthOf(tabs) - 1,
	);
}

export function TitleBar(props: Props): ReactElement {
	return (
		<Box justifyContent="space-between" columnGap={1} flexShrink={0}>
			<Styled>
				<Runs pieces={titleOf(props)} />
			</Styled>
			<Paragraph lines={[props.tabs]} />
		</Box>
	);
}
