import type {Size} from '../../core/dots/bitmap.js';
import type {View} from '../dots/cells.js';
import {scrollTo} from '../dots/viewport.js';
import type {Binding, Key} from './program.js';

interface Scrolling {
	readonly scroll: {readonly top: number; readonly left?: number};
}

/** Keys that move the view of a sign too big for the terminal. */
export function scrollBindings<State extends Scrolling>(
	viewOf: (state: State) => View,
	signOf: (state: State) => Size,
): Binding<State>[] {
	const across = (pages: number) => (state: State) => {
		const view = viewOf(state);
		const {left} = scrollTo(
			view,
			signOf(state),
			0,
			view.left + Math.round(pages * view.columns * 0.75),
		);
		return {...state, scroll: {...state.scroll, left}};
	};

	const down = (rows: number) => (state: State) => {
		const view = viewOf(state);
		return {
			...state,
			scroll: {...state.scroll, top: scrollTo(view, signOf(state), view.top + rows, 0).top},
		};
	};

	const turnWheel = (state: State, key: Key): State => {
		const view = viewOf(state);
		const sign = signOf(state);
		if (view.rows < sign.rows) return down(2 * key.turn!)(state);
		return view.columns < sign.columns ? across(key.turn! / 6)(state) : state;
	};

	return [
		{keys: {wheel: turnWheel}},
		{
			keys: {pageup: across(-1), pagedown: across(1)},
			label: 'PgUp/Dn',
			help: 'scroll a wide sign',
			hint: (state) => viewOf(state).columns < signOf(state).columns && 'scroll',
		},
		{
			keys: {'shift+up': down(-4), 'shift+down': down(4)},
			label: 'Shift+↑↓',
			help: 'scroll a tall sign',
			hint: (state) => viewOf(state).rows < signOf(state).rows && 'rows',
		},
	];
}
