import {Box} from 'ink';
import type {ReactElement} from 'react';
import {counted} from '../../core/base/text.js';
import {countLit} from '../../core/dots/bitmap.js';
import {spacingWords} from '../../core/layout/arrangement.js';
import {spacedLines, type Layout} from '../../core/layout/layout.js';
import {Count} from '../../ui/components/figures.js';
import {spacingLabel, type Marks} from '../../ui/components/ruler.js';
import {Part, Parts, Runs, Styled, type Piece} from '../../ui/components/styled.js';
import {countAt} from '../../ui/dots/flip.js';
import {describeTurns} from '../../ui/figures.js';
import {frameOf, isUnfinished} from '../../ui/program/playback.js';
import {changeInFocus} from '../proposal.js';
import {flipOf, lastChange, shownOf} from '../shown.js';
import type {State} from '../state.js';
import {marksOf} from './stage.js';
import {Verdict} from './verdict.js';

interface SpacingsProps {
	readonly layout: Layout;
	readonly marks?: Marks;
	readonly width: number;
}

/** "Spacings 19 2 2 1 1", with a slash between lines. Where they do not all fit, from a little before the selected one. */
function Spacings({layout, marks = {}, width}: SpacingsProps): ReactElement {
	const spacings = spacingWords(layout);
	const laterLines = spacedLines(layout)
		.slice(1)
		.map((line) => line.first);
	const first = Math.max(0, (marks.selected ?? 0) - Math.floor((width - 44) / 3));
	const pieces = spacings.slice(first, first + width / 2).flatMap((spacing, index): Piece[] => {
		const {text, tone} = spacingLabel(spacing, first + index, marks);
		return laterLines.includes(first + index)
			? [
					[' /', 'faint'],
					[` ${text}`, tone],
				]
			: [[` ${text}`, tone]];
	});
	return (
		<Styled>
			<Styled as="faint">Spacings{first > 0 && ' …'}</Styled>
			{spacings.length === 0 ? ' none' : <Runs pieces={pieces} />}
		</Styled>
	);
}

/** Spacings and flips. It counts along with an animation, and otherwise follows the preview. */
export function StatusBar({
	state,
	width,
	hasVerdict,
}: {
	readonly state: State;
	readonly width: number;
	readonly hasVerdict: boolean;
}): ReactElement {
	const played = isUnfinished(state.playback) ? lastChange(state) : undefined;
	const change = played ?? changeInFocus(state);
	if (!change) {
		return (
			<Box>
				<Spacings layout={shownOf(state)} width={width} />
				<Part>
					<Styled>{counted(countLit(shownOf(state).dots), 'dot')} lit</Styled>
				</Part>
			</Box>
		);
	}

	const {to, count} = change;
	const running = played ? countAt(flipOf(played), frameOf(state.playback)) : count;
	return (
		<Parts>
			<Box>
				<Spacings layout={to} marks={played ? {} : marksOf(state)} width={width} />
				<Part>
					{/* A running count takes its final width from the start, so that the rest holds still. */}
					<Box width={`${counted(count.flips, 'flip')} ${describeTurns(count)}`.length}>
						<Count count={running} />
					</Box>
				</Part>
			</Box>
			{!played && hasVerdict && (
				<Part>
					<Verdict state={state} />
				</Part>
			)}
		</Parts>
	);
}
