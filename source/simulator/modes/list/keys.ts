import {clamp} from '../../../core/base/numbers.js';
import {withWrittenBreaks} from '../../../core/base/text.js';
import {withSpeed} from '../../../ui/program/playback.js';
import type {Key} from '../../../ui/program/program.js';
import {promptCapacity} from '../../actions/edit-caption.js';
import {spliceRows, withPickedRow} from '../../actions/edit-list.js';
import {flipTo, isFinished, pauseAfter, play} from '../../actions/play-list.js';
import {forgetFailures} from '../../actions/take-plan.js';
import {Refusal, type KeyGroup} from '../../model/bindings.js';
import {rowName} from '../../model/list-change.js';
import {captionsOf, pickedRow, rowOrderOf, rowsOf} from '../../model/list.js';
import {promptOf} from '../../model/prompt.js';
import {edit, tell, type Outcome, type State} from '../../model/state.js';

const hasRows = (state: State): boolean => captionsOf(state).length > 0;

/** While the list plays, a visitor's stray key must not change it. */
const canEdit = (state: State): boolean => hasRows(state) && !state.player.isPlaying;

/** `place` counts from the top of the table. */
function pickPlace(state: State, place: number): State {
	const order = rowOrderOf(state);
	const row = order[clamp(place, 0, order.length - 1)]!;
	return flipTo(withPickedRow(state, row), {row, page: 0});
}

function pickedPlace(state: State): number {
	return rowOrderOf(state).indexOf(pickedRow(state));
}

const pickBy = (steps: number) => (state: State) => pickPlace(state, pickedPlace(state) + steps);

/** The table holds still, so that the row stays under the mouse. */
function click(state: State, {spot}: Key): State {
	return {...pickPlace(state, spot!.row), mode: {name: 'list', top: spot!.firstShown}};
}

function togglePlay(state: State): State {
	if (state.player.isPlaying) return pauseAfter(state, 0);
	return play(forgetFailures({...state, mode: {name: 'list'}}));
}

function describeSpace(state: State): string {
	if (state.player.isPlaying) return 'pause';
	return isFinished(state) ? 'replay' : 'play';
}

const hurry = (factor: number) => (state: State) => withSpeed(state, state.playback.speed * factor);

function startEditing(state: State): Outcome {
	const row = pickedRow(state);
	const {id, text} = rowsOf(state)[row]!;
	if (text.length > promptCapacity) return new Refusal('That row is too long to edit here.');
	const prompt = promptOf(withWrittenBreaks(text));
	return {...withPickedRow(state, row), mode: {name: 'row', prompt, rowId: id}};
}

/** Typing in the list starts a new row below the picked one. */
export function startNewRow(state: State, text: string): State {
	if (text.trim() === '') return state;
	return {...withPickedRow(state, pickedRow(state)), mode: {name: 'row', prompt: promptOf(text)}};
}

export function toggleWear(state: State): Outcome {
	if (!hasRows(state)) return new Refusal('There is no list yet. Flip some captions, or open one.');
	const listing = state.mode.name === 'list' ? state : withPickedRow(state, pickedRow(state));
	const showsWear = state.mode.name !== 'list' || !state.player.showsWear;
	return {...listing, player: {...listing.player, showsWear}};
}

function deleteRow(state: State): Outcome {
	const deleted = spliceRows(state, pickedRow(state), 1, []);
	return deleted instanceof Refusal
		? deleted
		: tell(deleted, `Deleted ${rowName(state)}. Ctrl+X brings it back.`);
}

const moveRow =
	(steps: 1 | -1) =>
	(state: State): Outcome => {
		if (state.document.planSettings.reorder)
			return new Refusal('The plan chooses the order. Change that under Order, in Limits.');
		const row = pickedRow(state);
		const rows = rowsOf(state);
		const other = rows[row + steps];
		if (other === undefined) return new Refusal(`That is the ${steps < 0 ? 'first' : 'last'} row.`);
		const swapped = rows.with(row, other).with(row + steps, rows[row]!);
		return withPickedRow(edit(state, {rows: swapped}), row + steps);
	};

export const listKeys: KeyGroup<State> = {
	title: 'List',
	isActive: ({mode}) => mode.name === 'list' && !mode.guest,
	bindings: [
		{
			keys: {' ': togglePlay},
			label: 'Space',
			help: 'play or pause the list',
			hint: describeSpace,
			isActive: hasRows,
		},
		{
			keys: {
				up: pickBy(-1),
				down: pickBy(1),
				home: pickBy(-Infinity),
				end: pickBy(Infinity),
				'press list': click,
				'wheel list': (state, {turn}) => pickBy(turn!)(state),
			},
			label: '↑ ↓',
			help: 'pick a row, or click it',
			hint: () => 'pick',
			isActive: hasRows,
		},
		{
			keys: {'+': hurry(2), '=': hurry(2), '-': hurry(1 / 2)},
			label: '+ -',
			help: 'faster or slower, playing',
			hint: () => 'speed',
			isActive: ({player}) => player.isPlaying,
		},
		{
			keys: {escape: toggleWear},
			label: 'Esc',
			hint: () => 'hide the wear map',
			isActive: (state) => state.player.showsWear && hasRows(state),
		},
		{
			keys: {left: (state) => pauseAfter(state, -1), right: (state) => pauseAfter(state, 1)},
			label: '← →',
			help: 'step by frames',
		},
		{
			keys: {enter: startEditing},
			label: 'Enter',
			help: 'edit the row',
			hint: () => 'edit',
			isActive: canEdit,
		},
		{
			keys: {},
			label: 'A–Z',
			help: 'a new row; playing, a guest',
			hint: ({player}) => (player.isPlaying ? 'flip your own text' : 'add'),
		},
		{
			keys: {delete: deleteRow, backspace: deleteRow},
			label: 'Del',
			help: 'delete the row',
			hint: () => 'delete',
			isActive: canEdit,
			step: (state) => `deleting ${rowName(state)}`,
		},
		{
			keys: {'<': moveRow(-1), '>': moveRow(1), ',': moveRow(-1), '.': moveRow(1)},
			label: '< >',
			help: 'move the row up or down',
			isActive: canEdit,
			step: (state) => `moving ${rowName(state)}`,
		},
	],
};
