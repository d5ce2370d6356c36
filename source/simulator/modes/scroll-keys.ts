// Keys that move the view of a sign too big for the terminal.
import {scrollTo} from '../../ui/dots/viewport.js';
import type {Key} from '../../ui/program/program.js';
import {viewOf} from '../geometry/scroll.js';
import type {Binding} from '../model/bindings.js';
import type {State} from '../model/state.js';

/** A page is less than the view, so that some columns stay in sight. */
const pageShare = 0.75;

function scrollAcross(state: State, pages: number): State {
	const view = viewOf(state);
	const columns = Math.round(pages * view.columns * pageShare);
	const {left} = scrollTo(view, state.document.sign, 0, view.left + columns);
	return {...state, scroll: {...state.scroll, left}};
}

function scrollDown(state: State, rows: number): State {
	const view = viewOf(state);
	const {top} = scrollTo(view, state.document.sign, view.top + rows, 0);
	return {...state, scroll: {...state.scroll, top}};
}

const isTooWide = (state: State): boolean => viewOf(state).columns < state.document.sign.columns;
const isTooTall = (state: State): boolean => viewOf(state).rows < state.document.sign.rows;

function turnWheel(state: State, {turn = 0}: Key): State {
	if (isTooTall(state)) return scrollDown(state, 2 * turn);
	return isTooWide(state) ? scrollAcross(state, turn / 6) : state;
}

export const scrollBindings: readonly Binding<State>[] = [
	{keys: {wheel: turnWheel}},
	{
		keys: {pageup: (state) => scrollAcross(state, -1), pagedown: (state) => scrollAcross(state, 1)},
		label: 'PgUp/Dn',
		help: 'scroll a wide sign',
		hint: (state) => isTooWide(state) && 'scroll',
	},
	{
		keys: {
			'shift+up': (state) => scrollDown(state, -4),
			'shift+down': (state) => scrollDown(state, 4),
		},
		label: 'Shift+↑↓',
		help: 'scroll a tall sign',
		hint: (state) => isTooTall(state) && 'rows',
	},
];
