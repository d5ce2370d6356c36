// Captions and layouts in the form that the planner searches, and the cost of a change between two.
import {range} from '../base/numbers.js';
import {createRandom, type Random} from '../base/random.js';
import {countLit, countShared, overlaps, without} from '../dots/bitmap.js';
import {wrongWeight, type Sign, type StuckDots} from '../dots/sign.js';
import type {Placement} from '../layout/layout.js';
import {extraDotsOf} from '../solver/elastic.js';
import {gainsOf, stuckLayers, type Gains} from '../solver/gains.js';
import {fixedLeeway, type Leeway} from '../solver/leeway.js';
import type {Table} from '../solver/table.js';
import {glyphsAsDrawn, type Line} from '../typesetting/caption.js';
import {createShapes, pairGains, type Shape, type ShapeOf} from './shapes.js';

/** What all captions of one plan share. */
export interface Workspace {
	readonly stuck?: StuckDots;
	readonly shapeOf: ShapeOf;
	readonly random: Random;
	/** What stuck dots give a line, by the number of changes that it takes part in. */
	readonly stuckGains?: readonly Gains[];
	/**
	 * A table of zeros. A plan solves a million lines, so each call reuses the same memory. No other
	 * plan or solver shares it, so a progress callback may start one.
	 */
	readonly emptyTable: (size: number) => Table;
}

type LineGlyphs = Pick<Line, 'box' | 'glyphs' | 'wideGlyphs'>;

export interface PlannedLine extends LineGlyphs {
	readonly shapes: readonly Shape[];
	readonly wideShapes?: readonly (Shape | undefined)[];
	/** How many more dots each wide form lights. */
	readonly extraDots: readonly number[];
	readonly leeway: Leeway;
	/** The glyphs that are pinned in their wide forms, which `glyphs` already holds. */
	readonly pinnedWide: readonly number[];
	readonly workspace: Workspace;
}

export interface PlannedCaption {
	/** Its place in the playlist. The two ends of a list that does not loop have none. */
	readonly index?: number;
	readonly lines: readonly PlannedLine[];
	/** Marks the end of a list that does not loop: changing to it, or from it, is free. */
	readonly isEnd?: boolean;
	readonly workspace: Workspace;
}

export interface PlacedLine extends Placement {
	readonly line: PlannedLine;
	/** Its glyphs without any dots that fall on stuck ones, and how many dots that leaves. */
	readonly shapes: readonly Shape[];
	readonly lit: number;
	/** Its dots on dots that are stuck dark, less those on dots that are stuck lit. */
	readonly wrong: number;
}

/** A layout of a caption. */
export interface Placed {
	readonly caption: PlannedCaption;
	readonly lines: readonly PlacedLine[];
	readonly lit: number;
	/** What its wrong dots add to the cost of the change on each side of it. */
	readonly penalty: number;
}

export function createWorkspace({stuck}: Sign, seed?: number): Workspace {
	let table = new Int32Array(0);
	return {
		stuck,
		shapeOf: createShapes(),
		random: createRandom(seed),
		stuckGains: stuck && range(3).map((changes) => gainsOf(stuckLayers(stuck, changes))),
		emptyTable(size) {
			if (size > table.length) table = new Int32Array(size);
			return table.fill(0, 0, size);
		},
	};
}

const none: readonly number[] = [];

export function planLine(
	workspace: Workspace,
	{box, glyphs, wideGlyphs}: LineGlyphs,
	leeway: Leeway,
	pinnedWide = none,
): PlannedLine {
	return {
		box,
		glyphs,
		wideGlyphs,
		shapes: glyphs.map(workspace.shapeOf),
		wideShapes: wideGlyphs?.map((form) => form && workspace.shapeOf(form)),
		extraDots: extraDotsOf({glyphs, wideGlyphs}),
		leeway,
		pinnedWide,
		workspace,
	};
}

export function placeLine(
	line: PlannedLine,
	starts: readonly number[],
	widened = none,
): PlacedLine {
	const {stuck, shapeOf} = line.workspace;
	let {shapes} = line;
	if (widened.length > 0) {
		const drawn = [...shapes];
		for (const index of widened) drawn[index] = line.wideShapes![index]!;
		shapes = drawn;
	}

	let wrong = 0;
	if (stuck) {
		shapes = shapes.map((shape, index) => {
			const {bitmap} = shape;
			const start = starts[index]!;
			const onDark = countShared(bitmap, stuck.dark, start);
			const onLit = countShared(bitmap, stuck.lit, start);
			wrong += onDark - onLit;
			return onDark + onLit === 0
				? shape
				: shapeOf(without(without(bitmap, stuck.dark, start), stuck.lit, start));
		});
	}

	let lit = 0;
	for (const shape of shapes) lit += shape.lit;
	return {line, starts, widened, shapes, lit, wrong};
}

export function place(caption: PlannedCaption, lines: readonly PlacedLine[]): Placed {
	const {stuck} = caption.workspace;
	let lit = 0;
	let wrong = stuck ? countLit(stuck.lit) : 0;
	for (const line of lines) {
		lit += line.lit;
		wrong += line.wrong;
	}

	return {caption, lines, lit, penalty: stuck ? (wrong * wrongWeight(stuck)) / 2 : 0};
}

export function withLines(placed: Placed, change: (line: PlacedLine) => PlacedLine): Placed {
	return place(placed.caption, placed.lines.map(change));
}

/** The same layout, as the only one that its caption allows. */
export function frozen(placed: Placed): Placed {
	const lines = placed.lines.map(({line, starts, widened}) => {
		const drawn = {box: line.box, glyphs: glyphsAsDrawn(line, widened)};
		return placeLine(planLine(line.workspace, drawn, fixedLeeway(starts)), starts);
	});
	return place({...placed.caption, lines: lines.map(({line}) => line)}, lines);
}

/** The flips of a layout in a change to or from a caption, if the two shared no dots, plus its penalty. */
export function costAlone({lit, penalty}: Placed, other: PlannedCaption): number {
	return other.isEnd ? penalty : lit + penalty;
}

function gainBetween(first: PlacedLine, second: PlacedLine): number {
	let gain = 0;
	for (let one = 0, other = 0; one < first.shapes.length && other < second.shapes.length;) {
		const shape = first.shapes[one]!;
		const under = second.shapes[other]!;
		const end = first.starts[one]! + shape.columns;
		const step = end - 1 - second.starts[other]!;
		if (step >= 0 && step < shape.columns + under.columns - 1)
			gain += pairGains(shape, under)[step]!;
		if (end < second.starts[other]! + under.columns) one++;
		else other++;
	}

	return gain;
}

/** The flips between two layouts, with their penalties. */
export function costBetween(first: Placed, second: Placed): number {
	let cost = costAlone(first, second.caption) + costAlone(second, first.caption);
	for (const one of first.lines) {
		for (const other of second.lines) {
			if (overlaps(one.line.box, other.line.box)) cost -= gainBetween(one, other);
		}
	}

	return cost;
}
