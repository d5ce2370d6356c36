import {clamp, sum} from '../base/numbers.js';
import {
	place,
	placeLine,
	type Placed,
	type PlacedLine,
	type PlannedCaption,
	type PlannedLine,
} from './placed.js';

/** Layouts of one caption to choose from. Neighbours that start alike are scored together. */
export type Candidates = readonly Placed[];

function countPlacements({leeway}: PlannedLine, cap: number): number {
	const {reaches, shifts, mostFirstShift, floors, ceilings} = leeway;
	// The ways to reach each shift; solver/leeway.ts explains shifts.
	let ways = new Float64Array(shifts).fill(1, 0, mostFirstShift + 1);
	for (const [glyph, reach] of reaches.entries()) {
		if (reach === 0) continue;
		const previous = ways;
		let inReach = 0;
		ways = previous.map((count, shift) => {
			inReach += count - (previous[shift - reach - 1] ?? 0);
			return shift < floors[glyph]! || shift > ceilings[glyph]! ? 0 : inReach;
		});
		if (sum(ways) > cap) return Infinity;
	}

	return sum(ways);
}

function allPlacements(line: PlannedLine): PlacedLine[] {
	const {starts, reaches, mostFirstShift, floors, ceilings} = line.leeway;
	const placements: PlacedLine[] = [];
	const columns: number[] = [];
	const extend = (glyph: number, least: number): void => {
		if (glyph === starts.length) {
			placements.push(placeLine(line, [...columns]));
			return;
		}

		const most = glyph === 0 ? mostFirstShift : Math.min(ceilings[glyph]!, least + reaches[glyph]!);
		for (let shift = Math.max(least, floors[glyph]!); shift <= most; shift++) {
			columns[glyph] = starts[glyph]! + shift;
			extend(glyph + 1, shift);
		}
	};

	extend(0, 0);
	return placements;
}

/** Counts a caption's legal layouts without wide letters, in floating point since there can be very many. */
export function countLayouts({lines}: PlannedCaption, cap: number): number {
	return lines.reduce((count, line) => count * countPlacements(line, cap), 1);
}

export function allLayouts(caption: PlannedCaption): Candidates {
	return caption.lines
		.map(allPlacements)
		.reduce<PlacedLine[][]>(
			(layouts, placements) =>
				layouts.flatMap((lines) => placements.map((line) => [...lines, line])),
			[[]],
		)
		.map((lines) => place(caption, lines));
}

/** Any legal placement. A letter is wide only where the line could not otherwise reach a pin or its right edge. */
export function randomPlacement({line}: PlacedLine): PlacedLine {
	const {starts, reaches, shifts, mostFirstShift, floors, ceilings, canWiden} = line.leeway;
	const {random} = line.workspace;
	let spare = shifts - 1;
	const extras = reaches.map((reach, glyph) => {
		// No gap may take much more than its share, or the last ones would always be tight.
		const extra = random(
			Math.min(reach, Math.ceil((2 * spare) / (reaches.length - glyph + 1)), spare) + 1,
		);
		spare -= extra;
		return extra;
	});

	let shift = random(Math.min(spare, mostFirstShift) + 1);
	const widened: number[] = [];
	const columns = starts.map((start, glyph) => {
		shift = clamp(shift + extras[glyph]!, floors[glyph]!, ceilings[glyph]!);
		const column = start + shift;
		const fallsShort = shift + (reaches[glyph + 1] ?? 0) < floors[glyph + 1]!;
		if (canWiden?.[glyph] && fallsShort) {
			widened.push(glyph);
			shift++;
		}

		return column;
	});
	return placeLine(line, columns, widened);
}
