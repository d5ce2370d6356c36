// What Limits shows under the signs: the list of settings, and beside it what the picked one would cost.
import {clamp, range} from '../../../core/base/numbers.js';
import type {Size} from '../../../core/dots/bitmap.js';
import {savingLine} from '../../../ui/comparison.js';
import {listMark, listWindow} from '../../../ui/list-window.js';
import {fitted, paragraphOf, widthOf, type Pieces} from '../../../ui/pieces.js';
import type {Geometry} from '../../geometry/geometry.js';
import type {ModeScene} from '../../geometry/mode-scene.js';
import {captionBeingLaidOut, comparisonOf} from '../../model/next-change.js';
import type {LimitsMode, State} from '../../model/state.js';
import {gapCosts, valueCosts} from './costs.js';
import {settingsIn} from './settings.js';

const nameWidth = 13;
const valueWidths = {least: 9, most: 20};
/** The pointer, the two arrows with their spaces, and a gap. */
const widthBesideWords = 8;
/** Values are cut short before the costs get less room than this. */
const wantedCostsWidth = 26;
/** The heading and the sentence are left out before the costs get fewer lines than this. */
const leastCostLines = 4;

function listLines(state: State, valueWidth: number, height: number): Pieces[] {
	const {listed, picked} = settingsIn(state);
	const place = {...(state.mode as LimitsMode), picked: listed.indexOf(picked)};
	const shown = listWindow(place, listed.length, height);
	return shown.map((row): Pieces => {
		const {name, values} = listed[row]!;
		const spot = {target: 'list', row, column: shown[0]!};
		const mark = listMark(row, shown, place.picked, listed.length);
		const value = fitted(values.labelOf(values.current), valueWidth);
		if (row !== place.picked)
			return [
				[mark, 'faint', spot],
				[`${name.padEnd(nameWidth)}  ${value}`, 'plain', spot],
			];
		return [
			[mark + name.padEnd(nameWidth), 'accent', spot],
			['‹ ', 'key', {target: 'arrow', row, column: -1}],
			[value.trimEnd(), 'strong', spot],
			[' ›', 'key', {target: 'arrow', row, column: 1}],
		];
	});
}

function detailLines(state: State, {rows, columns}: Size): Pieces[] {
	const {picked} = settingsIn(state);
	const hasCaption = captionBeingLaidOut(state) !== undefined;
	const isMap = picked.shows === 'heat map';
	let heading = isMap ? 'Flips for each pair of limits' : 'Flips for each value';
	if (state.document.pins.size > 0) heading = 'Flips, with the pins that still fit';
	if (picked.shows === 'ordinary flips') heading = 'Flips of each ordinary sign';
	if (!hasCaption) heading = 'Type a caption to see its flips here';

	const sentence = paragraphOf(picked.meaning, 'plain', columns);
	const above =
		rows > leastCostLines || !hasCaption
			? paragraphOf(heading, 'faint', columns).slice(0, rows)
			: [];
	const below = rows - above.length - sentence.length >= leastCostLines ? sentence : [];
	const spare = rows - above.length - below.length;
	const room = {rows: spare > leastCostLines + 1 ? spare - 1 : spare, columns};
	if (isMap && !hasCaption) return [...above, [], ...sentence].slice(0, rows);

	const costs = isMap ? gapCosts(state, room) : valueCosts(state, picked, room);
	return [...above, ...costs, ...(costs.length < spare ? [[]] : []), ...below].slice(0, rows);
}

export function limitsScene(
	state: State,
	message: readonly Pieces[],
	{width, modeLines}: Geometry,
): ModeScene {
	const foot = [...message, savingLine(comparisonOf(state))];
	const rows = modeLines - foot.length;
	const valueWidth = clamp(
		width - nameWidth - widthBesideWords - wantedCostsWidth,
		valueWidths.least,
		valueWidths.most,
	);
	const listWidth = nameWidth + valueWidth + widthBesideWords;
	const list = listLines(state, valueWidth, rows);
	// The figures are those of a fresh key, which starts without a message.
	const details = detailLines({...state, notice: undefined}, {rows, columns: width - listWidth});
	const lines = range(Math.max(list.length, details.length)).map((row): Pieces => {
		const left = list[row] ?? [];
		return [...left, [' '.repeat(listWidth - widthOf(left)), 'plain'], ...(details[row] ?? [])];
	});
	return {lines, foot};
}
