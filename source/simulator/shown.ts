// What the sign shows now, and how it got there. Derived from the state, and remembered.
import {attempt, InputError} from '../core/base/errors.js';
import {memoize} from '../core/base/memoize.js';
import {sum} from '../core/base/numbers.js';
import type {Bitmap} from '../core/dots/bitmap.js';
import type {StuckDots} from '../core/dots/sign.js';
import type {Font} from '../core/fonts/font.js';
import {drawLayout} from '../core/layout/draw.js';
import {align, blankLayout, spareColumns, totalWidth, type Layout} from '../core/layout/layout.js';
import {glyphsOf} from '../core/typesetting/characters.js';
import {createFlip, type Flip} from '../display/flip.js';
import type {Change, Moment, State} from './state.js';

/** Keeps the spacings if they fit, else slides the text left, else closes it up, else drops it. */
function refit(layout: Layout, font: Font, columns: number): Layout {
	const glyphs = attempt(() => glyphsOf(font, layout.text));
	if (glyphs instanceof InputError) return blankLayout;

	const excess = totalWidth(glyphs) + sum(layout.spacings) - columns;
	if (excess <= 0) return layout;

	const margin = layout.spacings[0]! - excess;
	if (margin >= 0) return {...layout, spacings: layout.spacings.with(0, margin)};

	const gap = [1, 0].find((minGap) => spareColumns(glyphs, columns, minGap) >= 0);
	if (gap === undefined) return blankLayout;
	return {...layout, spacings: align(glyphs, {font, columns, minGap: gap, maxGap: gap}, 'centred')};
}

export function redrawn(
	layout: Layout,
	font: Font,
	columns: number,
	stuck: StuckDots | undefined,
): {layout: Layout; dots: Bitmap} {
	const fitted = refit(layout, font, columns);
	return {layout: fitted, dots: drawLayout({font, columns, stuck}, fitted)};
}

const drawPresent = memoize(redrawn);

/** The current caption under today's font and width. Going back to the old ones restores it. */
export function shownOf({present, rules}: State): ReturnType<typeof redrawn> {
	return drawPresent(present.layout, rules.font, rules.columns, rules.stuck);
}

export function shownLayout(state: State): Layout {
	return shownOf(state).layout;
}

export function shownDots(state: State): Bitmap {
	return shownOf(state).dots;
}

/** A change with its dots. */
export interface DrawnChange extends Change {
	readonly glyphs: readonly Bitmap[];
	readonly before: Bitmap;
	readonly after: Bitmap;
}

export interface PlayedChange extends DrawnChange {
	readonly flip: Flip;
}

const drawChange = memoize(({sign, change}: Moment): PlayedChange | undefined => {
	if (!change) return undefined;
	const [before, after] = [drawLayout(sign, change.from), drawLayout(sign, change.to)];
	return {
		...change,
		glyphs: glyphsOf(sign.font, change.to.text),
		before,
		after,
		flip: createFlip(before, after),
	};
});

/** The change that led to the present, unless the sign has been altered since. */
export function lastChange({present, rules}: State): PlayedChange | undefined {
	const isSameSign = (['font', 'columns', 'stuck'] as const).every(
		(key) => present.sign[key] === rules[key],
	);
	return isSameSign ? drawChange(present) : undefined;
}
