// What the sign shows now, and how it got there. Derived from the state, and remembered.
import {attempt, InputError} from '../core/base/errors.js';
import {memoize} from '../core/base/memoize.js';
import type {Sign} from '../core/dots/sign.js';
import {arrangementOf} from '../core/layout/arrangement.js';
import {
	blankLayout,
	draw,
	overrun,
	spacedLines,
	type DrawnLayout,
	type Layout,
	type SpacedLine,
} from '../core/layout/layout.js';
import {usualLayout} from '../core/layout/spaced-text.js';
import {withSpacing, type Lettering, type SignSetup} from '../core/typesetting/lettering.js';
import {createFlip} from '../ui/dots/flip.js';
import type {DrawnChange, Moment, State} from './state.js';

/** Keeps the spacings if they fit, else slides the text left, else closes it up, else drops it. */
function refit(
	{caption: {text}, spacings, widened}: Layout,
	sign: Sign,
	lettering: Lettering,
): Layout {
	const centred = attempt(() =>
		usualLayout(sign, withSpacing(lettering, {minGap: 1, elastic: true}), text),
	);
	if (centred instanceof InputError) return blankLayout;
	if (centred.spacings.length !== spacings.length) return centred;

	const {caption} = centred;
	const wideGlyphs = caption.lines.flatMap(
		(line) => line.wideGlyphs ?? line.glyphs.map(() => undefined),
	);
	const kept = {
		caption,
		...arrangementOf({spacings, widened: widened?.filter((index) => wideGlyphs[index])}),
	};
	const slidLeft = spacedLines(kept).flatMap((line) =>
		line.spacings.with(0, line.spacings[0]! - Math.max(0, overrun(line))),
	);
	return slidLeft.every((spacing) => spacing >= 0) ? {...kept, spacings: slidLeft} : centred;
}

/** The settings that decide which dots a layout has. The gap limits are not among them. */
type Typeface = Pick<Lettering, 'fonts' | 'valign'>;

function keepsLayouts(
	{sign, lettering}: SignSetup,
	{rows, columns}: Sign,
	{fonts, valign}: Typeface,
): boolean {
	return (
		sign.rows === rows &&
		sign.columns === columns &&
		lettering.fonts === fonts &&
		lettering.valign === valign
	);
}

/** Gives a function that draws a layout, made at some moment, on the sign as it is now. */
export function createRedrawer(): (layout: Layout, state: State) => DrawnLayout {
	const redraw = memoize(
		(
			layout: Layout,
			made: Moment,
			sign: Sign,
			fonts: Typeface['fonts'],
			lines: number,
			valign: Typeface['valign'],
		) =>
			draw(
				sign,
				keepsLayouts(made, sign, {fonts, valign})
					? layout
					: refit(layout, sign, {...made.lettering, fonts, lines, valign}),
			),
	);
	return (layout, {present, sign, lettering}) =>
		redraw(layout, present, sign, lettering.fonts, lettering.lines, lettering.valign);
}

const redrawPresent = createRedrawer();

/** The current caption in the present font and width. Going back to the old ones restores it. */
export function shownOf(state: State): DrawnLayout {
	return redrawPresent(state.present.layout, state);
}

const drawChange = memoize(
	({sign, change}: Moment): DrawnChange | undefined =>
		change && {...change, from: draw(sign, change.from), to: draw(sign, change.to)},
);

/** The animation of a change. */
export const flipOf = memoize(({from, to}: DrawnChange) => createFlip(from.dots, to.dots));

/** The change that led to the present, unless the sign has been altered since. */
export function lastChange({present, sign, lettering}: State): DrawnChange | undefined {
	const isSameSign = keepsLayouts(present, sign, lettering) && present.sign.stuck === sign.stuck;
	return isSameSign ? drawChange(present) : undefined;
}

/** The line that a spacing belongs to. */
export function lineOfSpacing(layout: Layout, index: number): SpacedLine | undefined {
	return spacedLines(layout).findLast(({first}) => first <= index);
}
