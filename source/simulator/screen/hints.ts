import {widthOf, type Pieces} from '../../ui/pieces.js';
import {activeBindings, type KeyGroup} from '../model/bindings.js';
import type {State} from '../model/state.js';

const mostHints = 7;
/** The last hints of the last group, such as quit, are dropped only after all the others but the first. */
const mostGeneralHints = 3;

/** The keys that matter now, in one line. */
export function hintsOf(groups: readonly KeyGroup<State>[], state: State, width: number): Pieces {
	const hintsIn = (some: typeof groups): {label: string; words: string}[] =>
		activeBindings(some, state).flatMap(({label = '', hint}) => {
			const words = hint?.(state);
			return words ? [{label, words}] : [];
		});
	const general = hintsIn(groups.slice(-1));
	const hints = [...hintsIn(groups.slice(0, -1)), ...general];
	const generalHints = Math.min(mostGeneralHints, general.length);
	const between = state.hasColour ? '  ' : ' · ';
	const line = (): Pieces =>
		hints.flatMap(({label, words}, index): Pieces => [
			[index > 0 ? between : '', 'faint'],
			[label, 'key'],
			[` ${words}`, 'faint'],
		]);

	while (hints.length > mostHints || (hints.length > 2 && widthOf(line()) > width))
		hints.splice(Math.max(1, hints.length - generalHints - 1), 1);
	return line();
}
