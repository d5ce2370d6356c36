import {clamp} from '../core/base/numbers.js';
import {brokenGapLimit} from '../core/layout/checks.js';
import {
	align,
	lineOfSpacing,
	overrun,
	spacedLines,
	type Alignment,
	type Layout,
} from '../core/layout/layout.js';
import type {KeyGroup} from '../interaction/program.js';
import {startMarking} from './marking.js';
import {solveAroundPins} from './pins.js';
import {validProposal} from './proposal.js';
import type {DrawnChange} from './shown.js';
import {noAdjustment, refuse, type Adjustment, type State} from './state.js';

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
	if (layout.spacings[index]! < 0) return 'the text is at its left edge';
	return overrun(line) > 0 ? 'the text is at its right edge' : undefined;
}

function respace(state: State, {to}: DrawnChange, index: number, columns: number): State {
	const spacings = to.spacings.with(index, to.spacings[index]! + columns);
	const limit = brokenLimit({caption: to.caption, spacings}, index);
	return limit ? refuse(state, `Refused: ${limit}.`) : adjust(state, {spacings});
}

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
		spacings: solveAroundPins(state.sign, proposal, state.adjustment.pinned).flatMap(
			({spacings}) => spacings,
		),
	}),
);

const optimum: Move = (state) => adjust(state, {spacings: undefined, pinned: noAdjustment.pinned});

const tryAligned = (alignment: Alignment): Move =>
	withProposal((state, {to}) =>
		adjust(optimum(state), {spacings: align(to.caption, alignment).spacings}),
	);

export const adjustKeys: KeyGroup<State> = {
	title: 'Adjust',
	isActive: ({mode, marker}) => mode === 'adjust' && !marker,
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
		},
		{
			keys: {n: selectNextLine},
			label: 'n',
			help: 'go to the next line',
			hint: (state) => (validProposal(state)?.to.caption.lines.length ?? 0) > 1 && 'next line',
		},
		{keys: {p: togglePin, ' ': togglePin}, label: 'p', help: 'pin or free it', hint: () => 'pin'},
		{
			keys: {s: solveTheRest},
			label: 's',
			help: 'solve around the pins',
			hint: () => 'solve the rest',
		},
		{keys: {o: optimum}, label: 'o', help: 'back to the optimum', hint: () => 'optimum'},
		{
			keys: {l: tryAligned('left'), c: tryAligned('centred'), r: tryAligned('right')},
			label: 'l c r',
			help: 'try left, centred, right',
			hint: () => 'align',
		},
		{keys: {m: startMarking}, label: 'm', help: 'mark stuck dots', hint: () => 'stuck dots'},
	],
};
