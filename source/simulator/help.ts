import {largest, range} from '../core/numbers.js';
import {clip, lineWidth, padEnd, span, table, type Line} from '../display/line.js';
import {styles} from '../display/palette.js';
import type {Size} from '../display/viewport.js';
import {usableWidth, type Key, type KeyGroup, type ProgramState} from './program.js';

const columnGap = 2;
/** The heading, and the blank line under it. */
const otherLines = 2;

function groupLines<State>({title, bindings}: KeyGroup<State>): Line[] {
	const rows = bindings.map(({label, help}) => [[span(label, styles.key)], [span(help)]]);
	return [[span(title, styles.accent)], ...table(rows, 'll', 1)];
}

/** Every key, in as many columns as fit the terminal and as many pages as that takes. */
export function helpPages<State>(groups: readonly KeyGroup<State>[], terminal: Size): Line[][] {
	const [width, height] = [usableWidth(terminal), Math.max(1, terminal.rows - otherLines)];
	const blocks = groups.map(groupLines);
	const columnWidth = largest(blocks.flat().map(lineWidth)) + columnGap;
	const columnsPerPage = Math.max(1, Math.floor((width + columnGap) / columnWidth));

	const columns: Line[][] = [];
	for (const block of blocks) {
		const last = columns.at(-1);
		if (last && last.length + 1 + block.length <= Math.min(height, 24)) last.push([], ...block);
		else
			for (let start = 0; start < block.length; start += height)
				columns.push(block.slice(start, start + height));
	}

	return range(Math.ceil(columns.length / columnsPerPage)).map((page) => {
		const shown = columns.slice(page * columnsPerPage, (page + 1) * columnsPerPage);
		return range(largest(shown.map(({length}) => length))).map((line) =>
			clip(
				shown.flatMap((column, index) =>
					padEnd(column[line] ?? [], index < shown.length - 1 ? columnWidth : 0),
				),
				width,
			),
		);
	});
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
