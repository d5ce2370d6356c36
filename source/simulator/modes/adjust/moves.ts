// Moving a letter. It is pinned where it lands. The solver does its best with the rest, or by hand they are pushed.
import {clamp} from '../../../core/base/numbers.js';
import {grouped} from '../../../core/base/text.js';
import type {Box} from '../../../core/dots/bitmap.js';
import {brokenGapLimit} from '../../../core/layout/checks.js';
import {spacedLines, type SpacedLine, type TypesetLayout} from '../../../core/layout/layout.js';
import {curveOf, type Curve} from '../../../core/solver/curve.js';
import type {Scorer} from '../../../core/solver/gains.js';
import {allowedPins, allowsPins} from '../../../core/solver/pins.js';
import {fixesLayout, pinsOfLayout, pinsThatHold, pushedAside} from '../../../core/solver/push.js';
import {
	alignmentOf,
	driftOf,
	edgeLimitsOf,
	keptLabel,
} from '../../../core/typesetting/alignment.js';
import type {Caption, Pin, Pins} from '../../../core/typesetting/caption.js';
import {recordStep} from '../../actions/undo.js';
import {Refusal} from '../../model/bindings.js';
import {glyphName} from '../../model/current-sign.js';
import type {AdjustMode} from '../../model/modes.js';
import {tell, type Outcome, type State} from '../../model/state.js';
import {isByHand, workpieceOf, type Workpiece} from '../../model/workpiece.js';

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
	const piece = workpieceOf(state);
	return piece ? glyphsIn(piece.layout).filter((glyph) => !isSpace(glyph)) : [];
}

/** Undo may have brought another caption, so this is the nearest letter to the one that was picked. */
export function pickedLetter(state: State): Letter | undefined {
	const {mode} = state;
	if (mode.name !== 'adjust') return undefined;
	const letters = lettersOf(state);
	return letters.find(({index}) => index >= mode.picked) ?? letters.at(-1);
}

function withPin(pins: Pins, index: number, pin: Pin): Pins {
	return new Map(pins).set(index, {...pins.get(index), ...pin});
}

/** The pins that can stop a letter. By hand, the other letters give way. */
function pinsInTheWay(piece: Workpiece, index: number): Pins {
	return isByHand(piece) ? pinsThatHold(piece.pins, index) : piece.pins;
}

function curveAmong(scorer: Scorer, caption: Caption, pins: Pins, index: number): Curve {
	return curveOf(
		scorer,
		caption,
		fixesLayout(caption, pins) ? pinsThatHold(pins, index) : pins,
		index,
	);
}

export function curveFor(state: State, {index}: Letter): Curve {
	const {scorer, layout, pins} = workpieceOf(state)!;
	return state.caches.of(curveAmong)(scorer, layout.caption, pins, index);
}

/** The pins in the way must allow this one. */
function pinned(piece: Workpiece, index: number, pin: Pin): State {
	const pins = withPin(piece.pins, index, pin);
	return piece.withPins(isByHand(piece) ? pushedAside(piece.layout.caption, pins, index) : pins);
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
	const piece = workpieceOf(state)!;
	const moved = pinned(piece, letter.index, {column});
	if (column === wanted) return moved;

	const beyond = withPin(pinsInTheWay(piece, letter.index), letter.index, {
		column: column + Math.sign(wanted - column),
	});
	const reason = obstacle(piece.layout.caption, beyond, letter, wanted < column ? 'left' : 'right');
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

	const piece = workpieceOf(state)!;
	if (isByHand(piece)) return moveTo(state, letter, box.left + columns);

	// The glyph before keeps its form too, or the solver could widen it to fill the gap.
	const isWide = line.wideGlyphs?.[glyph - 1] && line.widened.includes(glyph - 1);
	const anchored = withPin(piece.pins, index - 1, {
		column: line.starts[glyph - 1],
		isWide,
	});
	const pins = withPin(anchored, index, {column: box.left + columns});
	const {caption} = piece.layout;
	if (allowsPins(caption, pins)) return piece.withPins(pins);
	return new Refusal(obstacle(caption, pins, letter, columns < 0 ? 'left' : 'right'));
}

/** A space cannot be picked, so it is freed with the letter after it. */
export function togglePin(state: State, {index, box, line}: Letter): State {
	const piece = workpieceOf(state)!;
	if (!piece.pins.has(index)) return pinned(piece, index, {column: box.left});
	const pins = new Map(piece.pins);
	pins.delete(index);
	if (line.isSpace[index - line.first - 1]) pins.delete(index - 1);
	return piece.withPins(pins);
}

export function toggleWide(state: State, letter: Letter): Outcome {
	const {index, line} = letter;
	const piece = workpieceOf(state)!;
	const {caption} = piece.layout;
	if (!line.wideGlyphs)
		return new Refusal('Letters are not elastic. Choose that under Letters, in Limits.');
	if (!line.wideGlyphs[index - line.first])
		return new Refusal(`${glyphName(caption, index)} has no wide form.`);

	const isWide = !line.widened.includes(index - line.first);
	const pins = withPin(pinsInTheWay(piece, index), index, {isWide});
	return allowsPins(caption, pins)
		? pinned(piece, index, {isWide})
		: new Refusal(obstacle(caption, pins, letter, isWide ? 'right' : 'left'));
}

/** Starts from the ordinary sign's layout, with every letter pinned. */
export function startByHand(state: State): State {
	const piece = workpieceOf(state)!;
	const mode = state.mode as AdjustMode;
	const pinsBeforeHand = isByHand(piece) ? (mode.pinsBeforeHand ?? piece.pins) : piece.pins;
	return {...piece.withPins(pinsOfLayout(piece.ordinaryLayout())), mode: {...mode, pinsBeforeHand}};
}

/** Frees the pins that trying without the solver made. Undo brings them back. */
export function leaveHand(state: State): State {
	const {mode} = state;
	const pins = mode.name === 'adjust' ? mode.pinsBeforeHand : undefined;
	const piece = pins && workpieceOf(state);
	if (!piece || !isByHand(piece)) return state;
	return recordStep(
		state,
		piece.withPins(allowedPins(piece.layout.caption, pins)),
		'leaving your own layout',
	);
}

export function freeAll(state: State): Outcome {
	return workpieceOf(state)!.withoutPins() ?? new Refusal('No letter is pinned.');
}
