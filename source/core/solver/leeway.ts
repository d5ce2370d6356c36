// The shifts that each glyph of a line may take, given its box, its alignment and its pins. solve-line.ts
// says what a shift is. Shift 0 is as far to the left as the line can ever stand.
import {sum} from '../base/numbers.js';
import {glyphStarts} from '../layout/layout.js';
import {alignmentOf, type Alignment} from '../typesetting/alignment.js';
import {maxGapBefore, type Line} from '../typesetting/caption.js';

/** The columns of the sign at which some glyphs must start, by the glyph's index in its line. */
export type PinnedColumns = ReadonlyMap<number, number>;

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
	 * The least shift of each glyph from which the line can still reach its later pins, and end far enough to
	 * the right. One more entry is for the end itself. They may be negative.
	 */
	readonly floors: readonly number[];
	/** The largest shift of each glyph from which the line can still keep its later pins. One more is for the end. */
	readonly ceilings: readonly number[];
	/** Where letters are elastic: whether each glyph has a wide form. */
	readonly canWiden?: readonly boolean[];
	readonly alignment?: Alignment;
}

export function leewayOf(line: Line, pinned?: PinnedColumns): Leeway {
	const {glyphs, box, edges, rules} = line;
	const packed = glyphStarts(
		line,
		glyphs.map((_, index) => (index === 0 ? 0 : rules.minGap)),
	);
	const packedEnd = packed.at(-1)! + glyphs.at(-1)!.columns;
	const reaches = glyphs.map((_, index) =>
		index === 0 ? 0 : maxGapBefore(line, index) - rules.minGap,
	);
	const canWiden = line.wideGlyphs?.map((form) => form !== undefined);
	const stretches = glyphs.map(
		(_, index) => (reaches[index + 1] ?? 0) + (canWiden?.[index] ? 1 : 0),
	);

	// Until the result, shifts are counted from the left of the box.
	const mostMargin = edges.mostStart - box.left;
	const most = Math.min(edges.mostEnd - packedEnd, mostMargin + sum(stretches));
	const floors = [edges.leastEnd - packedEnd];
	const ceilings = [most];
	for (let glyph = glyphs.length - 1; glyph >= 0; glyph--) {
		const column = pinned?.get(glyph);
		floors.push(
			Math.max(floors.at(-1)! - stretches[glyph]!, (column ?? -Infinity) - packed[glyph]!),
		);
		ceilings.push(Math.min(ceilings.at(-1)!, (column ?? Infinity) - packed[glyph]!));
	}

	floors.reverse();
	ceilings.reverse();

	const least = Math.max(edges.leastStart - box.left, floors[0]!);
	return {
		starts: packed.map((start) => start + least),
		reaches,
		shifts: most - least + 1,
		mostFirstShift: Math.min(ceilings[0]!, mostMargin) - least,
		floors: floors.map((floor) => floor - least),
		ceilings: ceilings.map((ceiling) => ceiling - least),
		canWiden,
		alignment: alignmentOf(rules),
	};
}

/** Without pins, a line that fits its box always has a legal layout. */
export function hasLegalLayout({mostFirstShift, floors, ceilings}: Leeway): boolean {
	return mostFirstShift >= 0 && floors.every((floor, glyph) => floor <= ceilings[glyph]!);
}

/** For glyphs that cannot move. */
export function fixedLeeway(starts: readonly number[]): Leeway {
	const zeros = starts.map(() => 0);
	return {
		starts,
		reaches: zeros,
		shifts: 1,
		mostFirstShift: 0,
		floors: [...zeros, 0],
		ceilings: [...zeros, 0],
	};
}
