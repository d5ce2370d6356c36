// Text that is typed while the list plays is a guest. It is shown once, and adds no row.
import {attempt, InputError} from '../../../core/base/errors.js';
import {capitalised} from '../../../core/base/text.js';
import {paginate} from '../../../core/typesetting/typeset.js';
import {promptCapacity, tooLongToAdd} from '../../actions/edit-caption.js';
import {promptBindings} from '../../actions/prompt-keys.js';
import {Refusal, type KeyGroup} from '../../model/bindings.js';
import {insert, promptOf, textOf, type Prompt} from '../../model/prompt.js';
import {withoutFlagAdvice, type Outcome, type State} from '../../model/state.js';

/** More pages than this would keep the list away for minutes. */
const mostWaiting = 100;

export function guestOf({mode}: State): Prompt | undefined {
	return mode.name === 'list' ? mode.guest : undefined;
}

export function takesGuest(state: State): boolean {
	return state.mode.name === 'list' && (state.player.isPlaying || guestOf(state) !== undefined);
}

/** A guest without text is gone. */
function editGuest(state: State, change: (prompt: Prompt) => Prompt): State {
	const guest = change(guestOf(state) ?? promptOf(''));
	if (guest.characters.length === 0) return dismiss(state);
	return {...state, mode: {name: 'list', guest, typedAt: state.show?.turns}};
}

export function typeGuest(state: State, text: string): Outcome {
	if ((guestOf(state)?.characters.length ?? 0) + text.length > promptCapacity) return tooLongToAdd;
	return editGuest(state, (prompt) => insert(prompt, text));
}

const dismiss = (state: State): State => ({...state, mode: {name: 'list'}});

/** A list that has ended meanwhile plays again for as long as its guest needs. */
function invite(state: State): Outcome {
	const {
		document: {sign, lettering},
		player,
	} = state;
	const text = textOf(guestOf(state)!).trim();
	if (text === '') return dismiss(state);
	const pages = attempt(() => paginate(sign, lettering, text));
	if (pages instanceof InputError)
		return new Refusal(`${capitalised(withoutFlagAdvice(pages).reason)}.`);
	if (player.guests.length + pages.length > mostWaiting)
		return new Refusal('That is too much to show at once.');

	const guests = [...player.guests, ...pages.map((_, page) => ({text, page}))];
	return {...dismiss(state), player: {...player, guests, isPlaying: true}};
}

export const guestKeys: KeyGroup<State> = {
	title: 'List',
	isActive: (state) => guestOf(state) !== undefined,
	bindings: [
		{keys: {enter: invite}, label: 'Enter', hint: () => 'flip it'},
		{keys: {escape: dismiss}, label: 'Esc', hint: () => 'cancel'},
		...promptBindings(editGuest),
		{keys: {tab: finishFirst, 'shift+tab': finishFirst, 'press tab': finishFirst}},
	],
};

/** Leaving the tab would lose the text. */
function finishFirst(): Refusal {
	return new Refusal('Press Enter to flip this text, or Esc to drop it.');
}
