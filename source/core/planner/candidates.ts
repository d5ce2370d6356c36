import {sum} from '../base/numbers.js';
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

function countPlacements({leeway: {reaches, shifts}}: PlannedLine, cap: number): number {
	// The ways to reach each shift; solver/table.ts explains shifts.
	let ways = new Float64Array(shifts).fill(1);
	for (const reach of reaches.filter((each) => each > 0)) {
		const previous = ways;
		let inReach = 0;
		ways = previous.map((count, shift) => {
			inReach += count - (previous[shift - reach - 1] ?? 0);
			return inReach;
		});
		if (sum(ways) > cap) return Infinity;
	}

	return sum(ways);
}

function allPlacements(line: PlannedLine): PlacedLine[] {
	const {starts, reaches, shifts} = line.leeway;
	const placements: PlacedLine[] = [];
	const columns: number[] = [];
	const extend = (glyph: number, least: number): void => {
		if (glyph === starts.length) {
			placements.push(placeLine(line, [...columns]));
			return;
		}

		const most = glyph === 0 ? shifts - 1 : Math.min(shifts - 1, least + reaches[glyph]!);
		for (let shift = least; shift <= most; shift++) {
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

export function randomPlacement({line}: PlacedLine): PlacedLine {
	const {starts, reaches, shifts} = line.leeway;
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

	let shift = random(spare + 1);
	return placeLine(
		line,
		starts.map((start, glyph) => {
			shift += extras[glyph]!;
			return start + shift;
		}),
	);
}
