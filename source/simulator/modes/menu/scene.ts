// What the list of commands shows under the signs.
import {largest} from '../../../core/base/numbers.js';
import {savingLine} from '../../../ui/comparison.js';
import {listWindow} from '../../../ui/list-window.js';
import {widthOf, type Pieces} from '../../../ui/pieces.js';
import type {Geometry} from '../../geometry/geometry.js';
import {plainPrompt, type ModeScene} from '../../geometry/mode-scene.js';
import type {MenuMode} from '../../model/modes.js';
import {comparisonOf, showingOf} from '../../model/showing.js';
import type {State} from '../../model/state.js';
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
	const view = listWindow(mode, entries.length, Math.min(room, mostEntryLines));
	const widestLabel = largest([0, ...entries.map(({label}) => widthOf([[label, 'plain']]))]);
	const {characters, cursor} = mode.prompt;
	return {
		prompt: plainPrompt({characters: ['/', ...characters], cursor: cursor + 1}, ''),
		lines: message,
		panel: {
			kind: 'menu',
			view,
			entries: view.shown.map((index) => entries[index]!),
			labelWidth: Math.min(widestLabel, width - 2),
		},
		foot:
			view.shown.length < room && showingOf(state).subject === 'change'
				? [savingLine(comparisonOf(state))]
				: [],
	};
}
