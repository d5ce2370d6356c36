import {clamp} from '../../core/base/numbers.js';
import {quoted} from '../../core/base/text.js';
import {arrangementOf, joinArrangements, type Arrangement} from '../../core/layout/arrangement.js';
import {brokenAlignment, brokenGapLimit} from '../../core/layout/checks.js';
import {align, overrun, spacedLines, type Layout} from '../../core/layout/layout.js';
import {alignmentOf, type Alignment} from '../../core/typesetting/alignment.js';
import {isElastic} from '../../core/typesetting/caption.js';
import type {KeyGroup} from '../../ui/program/program.js';
import {adjustmentStep} from '../history.js';
import {solveAroundPins} from '../pins.js';
import {heldComparison, validProposal, type DrawnChange} from '../proposal.js';
import {lineOfSpacing} from '../shown.js';
import {noAdjustment, refuse, type Adjustment, type State} from '../state.js';
import {startMarking} from '../stuck/keys.js';

type Move = (state: State) => State;

/** A move that needs a layout to work on. Without one, the screen already says why. */
function withProposal(move: (state: State, proposal: DrawnChange) => State): Move {
	return (state) => {
		const proposal = validProposal(state);
		return proposal?.to.spacings.length ? move(state, proposal) : state;
	};
}

function adjust(state: State, change: Partial<Adjustment>): State {
	return {...state, adjustment: {...state.adjustment, ...change}, scroll: {top: state.scroll.top}};
}

const select = (steps: number): Move =>
	withProposal((state, {to}) =>
		adjust(state, {selected: clamp(state.adjustment.selected + steps, 0, to.spacings.length - 1)}),
	);

const selectNextLine = withProposal((state, {to}) => {
	const next = spacedLines(to).find(({first}) => first > state.adjustment.selected);
	return adjust(state, {selected: next?.first ?? 0});
});

function brokenLimit(layout: Layout, index: number): string | undefined {
	const line = lineOfSpacing(layout, index)!;
	const broken = brokenGapLimit(line, index - line.first);
	if (broken) return `the ${broken.name} is ${broken.limit}`;
	if (line.spacings[0]! < 0) return 'the text is at its left edge';
	if (overrun(line) > 0) return 'the text is at its right edge';
	const reason = brokenAlignment(line);
	return reason && `it then ${reason}`;
}

function rearrange(
	state: State,
	{to}: DrawnChange,
	index: number,
	change: Partial<Arrangement>,
): State {
	let arrangement = arrangementOf({...to, ...change});
	// A right-aligned line grows to the left.
	const line = lineOfSpacing({caption: to.caption, ...arrangement}, index)!;
	const isSlide = index === line.first && change.spacings !== undefined;
	if (alignmentOf(line.rules) === 'right' && !isSlide) {
		const growth = overrun(line) - overrun(lineOfSpacing(to, index)!);
		arrangement = {
			...arrangement,
			spacings: arrangement.spacings.with(line.first, line.spacings[0]! - growth),
		};
	}

	const limit = brokenLimit({caption: to.caption, ...arrangement}, index);
	return limit ? refuse(state, `Refused: ${limit}.`) : adjust(state, {arrangement});
}

function respace(state: State, proposal: DrawnChange, index: number, columns: number): State {
	const {spacings} = proposal.to;
	return rearrange(state, proposal, index, {
		spacings: spacings.with(index, spacings[index]! + columns),
	});
}

/** The letter is the one after the picked spacing. */
const toggleWideLetter = withProposal((state, proposal) => {
	const {selected} = state.adjustment;
	const {first, characters, wideGlyphs} = lineOfSpacing(proposal.to, selected)!;
	if (!wideGlyphs)
		return refuse(state, 'Refused: letters are not elastic. Press e in Limits to make them so.');
	if (!wideGlyphs[selected - first])
		return refuse(
			state,
			`Refused: ${quoted(characters[selected - first]!.character)} has no wide form.`,
		);

	const widened = new Set(proposal.to.widened);
	if (!widened.delete(selected)) widened.add(selected);
	return rearrange(state, proposal, selected, {widened: [...widened].sort((a, b) => a - b)});
});

const toggleHold = withProposal((state, proposal) => ({
	...state,
	held: heldComparison(state)?.dotsApart === 0 ? undefined : proposal.to,
}));

const widen = (columns: number): Move =>
	withProposal((state, proposal) => respace(state, proposal, state.adjustment.selected, columns));
const slide = (columns: number): Move =>
	withProposal((state, proposal) =>
		respace(state, proposal, lineOfSpacing(proposal.to, state.adjustment.selected)!.first, columns),
	);

const togglePin = withProposal((state) => {
	const {selected} = state.adjustment;
	const pinned = new Set(state.adjustment.pinned);
	if (!pinned.delete(selected)) pinned.add(selected);
	return adjust(state, {pinned});
});

const solveTheRest = withProposal((state, proposal) =>
	adjust(state, {
		arrangement: joinArrangements(solveAroundPins(state.sign, proposal, state.adjustment.pinned)),
	}),
);

const optimum: Move = (state) =>
	adjust(state, {arrangement: undefined, pinned: noAdjustment.pinned});

const tryAligned = (alignment: Alignment): Move =>
	withProposal((state, {to}) => {
		const layout = align(to.caption, alignment);
		const reason = spacedLines(layout).map(brokenAlignment).find(Boolean);
		if (reason) return refuse(state, `Refused: it then ${reason}.`);
		return adjust(optimum(state), {arrangement: arrangementOf(layout)});
	});

export const adjustKeys: KeyGroup<State> = {
	title: 'Adjust',
	isActive: ({mode}) => mode.name === 'adjust',
	bindings: [
		{
			keys: {left: select(-1), right: select(1), home: select(-Infinity), end: select(Infinity)},
			label: '← →',
			help: 'pick the margin or a gap',
			hint: () => 'pick',
		},
		{
			keys: {up: widen(1), down: widen(-1), '+': widen(1), '=': widen(1), '-': widen(-1)},
			label: '↑ ↓',
			help: 'widen or narrow it (+, -)',
			hint: () => 'widen/narrow',
			step: () => adjustmentStep,
		},
		{
			keys: {
				'<': slide(-1),
				'>': slide(1),
				',': slide(-1),
				'.': slide(1),
				'shift+left': slide(-1),
				'shift+right': slide(1),
			},
			label: '< >',
			help: 'slide the whole line',
			hint: () => 'slide',
			step: () => adjustmentStep,
		},
		{
			keys: {n: selectNextLine},
			label: 'n',
			help: 'go to the next line',
			hint: (state) => (validProposal(state)?.to.caption.lines.length ?? 0) > 1 && 'next line',
		},
		{
			keys: {p: togglePin, ' ': togglePin},
			label: 'p',
			help: 'pin or free it',
			hint: () => 'pin',
			step: () => adjustmentStep,
		},
		{
			keys: {s: solveTheRest},
			label: 's',
			help: 'solve around the pins',
			hint: () => 'solve the rest',
			step: () => adjustmentStep,
		},
		{
			keys: {h: toggleHold},
			label: 'h',
			help: 'hold it, to compare',
			hint: (state) => (heldComparison(state)?.dotsApart === 0 ? 'let go' : 'hold'),
		},
		{
			keys: {w: toggleWideLetter},
			label: 'w',
			step: () => adjustmentStep,
			help: 'wide or plain letter',
			hint: (state) => {
				const caption = validProposal(state)?.to.caption;
				return caption && isElastic(caption) && 'wide letter';
			},
		},
		{
			keys: {o: optimum},
			label: 'o',
			help: 'back to the optimum',
			hint: () => 'optimum',
			step: () => adjustmentStep,
		},
		{
			keys: {l: tryAligned('left'), c: tryAligned('centred'), r: tryAligned('right')},
			label: 'l c r',
			help: 'try left, centred, right',
			hint: () => 'align',
			step: () => adjustmentStep,
		},
		{keys: {m: startMarking}, label: 'm', help: 'mark stuck dots', hint: () => 'stuck dots'},
	],
};
