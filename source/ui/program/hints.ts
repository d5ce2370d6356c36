import {packed} from '../../core/base/lists.js';
import type {Pieces} from '../pieces.js';
import {activeBindings, type KeyGroup, type ProgramState} from './program.js';

/** The last hints, such as help and quit, are never dropped for lack of room. */
const alwaysShown = 3;

/** The keys that matter now. */
export function hintsOf<State extends ProgramState>(
	groups: readonly KeyGroup<State>[],
	state: State,
	width: number,
	height: number,
): Pieces[] {
	const hints = activeBindings(groups, state).flatMap(({label = '', hint}) => {
		const words = hint?.(state);
		return words ? [{label, words}] : [];
	});

	const separator = state.hasColour ? '  ' : ' · ';
	const arrange = (): (typeof hints)[] =>
		packed(
			hints,
			(line) => line.map(({label, words}) => `${label} ${words}`).join(separator).length <= width,
		);
	while (arrange().length > height && hints.length > alwaysShown) hints.splice(-alwaysShown - 1, 1);
	return arrange().map((line) =>
		line.flatMap(({label, words}, index): Pieces => [
			[index > 0 ? separator : '', 'faint'],
			[label, 'key'],
			[` ${words}`, 'faint'],
		]),
	);
}
