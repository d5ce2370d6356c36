// Moving a letter. It is pinned where it lands, and the solver does its best with the rest.
import {clamp} from '../../../core/base/numbers.js';
import {grouped} from '../../../core/base/text.js';
import type {Box} from '../../../core/dots/bitmap.js';
import {brokenGapLimit} from '../../../core/layout/checks.js';
import {spacedLines, type SpacedLine, type TypesetLayout} from '../../../core/layout/layout.js';
import {curveOf, type Curve} from '../../../core/solver/curve.js';
import {allowsPins} from '../../../core/solver/pins.js';
import {
	alignmentOf,
	driftOf,
	edgeLimitsOf,
	keptLabel,
} from '../../../core/typesetting/alignment.js';
import type {Caption, Pin, Pins} from '../../../core/typesetting/caption.js';
import {Refusal} from '../../../ui/program/program.js';
import type {Change} from '../../../ui/totals.js';
import type {Caches} from '../../model/caches.js';
import {glyphName} from '../../model/current-sign.js';
import {scorerOf, validProposal} from '../../model/next-change.js';
import {edit, tell, type Outcome, type State} from '../../model/state.js';

export interface Letter {
	/** Among the glyphs of the caption. */
	readonly index: number;
	/** Its place on the sign: its own columns, and the rows of its line. */
	readonly box: Box;
	readonly line: SpacedLine;
}

/** Every glyph, with those that are spaces. */
export function glyphsIn(layout: TypesetLayout): Letter[] {
	return spacedLines(layout).flatMap((line) =>
		line.glyphs.map(({columns}, glyph) => ({
			index: line.first + glyph,
			box: {...line.box, left: line.starts[glyph]!, columns},
			line,
		})),
	);
}

function isSpace({index, line}: Letter): boolean {
	return line.isSpace[index - line.first]!;
}

export function lettersOf(state: State): Letter[] {
	const proposal = validProposal(state);
	return proposal ? glyphsIn(proposal.to).filter((glyph) => !isSpace(glyph)) : [];
}

/** Undo may have brought another caption, so this is the nearest letter to the one that was picked. */
export function pickedLetter(state: State): Letter | undefined {
	const {mode} = state;
	if (mode.name !== 'adjust') return undefined;
	const letters = lettersOf(state);
	return letters.find(({index}) => index >= mode.picked) ?? letters.at(-1);
}

function curveOfChange(caches: Caches, {sign, from, to}: Change, pins: Pins, index: number): Curve {
	return curveOf(scorerOf(caches, from, sign), to.caption, pins, index);
}

export function curveFor(state: State, {index}: Letter): Curve {
	const {caches} = state;
	const {pins} = state.document;
	return caches.of(curveOfChange)(caches, validProposal(state)!, pins, index);
}

function withPin(pins: Pins, index: number, pin: Pin): Pins {
	return new Map(pins).set(index, {...pins.get(index), ...pin});
}

/** What forbids a letter's own pin, if it is among these pins. `side` is where the letter was going. */
function obstacle(
	caption: Caption,
	pins: Pins,
	{index, line}: Letter,
	side: 'left' | 'right',
): string {
	const alone = new Map([[index, pins.get(index)!]]);
	if (!allowsPins(caption, alone)) {
		const unaligned = caption.lines.map((each) => ({
			...each,
			edges: edgeLimitsOf({}, each.box, 0),
		}));
		return allowsPins({...caption, lines: unaligned}, alone)
			? `The line is ${keptLabel(alignmentOf(line.rules))}, with a drift of ${grouped(driftOf(line.rules))}.`
			: `The line has reached its ${side} edge.`;
	}

	// The other pins come back, the nearest first, until one of them is too much.
	const others = [...pins]
		.filter(([other]) => other !== index)
		.sort(([a], [b]) => Math.abs(a - index) - Math.abs(b - index));
	const [other] = others.find(
		(_, count) => !allowsPins(caption, new Map([...alone, ...others.slice(0, count + 1)])),
	)!;
	const pin = `The pin on ${glyphName(caption, other)} stops it`;
	if (pins.get(other)!.column === undefined) return `${pin}.`;
	const isAhead = other > index === (side === 'right');
	return isAhead
		? `${pin}: the minimum gap is ${line.rules.minGap}.`
		: `${pin}: the gaps between them cannot be wider.`;
}

/** Moves a letter as far towards a column as the rules allow, and says what stops it. */
export function moveTo(state: State, letter: Letter, wanted: number): Outcome {
	const {firstColumn, flips} = curveFor(state, letter);
	const column = clamp(wanted, firstColumn, firstColumn + flips.length - 1);
	const moved = edit(state, {pins: withPin(state.document.pins, letter.index, {column})});
	if (column === wanted) return moved;

	const beyond = withPin(state.document.pins, letter.index, {
		column: column + Math.sign(wanted - column),
	});
	const reason = obstacle(
		validProposal(state)!.to.caption,
		beyond,
		letter,
		wanted < column ? 'left' : 'right',
	);
	return column === letter.box.left ? new Refusal(reason) : tell(moved, reason);
}

/** Changes the gap before a letter, which pins it and the glyph before. The first of a line has only its margin. */
export function changeGap(state: State, letter: Letter, columns: number): Outcome {
	const {index, box, line} = letter;
	const glyph = index - line.first;
	if (glyph === 0) return moveTo(state, letter, box.left + columns);

	const broken = brokenGapLimit(
		{...line, spacings: line.spacings.with(glyph, line.spacings[glyph]! + columns)},
		glyph,
	);
	if (broken) return new Refusal(`The ${broken.name} is ${broken.limit}.`);

	// The glyph before keeps its form too, or the solver could widen it to fill the gap.
	const isWide = line.wideGlyphs?.[glyph - 1] && line.widened.includes(glyph - 1);
	const anchored = withPin(state.document.pins, index - 1, {
		column: line.starts[glyph - 1],
		isWide,
	});
	const pins = withPin(anchored, index, {column: box.left + columns});
	const {caption} = validProposal(state)!.to;
	if (allowsPins(caption, pins)) return edit(state, {pins});
	return new Refusal(obstacle(caption, pins, letter, columns < 0 ? 'left' : 'right'));
}

/** A space cannot be picked, so it is freed with the letter after it. */
export function togglePin(state: State, {index, box, line}: Letter): State {
	if (!state.document.pins.has(index))
		return edit(state, {pins: withPin(state.document.pins, index, {column: box.left})});
	const pins = new Map(state.document.pins);
	pins.delete(index);
	if (line.isSpace[index - line.first - 1]) pins.delete(index - 1);
	return edit(state, {pins});
}

export function toggleWide(state: State, letter: Letter): Outcome {
	const {index, line} = letter;
	const {caption} = validProposal(state)!.to;
	if (!line.wideGlyphs)
		return new Refusal('Letters are not elastic. Choose that under Letters, in Limits.');
	if (!line.wideGlyphs[index - line.first])
		return new Refusal(`${glyphName(caption, index)} has no wide form.`);

	const isWide = !line.widened.includes(index - line.first);
	const pins = withPin(state.document.pins, index, {isWide});
	return allowsPins(caption, pins)
		? edit(state, {pins})
		: new Refusal(obstacle(caption, pins, letter, isWide ? 'right' : 'left'));
}
