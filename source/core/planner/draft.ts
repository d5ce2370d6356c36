import {findBestLayout} from '../best-layout.js';
import {countShared, type Bitmap} from '../bitmap.js';
import {drawGlyphs, spareColumns} from '../layout.js';
import {sum} from '../numbers.js';
import {overlapsWith} from '../overlap.js';
import type {Budget} from './budget.js';
import {drawRoute, sharedDots, tableWork, type Course, type Route} from './course.js';

export type Side = -1 | 1;

const bothSides: readonly Side[] = [-1, 1];

/** A route being improved a caption at a time. It has two captions or more. */
export class Draft {
	readonly route: (readonly number[])[];
	shared: number;
	private readonly dots: Bitmap[];

	constructor(
		private readonly course: Course,
		route: Route,
		private readonly budget: Budget,
	) {
		this.route = [...route];
		this.dots = drawRoute(course, route);
		this.shared = sharedDots(course, route);
	}

	/** The caption on one side of another, unless the playlist ends there. */
	beside(index: number, side: Side): number | undefined {
		const {length} = this.route;
		const other = this.course.start ? index + side : (index + side + length) % length;
		return other >= 0 && other < length ? other : undefined;
	}

	place(index: number, spacings: readonly number[]): void {
		const dots = drawGlyphs(this.course.rules, this.course.captions[index]!, spacings);
		this.shared += this.sharedWithNeighbours(index, dots) - this.sharedWithNeighbours(index);
		this.route[index] = spacings;
		this.dots[index] = dots;
		this.budget.spend(1500 + 12 * dots.words.length);
	}

	/** Solves a caption exactly against its neighbours on the given sides. */
	bestFor(index: number, sides = bothSides): {spacings: readonly number[]; shared: number} {
		const {rules, captions} = this.course;
		const [glyphs, signs] = [captions[index]!, this.neighbours(index, sides)];
		if (signs.length === 0) return {spacings: this.route[index]!, shared: 0};

		const cells = glyphs.length * (spareColumns(glyphs, rules.columns, rules.minGap) + 1);
		this.budget.spend(3000 + signs.length * tableWork(rules, glyphs) + 8 * cells);
		return findBestLayout(overlapsWith(...signs), glyphs, rules);
	}

	/** Improves the given captions, and those that this disturbs, until none can improve alone. */
	settle(indexes: Iterable<number>): void {
		const waiting = new Set(indexes);
		for (const index of waiting) {
			waiting.delete(index);
			const best = this.bestFor(index);
			if (best.shared <= this.sharedWithNeighbours(index)) continue;

			this.place(index, best.spacings);
			if (this.budget.remaining() <= 0) return;
			for (const side of bothSides) waiting.add(this.beside(index, side) ?? index);
		}
	}

	/** Becomes `route`, redrawing only what differs. */
	adopt(route: Route): void {
		route.forEach((spacings, index) => {
			if (spacings !== this.route[index]) this.place(index, spacings);
		});
	}

	private neighbours(index: number, sides: readonly Side[]): Bitmap[] {
		const signs: Bitmap[] = [];
		for (const side of sides) {
			const other = this.beside(index, side);
			if (other !== undefined) signs.push(this.dots[other]!);
			else if (side === -1) signs.push(this.course.start!);
		}

		return signs;
	}

	private sharedWithNeighbours(index: number, dots = this.dots[index]!): number {
		return sum(this.neighbours(index, bothSides).map((sign) => countShared(sign, dots)));
	}
}
