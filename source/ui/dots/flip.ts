// A change of caption as frames. A scan crosses the sign from the left, as a real controller's
// does, and each disc that it reaches turns over. A disc counts as flipped once it lands.
import {clamp} from '../../core/base/numbers.js';
import {
	countLit,
	flipCount,
	inkBox,
	isLit,
	without,
	type Bitmap,
	type FlipCount,
} from '../../core/dots/bitmap.js';

export const framesPerSecond = 60;
/** A disc is in motion for the four frames between its faces: 67 ms, as on a real sign. */
export const turnFrames = 5;
/** Wider scans cross several columns a frame. */
export const maxScanFrames = 300;

export interface Flip {
	readonly before: Bitmap;
	readonly turnsOn: Bitmap;
	readonly turnsOff: Bitmap;
	readonly firstColumn: number;
	readonly columnsPerFrame: number;
	/** Frame 0 shows the old caption, and this frame the new one. */
	readonly frames: number;
}

function scanOver(
	firstColumn: number,
	columns: number,
): Omit<Flip, 'before' | 'turnsOn' | 'turnsOff'> {
	const columnsPerFrame = Math.ceil(columns / maxScanFrames);
	const frames = Math.floor((columns - 1) / columnsPerFrame) + turnFrames;
	return {firstColumn, columnsPerFrame, frames};
}

/** The dots of a sign on either side of a change. */
export interface DotChange {
	readonly before: Bitmap;
	readonly after: Bitmap;
}

/** Flips that keep in step. They scan only the columns from the first change of any to the last. */
export function createFlips(changes: readonly DotChange[]): Flip[] {
	const turns = changes.map(({before, after}) => ({
		before,
		turnsOn: without(after, before),
		turnsOff: without(before, after),
	}));
	const changed = inkBox(turns.flatMap(({turnsOn, turnsOff}) => [turnsOn, turnsOff]));
	const scan = changed ? scanOver(changed.left, changed.columns) : {...scanOver(0, 1), frames: 0};
	return turns.map((each) => ({...each, ...scan}));
}

/** Scans the whole sign, so that signs side by side keep in step. */
export function createWholeFlip(before: Bitmap, after: Bitmap): Flip {
	return {
		before,
		turnsOn: without(after, before),
		turnsOff: without(before, after),
		...scanOver(0, before.columns),
	};
}

/** How far a dot shows its lit face: from 0, dark, to `turnFrames`, lit. */
export function turnAt(flip: Flip, frame: number, row: number, column: number): number {
	const elapsed = frame - Math.floor((column - flip.firstColumn) / flip.columnsPerFrame);
	if (elapsed > 0 && isLit(flip.turnsOn, row, column)) return Math.min(turnFrames, elapsed);
	if (elapsed > 0 && isLit(flip.turnsOff, row, column)) return Math.max(0, turnFrames - elapsed);
	return isLit(flip.before, row, column) ? turnFrames : 0;
}

/** The first column that the scan has not reached. */
export function scanColumn({firstColumn, columnsPerFrame, before}: Flip, frame: number): number {
	return clamp(firstColumn + frame * columnsPerFrame, 0, before.columns);
}

export function countAt(flip: Flip, frame: number): FlipCount {
	const landed = (dots: Bitmap): number =>
		countLit(dots, 0, scanColumn(flip, frame - turnFrames + 1));
	return flipCount(landed(flip.turnsOn), landed(flip.turnsOff));
}
