import {chunked, packed} from '../../core/base/lists.js';
import {clamp, largest, sum} from '../../core/base/numbers.js';
import type {Size} from '../../core/dots/bitmap.js';
import {usableWidth, type Key, type KeyGroup, type ProgramState} from './program.js';

/** Groups of keys side by side: columns of groups, one under another. */
export type HelpPage<State> = KeyGroup<State>[][];

export const helpColumnGap = 2;
/** The heading, and the blank line under it. */
const otherLines = 2;

export function helpColumnWidth<State>(groups: readonly KeyGroup<State>[]): number {
	const widest = ({bindings}: KeyGroup<State>, part: 'label' | 'help'): number =>
		largest(bindings.map((binding) => binding[part].length));
	return largest(groups.map((group) => widest(group, 'label') + 1 + widest(group, 'help')));
}

/** Every key, in as many columns as fit the terminal and as many pages as that takes. */
export function helpPages<State>(
	groups: readonly KeyGroup<State>[],
	terminal: Size,
): HelpPage<State>[] {
	const height = clamp(terminal.rows - otherLines, 2, 24);
	const linesOf = (column: KeyGroup<State>[]): number =>
		sum(column.map(({bindings}) => bindings.length + 2)) - 1;
	const parts = groups.flatMap((group) =>
		chunked(group.bindings, height - 1).map((bindings) => ({...group, bindings})),
	);
	const across =
		(usableWidth(terminal) + helpColumnGap) / (helpColumnWidth(groups) + helpColumnGap);
	return chunked(
		packed(parts, (column) => linesOf(column) <= height),
		Math.max(1, Math.floor(across)),
	);
}

export function openHelp<State extends ProgramState>(state: State): State {
	return {...state, helpPage: 0};
}

/** Esc closes the help. Any other key turns the page, and closes it after the last. */
export function pressInHelp<State extends ProgramState>(
	groups: readonly KeyGroup<State>[],
	state: State,
	key: Key,
): State {
	const next = (state.helpPage ?? 0) + 1;
	const isDone = key.name === 'escape' || next >= helpPages(groups, state.terminal).length;
	return {...state, helpPage: isDone ? undefined : next};
}
