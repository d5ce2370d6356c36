import {Box} from 'ink';
import type {ReactElement} from 'react';
import {counted} from '../../core/base/text.js';
import {barGap, type ComparisonBars, type ComparisonFigures} from '../comparison.js';
import {Bar} from './bars.js';
import {Paragraph, Styled} from './styled.js';

function BarPair({
	names,
	flips,
	most,
	barWidth,
	countWidth,
	verdict,
}: ComparisonBars): ReactElement {
	return (
		<>
			{flips.map((count, index) => {
				const isOurs = index === 0;
				const tone = isOurs ? 'strong' : 'plain';
				return (
					<Box key={index} height={1} flexShrink={0}>
						<Box width={names[1].length + barGap} flexShrink={0}>
							<Styled as={tone}>{names[index]}</Styled>
						</Box>
						<Box width={barWidth + countWidth} flexShrink={0} justifyContent="space-between">
							<Bar share={count / most} room={barWidth} isOurs={isOurs} />
							<Styled as={tone}>{counted(count, 'flip')}</Styled>
						</Box>
						{isOurs && (
							<Box marginLeft={barGap}>
								<Styled as={verdict[1]}>{verdict[0]}</Styled>
							</Box>
						)}
					</Box>
				);
			})}
		</>
	);
}

/** Our sign against the ordinary one. */
export function ComparisonPanel({bars, lines}: ComparisonFigures): ReactElement {
	return (
		<>
			{bars && <BarPair {...bars} />}
			<Paragraph lines={lines} />
		</>
	);
}
