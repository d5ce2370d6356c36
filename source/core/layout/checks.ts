// What makes spacings legal. Each check throws an InputError that says why they are not.
import {InputError} from '../base/errors.js';
import {sum} from '../base/numbers.js';
import {counted, grouped, listed, quoted} from '../base/text.js';
import {alignmentLabel, alignmentOf, driftOf} from '../typesetting/alignment.js';
import {maxGapBefore} from '../typesetting/caption.js';
import {overrun, spacedLines, type SpacedLine, type TypesetLayout} from './layout.js';

/** Such as `the left margin`, or `gap 1 ("N" to "E") of line 2`. */
function spacingName(layout: TypesetLayout, index: number): string {
	const lines = spacedLines(layout);
	const number = lines.findLastIndex(({first}) => first <= index);
	const {first, characters} = lines[number]!;
	const gap = index - first;
	const nameOf = (glyph: number): string => quoted(characters[glyph]!.character);
	const name = gap === 0 ? 'the left margin' : `gap ${gap} (${nameOf(gap - 1)} to ${nameOf(gap)})`;
	return lines.length > 1 ? `${name} of line ${number + 1}` : name;
}

function checkWidened({caption: {lines}, widened = []}: TypesetLayout): void {
	if (widened.length === 0) return;
	const letters = lines.flatMap(({characters, wideGlyphs}) =>
		characters.map(({character}, index) => ({character, wideGlyphs, index})),
	);
	for (const place of widened) {
		const letter = letters[place];
		if (!letter)
			throw new InputError(
				`glyph ${place} is to be wide, but they are numbered from 0 to ${letters.length - 1}`,
			);
		if (letter.wideGlyphs?.[letter.index]) continue;
		throw new InputError(
			`spacing ${place + 1} asks for a wide ${quoted(letter.character)}, but ${letter.wideGlyphs ? 'it has no wide form' : 'that needs --elastic'}`,
		);
	}
}

/** Checks all but the gap limits and the alignment, which the text already on a sign need not obey. */
export function checkPlacement(layout: TypesetLayout): void {
	const {caption, spacings} = layout;
	const count = sum(caption.lines.map(({glyphs}) => glyphs.length));
	if (spacings.length !== count) {
		throw new InputError(
			`expected ${counted(count, 'spacing')}, one for each character of ${
				caption.lines.length > 1
					? listed(
							caption.lines.map(({text}) => quoted(text)),
							'and',
						)
					: quoted(caption.text)
			}, but found ${spacings.length}`,
		);
	}

	const bad = spacings.findIndex((spacing) => !Number.isInteger(spacing) || spacing < 0);
	if (bad !== -1) {
		throw new InputError(
			`${spacingName(layout, bad)} is ${spacings[bad]!}; it must be a whole number, 0 or more`,
		);
	}

	checkWidened(layout);
	for (const line of spacedLines(layout)) {
		const excess = overrun(line);
		const {columns} = line.box;
		if (excess > 0) {
			throw new InputError(
				`${caption.lines.length > 1 ? quoted(line.text) : 'the text'} runs ${counted(excess, 'column')} off the right edge: it needs ${grouped(columns + excess)} and there are ${grouped(columns)}`,
			);
		}
	}
}

/** The limit that the gap before a glyph breaks, if any. The margin has no limit. */
export function brokenGapLimit(
	line: SpacedLine,
	index: number,
): {name: string; limit: number} | undefined {
	if (index === 0) return undefined;
	const {minGap, maxGap} = line.rules;
	const gap = line.spacings[index]!;
	const most = maxGapBefore(line, index);
	if (gap < minGap) return {name: 'minimum gap', limit: minGap};
	return gap > most ? {name: most === maxGap ? 'maximum gap' : 'word gap', limit: most} : undefined;
}

/** Why a line that lies inside its box stands too far from its alignment, if it does. */
export function brokenAlignment({edges, rules, starts, glyphs}: SpacedLine): string | undefined {
	const start = starts[0]!;
	const end = starts.at(-1)! + glyphs.at(-1)!.columns;
	const faults = [
		['starts', 'left', edges.leastStart - start],
		['starts', 'right', start - edges.mostStart],
		['ends', 'left', edges.leastEnd - end],
		['ends', 'right', end - edges.mostEnd],
	] as const;
	const fault = faults.find(([, , excess]) => excess > 0);
	if (!fault) return undefined;

	const [edge, side, excess] = fault;
	const name = alignmentLabel(alignmentOf(rules)!);
	return `${edge} ${counted(excess, 'column')} too far ${side} for ${name} text with a drift of ${grouped(driftOf(rules))}`;
}

export function checkLayout(layout: TypesetLayout): void {
	checkPlacement(layout);
	for (const line of spacedLines(layout)) {
		line.spacings.forEach((gap, index) => {
			const broken = brokenGapLimit(line, index);
			if (!broken) return;
			throw new InputError(
				`${spacingName(layout, line.first + index)} is ${gap}, ${gap < broken.limit ? 'below' : 'above'} the ${broken.name} of ${broken.limit}`,
			);
		});

		const reason = brokenAlignment(line);
		if (reason) throw new InputError(`${quoted(line.text)} ${reason}`);
	}
}
