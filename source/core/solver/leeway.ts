// The ways in which a line can stand.
//
// Pack the line at the minimum gaps, as far to the left as it can ever stand, and describe a layout by
// each glyph's *shift* from there. Shifts never fall along the line, and rise by at most the gap's range
// from one glyph to the next. A wide letter moves all that follows it one shift further.
import {glyphStarts} from '../layout/layout.js';
import {alignmentOf, type Alignment} from '../typesetting/alignment.js';
import {maxGapBefore, type Line} from '../typesetting/caption.js';

/** Spacings that must keep their value, by index. Index 0 is the left margin. */
export type Pins = ReadonlyMap<number, number>;

export interface Leeway {
	/** Each glyph's column at shift 0. */
	readonly starts: readonly number[];
	/** How much further each glyph can be shifted than the one before it. */
	readonly reaches: readonly number[];
	/** How many shifts there are. */
	readonly shifts: number;
	/** The largest shift of the first glyph. Its least is always 0. */
	readonly mostFirstShift: number;
	/**
	 * The least shift of each glyph from which the line can still end far enough to the right. One more
	 * entry is for the end itself. They may be negative.
	 */
	readonly floors: readonly number[];
	/** Where letters are elastic: whether each glyph has a wide form. */
	readonly canWiden?: readonly boolean[];
	readonly alignment?: Alignment;
}

/** If the line cannot keep its pinned gaps, `mostFirstShift` is negative. */
export function leewayOf(line: Line, pins?: Pins): Leeway {
	const {glyphs, box, edges, rules} = line;
	const packed = glyphStarts(
		line,
		glyphs.map((_, index) => (index === 0 ? 0 : (pins?.get(index) ?? rules.minGap))),
	);
	const packedEnd = packed.at(-1)! + glyphs.at(-1)!.columns;
	const reaches = glyphs.map((_, index) =>
		index === 0 || pins?.has(index) ? 0 : maxGapBefore(line, index) - rules.minGap,
	);
	const canWiden = line.wideGlyphs?.map((form) => form !== undefined);

	// Counted from the left of the box, for now.
	const floors = [edges.leastEnd - packedEnd];
	for (let glyph = glyphs.length - 1; glyph >= 0; glyph--)
		floors.push(floors.at(-1)! - (reaches[glyph + 1] ?? 0) - (canWiden?.[glyph] ? 1 : 0));
	floors.reverse();

	const stretch = floors.at(-1)! - floors[0]!;
	const mostMargin = edges.mostStart - box.left;
	const least = Math.max(edges.leastStart - box.left, floors[0]!);
	const most = Math.min(edges.mostEnd - packedEnd, mostMargin + stretch);
	return {
		starts: packed.map((start) => start + least),
		reaches,
		shifts: most - least + 1,
		mostFirstShift: Math.min(most, mostMargin) - least,
		floors: floors.map((floor) => floor - least),
		canWiden,
		alignment: alignmentOf(rules),
	};
}

/** For glyphs that cannot move. */
export function fixedLeeway(starts: readonly number[]): Leeway {
	const zeros = starts.map(() => 0);
	return {starts, reaches: zeros, shifts: 1, mostFirstShift: 0, floors: [...zeros, 0]};
}
