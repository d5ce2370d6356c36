// Marking a sign's stuck dots.
import {attempt} from '../../../core/base/errors.js';
import {clamp} from '../../../core/base/numbers.js';
import {capitalised} from '../../../core/base/text.js';
import {createBitmap, isLit, type Bitmap} from '../../../core/dots/bitmap.js';
import {checkStuck, type StuckDots} from '../../../core/dots/sign.js';
import {savingLine} from '../../../ui/comparison.js';
import type {Dot} from '../../../ui/dots/looks.js';
import type {Pieces} from '../../../ui/pieces.js';
import type {Key} from '../../../ui/program/program.js';
import type {ModeScene} from '../../geometry/mode-scene.js';
import {Refusal, type KeyGroup} from '../../model/bindings.js';
import {finishAnimation} from '../../model/current-sign.js';
import type {StuckMode} from '../../model/modes.js';
import {comparisonOf} from '../../model/showing.js';
import {edit, markerOf, type Outcome, type State} from '../../model/state.js';

function conditionAt(
	stuck: StuckDots | undefined,
	{row, column}: Dot,
): 'working' | 'stuck dark' | 'stuck lit' {
	if (stuck && isLit(stuck.dark, row, column)) return 'stuck dark';
	return stuck && isLit(stuck.lit, row, column) ? 'stuck lit' : 'working';
}

export function startMarking(state: State): Outcome {
	const {sign, stuckDots} = state.document;
	if (stuckDots && !sign.stuck) {
		return new Refusal(
			`The stuck dots are for a sign of ${stuckDots.dark.columns} × ${stuckDots.dark.rows}.`,
		);
	}

	return {
		...finishAnimation(state),
		mode: {name: 'stuck', marker: {row: sign.rows >> 1, column: sign.columns >> 1}},
	};
}

const moveBy =
	(rows: number, columns: number) =>
	(state: State): State => {
		const {row, column} = markerOf(state)!;
		const marker = {
			row: clamp(row + rows, 0, state.document.sign.rows - 1),
			column: clamp(column + columns, 0, state.document.sign.columns - 1),
		};
		return {...state, scroll: {top: state.scroll.top}, mode: {name: 'stuck', marker}};
	};

/** Working, then stuck dark, then stuck lit. */
function cycle(state: State): Outcome {
	const {sign} = state.document;
	const marker = markerOf(state)!;
	const marks = (old: Bitmap | undefined, isMarked: boolean): Bitmap =>
		createBitmap(sign.rows, sign.columns, (row, column) =>
			row === marker.row && column === marker.column
				? isMarked
				: old !== undefined && isLit(old, row, column),
		);
	const was = conditionAt(sign.stuck, marker);
	const stuckDots = {
		dark: marks(sign.stuck?.dark, was === 'working'),
		lit: marks(sign.stuck?.lit, was === 'stuck dark'),
	};
	const fault = attempt(() => {
		checkStuck(stuckDots, sign);
	});
	return fault
		? new Refusal(`${capitalised(fault.reason)}.`)
		: edit(state, {stuckDots, sign: {...sign, stuck: stuckDots}});
}

const stop = (state: State): State => ({...state, mode: {name: 'type'}});

function pickDot(state: State, {spot}: Key): State {
	const {row, column} = markerOf(state)!;
	return moveBy(spot!.row - row, spot!.column - column)(state);
}

export function stuckScene(
	state: State,
	{marker}: StuckMode,
	message: readonly Pieces[],
): ModeScene {
	const words = `The dot at column ${marker.column}, row ${marker.row} is ${conditionAt(state.document.sign.stuck, marker)}`;
	return {
		lines: message.length > 0 ? message : [[[words, 'plain']]],
		foot: [savingLine(comparisonOf(state))],
	};
}

export const stuckKeys: KeyGroup<State> = {
	title: 'Stuck dots',
	isActive: ({mode}) => mode.name === 'stuck',
	bindings: [
		{
			keys: {
				up: moveBy(-1, 0),
				down: moveBy(1, 0),
				left: moveBy(0, -1),
				right: moveBy(0, 1),
				'shift+left': moveBy(0, -10),
				'shift+right': moveBy(0, 10),
				'press sign': pickDot,
			},
			label: 'Arrows',
			help: 'pick a dot (Shift: by 10)',
			hint: () => 'pick a dot',
		},
		{
			keys: {' ': cycle},
			label: 'Space',
			help: 'stuck dark, lit or working',
			hint: () => 'dark/lit/working',
			step: () => 'the mark',
		},
		{
			keys: {
				s: (state) =>
					state.document.stuckDots
						? {...state, request: {kind: 'save stuck dots'}}
						: new Refusal('No dot is marked yet.'),
			},
			label: 's',
			help: 'save them to a file',
			hint: () => 'save',
		},
		{
			keys: {escape: stop, enter: stop},
			label: 'Esc',
			help: 'back to Type',
			hint: () => 'done',
		},
	],
};
