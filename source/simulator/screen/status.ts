// The status bar: "Spacings 19 2 2 1 1 · 61 flips (27 on, 34 off)".
import {counted} from '../../core/base/text.js';
import {countFlips, countLit, type FlipCount} from '../../core/dots/bitmap.js';
import {spacingWords} from '../../core/layout/arrangement.js';
import {spacedLines, type DrawnLayout, type TypesetLayout} from '../../core/layout/layout.js';
import {markOf} from '../../ui/claim.js';
import {countAt} from '../../ui/dots/flip.js';
import {describeTurns, wrongDotsPiece} from '../../ui/figures.js';
import {separator, widthOf, type Piece, type Pieces} from '../../ui/pieces.js';
import {describeSpeed} from '../../ui/program/playback.js';
import {showingOf} from '../model/showing.js';
import type {State} from '../model/state.js';
import {pickedLetter} from '../modes/adjust/moves.js';

/** With a slash between lines. The spacing before the picked letter stands out, and is kept in sight. */
function spacingPieces(layout: TypesetLayout, picked: number | undefined, width: number): Pieces {
	const spacings = spacingWords(layout);
	const laterLines = spacedLines(layout)
		.slice(1)
		.map((line) => line.first);
	const first = Math.max(0, (picked ?? 0) - Math.floor((width - 44) / 3));
	const pieces = spacings.slice(first, first + width / 2).map((spacing, offset): Piece => {
		const index = first + offset;
		return [
			`${laterLines.includes(index) ? ' /' : ''} ${spacing}`,
			index === picked ? 'strong' : 'plain',
		];
	});
	return [
		[first > 0 ? 'Spacings …' : 'Spacings', 'faint'],
		...(spacings.length === 0 ? [[' none', 'plain'] as const] : pieces),
	];
}

const widthForWrongDots = 60;

export interface StatusScene {
	/** These are cut, if there is no room for both. */
	readonly spacings: Pieces;
	readonly count: Pieces;
}

function flipPieces(count: FlipCount): Pieces {
	return [
		[counted(count.flips, 'flip'), 'accent'],
		[` ${describeTurns(count)}`, 'plain'],
	];
}

function countPieces(
	count: FlipCount,
	running: FlipCount,
	{wrongDots}: DrawnLayout,
	width: number,
): Pieces {
	// A running count takes its final width from the start, so that the rest holds still.
	const padding = ' '.repeat(
		Math.max(0, widthOf(flipPieces(count)) - widthOf(flipPieces(running))),
	);
	const hasWrongDots = wrongDots !== undefined && width >= widthForWrongDots;
	return [
		...flipPieces(running),
		[padding, 'plain'],
		...(hasWrongDots ? [separator, wrongDotsPiece(wrongDots)] : []),
	];
}

function stillStatus(shown: DrawnLayout, width: number): StatusScene {
	return {
		spacings: spacingPieces(shown, undefined, width),
		count: [[`${counted(countLit(shown.dots), 'dot')} lit`, 'plain']],
	};
}

/** It counts along with an animation, and otherwise follows the preview. */
export function statusScene(state: State, width: number): StatusScene {
	const {layout, change, race, isDraft} = showingOf(state);
	if (!change) return stillStatus(layout, width);

	const {playback} = state;
	const count = countFlips(change.ours.before, change.ours.after);
	const running = race ? countAt(race.flips[0], race.frame) : count;
	const showsSpeed = state.mode.name === 'list' && playback.speed !== 1;
	const speed: Pieces = showsSpeed
		? [separator, [`speed ${describeSpeed(playback)}`, 'plain']]
		: [];
	return {
		spacings: spacingPieces(layout, pickedLetter(state)?.index, width),
		count: [
			[markOf({isEstimate: isDraft}), 'accent'],
			...countPieces(count, running, layout, width),
			...speed,
		],
	};
}
