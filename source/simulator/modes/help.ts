import {chunked, packed} from '../../core/base/lists.js';
import {clamp, largest, sum} from '../../core/base/numbers.js';
import type {Size} from '../../core/dots/bitmap.js';
import {usableWidth, type Key} from '../../ui/program/program.js';
import type {KeyGroup} from '../model/bindings.js';
import type {State} from '../model/state.js';

/** The lines of the help for one group of keys. */
export interface HelpSection {
	readonly title: string;
	readonly rows: readonly (readonly [label: string, help: string])[];
}

/** Sections side by side: columns of them, one under another. */
export type HelpPage = HelpSection[][];

export function sectionOf({title, bindings}: KeyGroup<State>): HelpSection {
	return {
		title,
		rows: bindings.flatMap(({label = '', help}) => (help ? [[label, help] as const] : [])),
	};
}

export const helpColumnGap = 2;
/** The heading, and the blank line under it. */
const otherLines = 2;

export function helpColumnWidth(sections: readonly HelpSection[]): number {
	const widest = ({rows}: HelpSection, field: 0 | 1): number =>
		largest(rows.map((row) => row[field].length));
	return largest(sections.map((section) => widest(section, 0) + 1 + widest(section, 1)));
}

/** Every key, in as many columns as fit the terminal and as many pages as that takes. */
export function helpPages(sections: readonly HelpSection[], terminal: Size): HelpPage[] {
	const height = clamp(terminal.rows - otherLines, 2, 24);
	const linesOf = (column: HelpSection[]): number =>
		sum(column.map(({rows}) => rows.length + 2)) - 1;
	const parts = sections.flatMap(({title, rows}) =>
		chunked(rows, height - 1).map((part) => ({title, rows: part})),
	);
	const across =
		(usableWidth(terminal) + helpColumnGap) / (helpColumnWidth(sections) + helpColumnGap);
	return chunked(
		packed(parts, (column) => linesOf(column) <= height),
		Math.max(1, Math.floor(across)),
	);
}

export function isHelpOpen({helpPage}: State): boolean {
	return helpPage !== undefined;
}

export function openHelp(state: State): State {
	return {...state, helpPage: 0};
}

/** Esc closes the help. Any other key turns the page, and closes it after the last. */
export function pressInHelp(sections: readonly HelpSection[], state: State, key: Key): State {
	const page = state.helpPage ?? 0;
	const lastPage = helpPages(sections, state.terminal).length - 1;
	if (key.spot) return {...state, helpPage: clamp(page + (key.turn ?? 0), 0, lastPage)};
	return {...state, helpPage: key.name === 'escape' || page >= lastPage ? undefined : page + 1};
}
