import {clamp, sum} from '../core/base/numbers.js';
import {brokenGapLimit} from '../core/layout/checks.js';
import {align, totalWidth, type Alignment, type Rules} from '../core/layout/layout.js';
import type {KeyGroup} from '../interaction/program.js';
import {startMarking} from './marking.js';
import {bestAroundPins, validProposal} from './proposal.js';
import type {DrawnChange} from './shown.js';
import {noAdjustment, refuse, type Adjustment, type State} from './state.js';

type Move = (state: State) => State;

/** A move that needs a layout to work on. Without one, the screen already says why. */
function withProposal(move: (state: State, proposal: DrawnChange) => State): Move {
	return (state) => {
		const proposal = validProposal(state);
		return proposal?.glyphs.length ? move(state, proposal) : state;
	};
}

function adjust(state: State, change: Partial<Adjustment>): State {
	return {...state, adjustment: {...state.adjustment, ...change}, scroll: {top: state.scroll.top}};
}

const select = (steps: number): Move =>
	withProposal((state, {glyphs}) =>
		adjust(state, {selected: clamp(state.adjustment.selected + steps, 0, glyphs.length - 1)}),
	);

function brokenLimit(
	rules: Rules,
	glyphs: DrawnChange['glyphs'],
	spacings: readonly number[],
	index: number,
): string | undefined {
	const spacing = spacings[index]!;
	const broken = index > 0 && brokenGapLimit(rules, glyphs[index - 1]!, spacing);
	if (broken) return `the ${broken.name} is ${broken.limit}`;
	if (spacing < 0) return 'the text is at the left edge of the sign';
	if (totalWidth(glyphs) + sum(spacings) > rules.columns)
		return 'the text is at the right edge of the sign';
	return undefined;
}

function respace(state: State, {to, glyphs}: DrawnChange, index: number, columns: number): State {
	const spacings = to.spacings.with(index, to.spacings[index]! + columns);
	const limit = brokenLimit(state.rules, glyphs, spacings, index);
	return limit ? refuse(state, `Refused: ${limit}.`) : adjust(state, {spacings});
}

const widen = (columns: number): Move =>
	withProposal((state, proposal) => respace(state, proposal, state.adjustment.selected, columns));
const slide = (columns: number): Move =>
	withProposal((state, proposal) => respace(state, proposal, 0, columns));

const togglePin = withProposal((state) => {
	const {selected} = state.adjustment;
	const pinned = new Set(state.adjustment.pinned);
	if (!pinned.delete(selected)) pinned.add(selected);
	return adjust(state, {pinned});
});

const solveAroundPins = withProposal((state, proposal) =>
	adjust(state, {
		spacings: bestAroundPins(state.rules, proposal, state.adjustment.pinned).spacings,
	}),
);

const optimum: Move = (state) => adjust(state, {spacings: undefined, pinned: noAdjustment.pinned});

const tryAligned = (alignment: Alignment): Move =>
	withProposal((state, {glyphs}) =>
		adjust(optimum(state), {spacings: align(glyphs, state.rules, alignment)}),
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
			help: 'slide the whole text',
			hint: () => 'slide',
		},
		{keys: {p: togglePin, ' ': togglePin}, label: 'p', help: 'pin or free it', hint: () => 'pin'},
		{
			keys: {s: solveAroundPins},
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
