// The scoreboard, in the lines that a large terminal has to spare.
import type {Size} from '../../core/dots/bitmap.js';
import type {Font} from '../../core/fonts/font.js';
import type {Claim} from '../../ui/claim.js';
import type {Cell} from '../../ui/dots/cells.js';
import {
	leastScoreboardColumns,
	scoreboardCells,
	scoreboardLines,
} from '../../ui/scoreboard/scoreboard.js';
import type {State} from '../model/state.js';

/** The scoreboard says the claim's sentence, so below it the totals and the year are enough. */
export const claimLinesBelowScoreboard = 2;

/** The lines that the scoreboard would take of so many spare ones: none, if it has no room. */
export function linesForScoreboard({rows, columns}: Size): number {
	const hasRoom = rows >= scoreboardLines.least && columns >= leastScoreboardColumns;
	return hasRoom ? Math.min(rows, scoreboardLines.most) : 0;
}

function drawScoreboard(
	claim: Claim,
	rows: number,
	columns: number,
	font: Font,
	isGrowing: boolean,
	hasColour: boolean,
	hasHalfBlocks: boolean,
): Cell[][] {
	const title = isGrowing ? 'Flips so far' : 'Flips through the list';
	return scoreboardCells(
		claim,
		{rows, columns},
		{font, title, isGrowing, hasColour, hasHalfBlocks},
	);
}

/** It is drawn again only when the claim changes. A claim `isGrowing` while it counts changes as they are made. */
export function scoreboardOf(
	state: State,
	claim: Claim,
	{rows, columns}: Size,
	isGrowing: boolean,
): Cell[][] {
	const {caches, bundled, hasColour, hasHalfBlocks} = state;
	return caches.of(drawScoreboard)(
		claim,
		rows,
		columns,
		bundled.scoreboardFont,
		isGrowing,
		hasColour,
		hasHalfBlocks,
	);
}
