import type {Size} from '../../core/dots/bitmap.js';
import type {View} from '../dots/cells.js';
import {scrollTo} from '../dots/viewport.js';
import type {Binding} from './program.js';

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
			view.left + pages * Math.ceil(view.columns * 0.75),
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

	return [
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
