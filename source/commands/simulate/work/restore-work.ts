// Goes on with the work in a sign file, which work-file.ts wrote. Its fonts may have been edited since, or a flag
// may override it. So what no longer fits is dropped, and is no error.
import {attempt, InputError} from '../../../core/base/errors.js';
import {limits} from '../../../core/base/limits.js';
import {clamp} from '../../../core/base/numbers.js';
import {printable} from '../../../core/base/text.js';
import type {PinnedText} from '../../../core/layout/entry-pins.js';
import {blankLayout, type TypesetLayout} from '../../../core/layout/layout.js';
import {readLayout, usualLayout} from '../../../core/layout/spaced-text.js';
import {allowsPins} from '../../../core/solver/pins.js';
import type {SignSetup} from '../../../core/typesetting/lettering.js';
import type {SavedMoment, SavedSimulator} from '../../../formats/saved-simulator.js';
import {parseSpacings} from '../../../formats/spacings.js';
import {parseStuck} from '../../../formats/stuck.js';
import {promptCapacity} from '../../../simulator/actions/edit-caption.js';
import {withPickedRow} from '../../../simulator/actions/edit-list.js';
import {finishAnimation} from '../../../simulator/model/current-sign.js';
import type {Document, Flipped, Moment} from '../../../simulator/model/document.js';
import {validProposal, withChangePins} from '../../../simulator/model/next-change.js';
import {prefilledPrompt} from '../../../simulator/model/prompt.js';
import {createRow} from '../../../simulator/model/rows.js';
import {edit, type State} from '../../../simulator/model/state.js';
import {emptyTotals} from '../../../ui/totals.js';
import type {Flags} from '../../command-line/flags.js';

function momentOf(
	{sign, lettering}: SignSetup,
	saved: SavedMoment,
	flipped: Flipped | undefined,
): Moment {
	const {text, lines, rules, sameDots = false} = saved;
	// The caption may have more lines than are allowed now.
	const lineCount = clamp(
		new Set(lines.map(({top}) => top)).size,
		lettering.lines,
		limits.lines.max,
	);
	const then = {...lettering, wordGap: undefined, drift: undefined, ...rules, lines: lineCount};
	const readings = [
		() => readLayout(sign, then, {text, lines, ...parseSpacings(saved.spacings)}),
		() => usualLayout(sign, lettering, text),
	];
	const layout =
		readings.map(attempt).find((each): each is TypesetLayout => !(each instanceof InputError)) ??
		blankLayout;
	return {sign, lettering: then, layout, totals: emptyTotals(sameDots), flipped};
}

function flippedOf(captions: readonly PinnedText[]): Flipped | undefined {
	return captions.reduce<Flipped | undefined>(
		(earlier, {text}, index) => ({...createRow(text), number: index + 1, earlier}),
		undefined,
	);
}

function savedPresentOf(
	document: Document,
	{shown, before}: SavedSimulator,
	flipped: Flipped | undefined,
): Moment {
	if (!shown) return {...document.present, flipped};
	// Making the last change again must not add its caption a second time.
	const flippedBefore = flipped?.text === shown.text ? flipped.earlier : flipped;
	return {
		...momentOf(document, shown, flipped),
		before: before && momentOf(document, before, flippedBefore),
	};
}

/** Pins are for the caption that Adjust works on. */
function withPins(state: State, {pins = []}: SavedSimulator): State {
	const caption = validProposal({...state, mode: {name: 'adjust', picked: 0}})?.to.caption;
	const held = new Map(pins.map(({glyph, column, wide}) => [glyph, {column, isWide: wide}]));
	const isAllowed = caption && allowsPins(caption, held);
	return isAllowed ? withChangePins(state, held) : state;
}

/** `keepsDots` is set if a flag or a real sign says what the sign shows. */
export function withWork(state: State, flags: Flags, keepsDots: boolean): State {
	const {captions, simulator: saved} = flags;
	const {document} = state;
	const rows = captions?.map((entry) => ({...createRow(entry.text), ...entry}));
	if (!saved) return rows ? withPickedRow(edit(state, {rows, compareWith: undefined}), 0) : state;

	// Pins that were added to the file by hand make it a list of its own.
	const followsFlips = saved.listFollowsFlips && !captions?.some(({pins}) => pins);
	const flipped = followsFlips ? flippedOf(captions ?? []) : undefined;
	const typed = flags.to ?? printable(saved.typed ?? '').slice(0, promptCapacity);
	const restored = edit(state, {
		present: keepsDots ? {...document.present, flipped} : savedPresentOf(document, saved, flipped),
		listStart: document.listStart ?? (saved.start && momentOf(document, saved.start, undefined)),
		prompt: prefilledPrompt(typed),
		rows: followsFlips ? undefined : rows,
		compareWith: saved.compareWith,
		hasChosenSpacing: !saved.choosesSpacing,
		stuckDots: document.stuckDots ?? (saved.stuckAside && parseStuck(saved.stuckAside.join('\n'))),
	});
	const pinned = finishAnimation(withPins(restored, saved));
	return pinned.document.rows && typed === '' ? withPickedRow(pinned, 0) : pinned;
}
