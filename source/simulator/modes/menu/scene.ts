// What the list of commands shows under the signs.
import {largest} from '../../../core/base/numbers.js';
import {savingLine} from '../../../ui/comparison.js';
import {listMark, listWindow} from '../../../ui/list-window.js';
import {fitted, widthOf, type Piece, type Pieces} from '../../../ui/pieces.js';
import type {Geometry} from '../../geometry/geometry.js';
import type {ModeScene} from '../../geometry/mode-scene.js';
import {comparisonOf} from '../../model/next-change.js';
import type {MenuMode, State} from '../../model/state.js';
import {entriesOf} from './entries.js';

const mostEntryLines = 12;

export function menuScene(
	state: State,
	mode: MenuMode,
	message: readonly Pieces[],
	{width, modeLines}: Geometry,
): ModeScene {
	const entries = entriesOf(state, mode);
	const room = modeLines - 1 - message.length;
	const shown = listWindow(mode, entries.length, Math.min(room, mostEntryLines));
	const labelWidth = Math.min(
		largest(entries.map(({label}) => widthOf([[label, 'plain']]))) + 2,
		width - 2,
	);
	const list = shown.map((row): Pieces => {
		const {label, help} = entries[row]!;
		const isPicked = row === mode.picked;
		const spot = {target: 'list', row, column: shown[0]!};
		return [
			[listMark(row, shown, mode.picked, entries.length), isPicked ? 'accent' : 'faint', spot],
			[fitted(label, labelWidth), isPicked ? 'accent' : 'plain', spot],
			[help, isPicked ? 'plain' : 'faint', spot],
		];
	});

	const {characters, cursor} = mode.prompt;
	const pieces = ['/', ...characters].map((character): Piece => [character, 'strong']);
	return {
		prompt: {pieces, cursor: cursor + 1, invitation: ''},
		lines: [...message, ...list],
		foot: list.length < room ? [savingLine(comparisonOf(state))] : [],
	};
}
