import {InputError} from '../../../core/base/errors.js';
import {clamp} from '../../../core/base/numbers.js';
import type {Key} from '../../../ui/program/program.js';
import {withPickedRow} from '../../actions/edit-list.js';
import {adjustmentStep, recordStep} from '../../actions/undo.js';
import {viewOf} from '../../geometry/scroll.js';
import {Refusal, type Binding, type KeyGroup} from '../../model/bindings.js';
import {finishAnimation} from '../../model/current-sign.js';
import {rowName} from '../../model/list-change.js';
import {
	hasList,
	pagesOfText,
	pickedRow,
	rowOrderOf,
	rowsOf,
	withPick,
	worksOnRow,
} from '../../model/list.js';
import type {AdjustMode} from '../../model/modes.js';
import type {Outcome, State} from '../../model/state.js';
import {isByHand, workpieceOf} from '../../model/workpiece.js';
import {
	changeGap,
	freeAll,
	leaveHand,
	lettersOf,
	moveTo,
	pickedLetter,
	startByHand,
	togglePin,
	toggleWide,
	type Letter,
} from './moves.js';

type Move = (state: State, key: Key) => Outcome;

/** The mouse takes hold of a letter from this many dots away. */
const grabDistance = 2;

/** A move that needs a letter. Without one, the screen already says why. */
function withLetter(move: (state: State, letter: Letter, key: Key) => Outcome): Move {
	return (state, key) => {
		const letter = pickedLetter(state);
		return letter ? move(state, letter, key) : new Refusal('There is no letter to move.');
	};
}

/** After a key, a wide sign scrolls to the picked letter again. */
function follow(state: State): State {
	return {...state, scroll: {top: state.scroll.top}};
}

/** The mode with another letter picked. Trying without the solver goes on. */
function adjusting({mode}: State, picked: number): AdjustMode {
	return {
		name: 'adjust',
		picked,
		pinsBeforeHand: mode.name === 'adjust' ? mode.pinsBeforeHand : undefined,
	};
}

const pick = (steps: number): Move =>
	withLetter((state, letter) => {
		const indices = lettersOf(state).map(({index}) => index);
		const picked = indices[clamp(indices.indexOf(letter.index) + steps, 0, indices.length - 1)]!;
		return follow({...state, mode: adjusting(state, picked)});
	});

const move = (columns: number): Move =>
	withLetter((state, letter) => {
		const moved = moveTo(state, letter, letter.box.left + columns);
		return moved instanceof Refusal ? moved : follow(moved);
	});
const widenGap = (columns: number): Move =>
	withLetter((state, letter) => changeGap(state, letter, columns));

/** Goes round the list, a page at a time. */
const turnPage =
	(steps: 1 | -1): Move =>
	(state) => {
		const pageCountOf = (row: number): number => {
			const pages = pagesOfText(state, rowsOf(state)[row]!.text);
			return pages instanceof InputError ? 1 : pages.length;
		};

		const order = rowOrderOf(state);
		let row = pickedRow(state);
		let page = Math.min(state.player.page, pageCountOf(row) - 1) + steps;
		if (page < 0 || page >= pageCountOf(row)) {
			row = order.at((order.indexOf(row) + steps) % order.length)!;
			page = steps > 0 ? 0 : pageCountOf(row) - 1;
		}

		return follow({...withPick(leaveHand(state), row, page), mode: {name: 'adjust', picked: 0}});
	};

function isShapedByHand(state: State): boolean {
	const piece = workpieceOf(state);
	return piece !== undefined && isByHand(piece);
}

function describeSpace(state: State): string | false {
	if (isShapedByHand(state)) return false;
	return workpieceOf(state)?.pins.has(pickedLetter(state)?.index ?? -1) ? 'free' : 'pin';
}

function describeFreeing(state: State): string | false {
	return !isShapedByHand(state) && Boolean(workpieceOf(state)?.pins.size) && 'free all';
}

/** The sign does not scroll while the mouse holds a letter. */
function hold(state: State, picked: number, drag: AdjustMode['drag']): State {
	return {
		...state,
		mode: {...adjusting(state, picked), drag},
		scroll: {...state.scroll, left: viewOf(state).left},
	};
}

/** Takes hold of the letter under the mouse. From Limits, that enters Adjust. */
export function grabLetter(state: State, {spot}: Key): State {
	const {row, column} = spot!;
	const distanceTo = ({box}: Letter): number =>
		Math.abs(column - clamp(column, box.left, box.left + box.columns - 1)) +
		Math.abs(row - clamp(row, box.top, box.top + box.rows - 1));
	const [nearest] = lettersOf(finishAnimation({...state, mode: {name: 'adjust', picked: 0}})).sort(
		(a, b) => distanceTo(a) - distanceTo(b),
	);
	if (!nearest || distanceTo(nearest) > grabDistance) return state;
	return finishAnimation(
		hold(state, nearest.index, {offset: nearest.box.left - column, hasMoved: false}),
	);
}

function dragOf({mode}: State): AdjustMode['drag'] {
	return mode.name === 'adjust' ? mode.drag : undefined;
}

const drag = withLetter((state, letter, {spot}) => {
	const {offset} = dragOf(state)!;
	const moved = moveTo(state, letter, spot!.column + offset);
	return moved instanceof Refusal ? moved : hold(moved, letter.index, {offset, hasMoved: true});
});

const pressCurve: Move = withLetter((state, letter, key) =>
	drag(hold(state, letter.index, {offset: 0, hasMoved: false}), key),
);

function step(state: State): string {
	return workpieceOf(state)?.place ? `shaping ${rowName(state)}` : adjustmentStep;
}

/** A terminal does not report a button that is released outside its window. The next press shows that it was. */
export function withoutDrag(state: State): State {
	const {mode} = state;
	return mode.name === 'adjust' && mode.drag ? {...state, mode: {...mode, drag: undefined}} : state;
}

/** A click may only be giving the window its focus, so it takes a drag to leave Type or List. */
export const dragIntoAdjust: Binding<State> = {
	keys: {
		drag(state, key) {
			const {origin, spot} = key;
			if (origin?.target !== 'letters' || origin.column === spot!.column) return state;
			const subject = state.mode.name === 'list' ? 'row' : 'change';
			if (subject === 'row' && !hasList(state)) return state;
			const grabbed = grabLetter({...state, subject}, {...key, spot: origin});
			if (!dragOf(grabbed)) return state;
			const moved = drag(grabbed, key);
			return moved instanceof Refusal ? grabbed : recordStep(grabbed, moved, step(grabbed));
		},
	},
	isActive: ({mode, player}) => mode.name === 'type' || (mode.name === 'list' && !player.showsWear),
};

export const adjustKeys: KeyGroup<State> = {
	title: 'Adjust',
	isActive: ({mode}) => mode.name === 'adjust',
	bindings: [
		{
			keys: {left: pick(-1), right: pick(1), home: pick(-Infinity), end: pick(Infinity)},
			label: '← →',
			help: 'pick a letter',
			hint: () => 'pick',
		},
		{
			keys: {
				'<': move(-1),
				'>': move(1),
				',': move(-1),
				'.': move(1),
				'shift+left': move(-1),
				'shift+right': move(1),
				'press curve': pressCurve,
			},
			label: '< >',
			help: 'move and pin it',
			hint: () => 'move',
			step,
		},
		{
			keys: {n: turnPage(1), p: turnPage(-1)},
			label: 'n p',
			help: 'next or previous row',
			hint: () => 'row',
			isActive: worksOnRow,
		},
		{
			keys: {' ': withLetter(togglePin)},
			label: 'Space',
			help: 'pin or free it',
			hint: describeSpace,
			step,
		},
		{
			keys: {o: withLetter(freeAll)},
			label: 'o',
			help: 'free all the letters',
			hint: describeFreeing,
			step,
		},
		{keys: {enter: (state) => withPickedRow(state, pickedRow(state))}, isActive: worksOnRow},
		{
			keys: {h: withLetter(startByHand), 'press hand': withLetter(startByHand)},
			label: 'h',
			help: 'try without the solver',
			step,
		},
		{
			keys: {up: widenGap(1), down: widenGap(-1)},
			label: '↑ ↓',
			help: 'widen or narrow its gap',
			hint: () => 'gap',
			step,
		},
		{keys: {w: withLetter(toggleWide)}, label: 'w', help: 'wide or plain, if elastic', step},
		// One drag is one step, so only its first move is recorded.
		{keys: {drag}, isActive: (state) => dragOf(state)?.hasMoved === false, step},
		{keys: {drag, release: withoutDrag}, isActive: (state) => dragOf(state) !== undefined},
	],
};
