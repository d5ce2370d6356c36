// What a sign shows at one moment, to and from the form in which saved work holds it.
import {attempt, InputError} from '../../core/base/errors.js';
import {limits} from '../../core/base/limits.js';
import {clamp} from '../../core/base/numbers.js';
import type {Font} from '../../core/fonts/font.js';
import {formatSpacings} from '../../core/layout/arrangement.js';
import {blankLayout, type TypesetLayout} from '../../core/layout/layout.js';
import {describeLayout, readLayout, usualLayout} from '../../core/layout/spaced-text.js';
import {alignChoiceOf} from '../../core/typesetting/alignment.js';
import type {Lettering, SignSetup} from '../../core/typesetting/lettering.js';
import type {SavedMoment} from '../../formats/saved-simulator.js';
import {parseSpacings} from '../../formats/spacings.js';

/** The name under which a sign file refers to a font. */
export type FontNamer = (font: Font) => string;

/** `lettering` is that by which the layout was set, and `fonts` are those in which it is drawn now. */
export function savedMomentOf(
	layout: TypesetLayout,
	lettering: Lettering,
	fonts: readonly Font[],
	nameOf: FontNamer,
): SavedMoment {
	const {minGap, maxGap, wordGap, drift, zones} = lettering;
	// A caption that was squeezed onto a narrower sign has a lower minimum gap than its settings.
	const lineGaps = zones?.length ? [] : layout.caption.lines.map(({rules}) => rules.minGap);
	return {
		text: layout.caption.text,
		spacings: formatSpacings(layout),
		lines: describeLayout(layout).lines.map(({text, drawn, font, fontIndex, top, left, width}) => {
			const used = fonts.find(({name = ''}) => name === font);
			return {text, drawn, font: used ? nameOf(used) : font, fontIndex, top, left, width};
		}),
		rules: {
			minGap: Math.min(minGap, ...lineGaps),
			maxGap,
			wordGap,
			align: alignChoiceOf(lettering),
			drift,
		},
	};
}

/** Its fonts may have been edited since, or a flag may override the work. So what no longer fits is no error. */
export function restoreMoment(
	{sign, lettering}: SignSetup,
	{text, lines, rules, spacings}: SavedMoment,
): SignSetup & {layout: TypesetLayout} {
	// The caption may have more lines than are allowed now.
	const lineCount = clamp(
		new Set(lines.map(({top}) => top)).size,
		lettering.lines,
		limits.lines.max,
	);
	const then = {...lettering, wordGap: undefined, drift: undefined, ...rules, lines: lineCount};
	const readings = [
		() => readLayout(sign, then, {text, lines, ...parseSpacings(spacings)}),
		() => usualLayout(sign, lettering, text),
	];
	const layout = readings
		.map(attempt)
		.find((each): each is TypesetLayout => !(each instanceof InputError));
	return {sign, lettering: then, layout: layout ?? blankLayout};
}
