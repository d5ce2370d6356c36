// The status bar: "Spacings 19 2 2 1 1 · 61 flips (27 on, 34 off)".
import {counted} from '../../core/base/text.js';
import {countFlips, countLit, type FlipCount} from '../../core/dots/bitmap.js';
import {spacingWords} from '../../core/layout/arrangement.js';
import {spacedLines, type TypesetLayout} from '../../core/layout/layout.js';
import {countAt} from '../../ui/dots/flip.js';
import {describeTurns, wrongDotsPiece} from '../../ui/figures.js';
import {separator, widthOf, type Piece, type Pieces} from '../../ui/pieces.js';
import {frameOf, isUnfinished} from '../../ui/program/playback.js';
import {lastFlips, shownOf} from '../model/current-sign.js';
import {changeInFocus} from '../model/next-change.js';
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

/** It counts along with an animation, and otherwise follows the preview. */
export function statusScene(state: State, width: number): StatusScene {
	const played = isUnfinished(state.playback) ? lastFlips(state) : undefined;
	const change = changeInFocus(state);
	if (!change) {
		const shown = shownOf(state);
		return {
			spacings: spacingPieces(shown, undefined, width),
			count: [[`${counted(countLit(shown.dots), 'dot')} lit`, 'plain']],
		};
	}

	const piecesOf = (count: FlipCount): Pieces => [
		[counted(count.flips, 'flip'), 'accent'],
		[` ${describeTurns(count)}`, 'plain'],
	];
	const count = countFlips(change.from.dots, change.to.dots);
	const running = piecesOf(played ? countAt(played[0], frameOf(state.playback)) : count);
	// A running count takes its final width from the start, so that the rest holds still.
	const padding = ' '.repeat(Math.max(0, widthOf(piecesOf(count)) - widthOf(running)));
	const wrong =
		change.to.wrongDots === undefined ? [] : [separator, wrongDotsPiece(change.to.wrongDots)];
	return {
		spacings: spacingPieces(change.to, pickedLetter(state)?.index, width),
		count: [...running, [padding, 'plain'], ...(width >= widthForWrongDots ? wrong : [])],
	};
}
