// Changes of the list's captions.
import {limits} from '../../core/base/limits.js';
import {counted, grouped} from '../../core/base/text.js';
import {Refusal} from '../model/bindings.js';
import {finishAnimation} from '../model/current-sign.js';
import {rowsOf, withPick} from '../model/list.js';
import {createRow, type Row} from '../model/rows.js';
import {edit, type Notice, type Outcome, type State} from '../model/state.js';
import {promptCapacity, tooLongToAdd} from './edit-caption.js';
import {growsWithTyping, growToShow} from './grow-sign.js';
import {recordStep} from './undo.js';

/** The list stops playing, and the signs show this row without a flip. */
export function withPickedRow(state: State, row: number): State {
	const player = {...withPick(state, Math.max(0, row), 0).player, isPlaying: false, guests: []};
	return finishAnimation({
		...state,
		mode: {name: 'list'},
		subject: 'row',
		player,
		scroll: {top: state.scroll.top},
	});
}

/** Takes out `count` rows from `row` on, and puts these in. The last of them is picked. */
export function spliceRows(
	state: State,
	row: number,
	count: number,
	added: readonly Row[],
): Outcome {
	const old = rowsOf(state);
	const rows = [...old.slice(0, row), ...added, ...old.slice(row + count)];
	const texts = added.map(({text}) => text);
	if (texts.some(({length}) => length > promptCapacity)) return tooLongToAdd;
	if (rows.length > limits.captions.max)
		return new Refusal(`A list can have at most ${grouped(limits.captions.max)} captions.`);
	const picked = Math.min(row + Math.max(0, texts.length - 1), rows.length - 1);
	const spliced = withPickedRow(edit(state, {rows}), picked);
	return growsWithTyping(state.document) ? growToShow(spliced, texts) : spliced;
}

/** Pasted captions go to the end of the list. */
export function addCaptions(state: State, texts: readonly string[]): Outcome {
	if (texts.length === 0) return state;
	const added = spliceRows(state, rowsOf(state).length, 0, texts.map(createRow));
	if (added instanceof Refusal) return added;
	return recordStep(
		state,
		withRemarks(added, [`Added ${counted(texts.length, 'caption')} to the list.`]),
		'the paste',
	);
}

/** Puts these sentences before the present notice. */
export function withRemarks(
	state: State,
	sentences: readonly string[],
	tone: Notice['tone'] = 'plain',
): State {
	if (sentences.length === 0) return state;
	const text = [...sentences, state.notice?.text].filter(Boolean).join(' ');
	return {...state, notice: {tone, text}};
}
