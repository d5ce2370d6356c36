// What each dot is worth to a caption that may follow or precede any other. Keeping that for each dot makes the
// work of a search grow with the captions, and not with their square.
//
// Lighting a dot that c of the other n - 1 captions light saves a flip beside c of them, and costs one beside the
// rest. So its value is 2c - (n - 1). A stuck dot never flips, and has no value.
import {forEachLit} from '../dots/bitmap.js';
import {wrongWeight, type Sign} from '../dots/sign.js';
import type {Leeway} from '../solver/leeway.js';
import {addGains, tableSize, wideOffset, type Table} from '../solver/table.js';
import type {Budget} from './budget.js';
import type {PlacedLine, PlannedLine} from './placed.js';
import type {Shape} from './shapes.js';

/** Keeps the solver's scores within 32 bits. */
const mostScore = 2 ** 29;

export class DotValues {
	/** Row after row. Each row has a spare dot at its end, for a wide glyph that is tried at the sign's edge. */
	private readonly values: Int32Array;
	private readonly stride: number;
	private readonly offsets = new Map<Shape, Int32Array>();
	private sums = new Float64Array(0);

	/** It starts with no caption counted. */
	constructor(
		{rows, columns, stuck}: Sign,
		private readonly others: number,
	) {
		this.stride = columns + 1;
		this.values = new Int32Array(rows * this.stride).fill(-others);
		for (const dots of stuck ? [stuck.dark, stuck.lit] : [])
			forEachLit(dots, (row, column) => (this.values[row * this.stride + column] = 0));
	}

	/** Counts a line, and gives the flips that this adds to the changes between all pairs. */
	add(line: PlacedLine): number {
		const cost = this.costOf(line);
		this.change(line, 2);
		return cost;
	}

	/** The reverse of `add`. */
	remove(line: PlacedLine): number {
		this.change(line, -2);
		return this.costOf(line);
	}

	/** For a line that is not counted. */
	costOf({shapes, starts}: PlacedLine): number {
		let cost = 0;
		for (const [glyph, shape] of shapes.entries())
			for (const offset of this.offsetsOf(shape)) cost -= this.values[starts[glyph]! + offset]!;
		return cost;
	}

	/** The solver's table for a line that is not counted. */
	gainsOf(line: PlannedLine, budget: Budget): Table {
		const {leeway, shapes, wideShapes = [], workspace} = line;
		const size = tableSize(leeway);
		if (this.sums.length < size) this.sums = new Float64Array(size);
		const sums = this.sums.fill(0, 0, size);
		const dots =
			this.addForms(shapes, 0, leeway) + this.addForms(wideShapes, wideOffset(leeway), leeway);
		budget.spend(3000 + dots * (leeway.shifts + 12) + 8 * size);

		// On a long list the sums are scaled down, so that they fit 32 bits and one wrong dot outweighs them all.
		const room = workspace.stuck ? wrongWeight(workspace.stuck) : mostScore / (shapes.length + 1);
		const scale = Math.min(1, (room - shapes.length - 1) / (2 * dots * this.others));
		const table = workspace.emptyTable(size);
		for (let cell = 0; cell < size; cell++) table[cell] = Math.round(scale * sums[cell]!);
		if (workspace.stuckGains) addGains(table, leeway, line, workspace.stuckGains[0]!);
		return table;
	}

	/** Adds the value of each form at each shift, and gives the number of their dots. */
	private addForms(
		forms: readonly (Shape | undefined)[],
		firstCell: number,
		{starts, shifts}: Leeway,
	): number {
		const {sums, values} = this;
		let dots = 0;
		for (const [glyph, form] of forms.entries()) {
			if (!form) continue;
			const row = firstCell + glyph * shifts;
			for (const offset of this.offsetsOf(form)) {
				const first = starts[glyph]! + offset;
				for (let shift = 0; shift < shifts; shift++) sums[row + shift]! += values[first + shift]!;
			}

			dots += form.lit;
		}

		return dots;
	}

	private change({shapes, starts}: PlacedLine, amount: number): void {
		for (const [glyph, shape] of shapes.entries())
			for (const offset of this.offsetsOf(shape)) this.values[starts[glyph]! + offset]! += amount;
	}

	/** Where a shape's dots lie among the values, if it starts at column 0. */
	private offsetsOf(shape: Shape): Int32Array {
		if (!this.offsets.has(shape)) {
			const offsets: number[] = [];
			forEachLit(shape.bitmap, (row, column) => offsets.push(row * this.stride + column));
			this.offsets.set(shape, Int32Array.from(offsets));
		}

		return this.offsets.get(shape)!;
	}
}
