// What Limits shows under the signs: the list of settings, and beside it what the picked one would cost.
import {clamp} from '../../../core/base/numbers.js';
import type {Size} from '../../../core/dots/bitmap.js';
import {savingLine} from '../../../ui/comparison.js';
import {listWindow} from '../../../ui/list-window.js';
import {paragraphOf, type Pieces} from '../../../ui/pieces.js';
import type {Geometry} from '../../geometry/geometry.js';
import type {LimitsPanelProps, ModeScene} from '../../geometry/mode-scene.js';
import type {LimitsMode} from '../../model/modes.js';
import {captionBeingLaidOut, comparisonOf} from '../../model/next-change.js';
import type {State} from '../../model/state.js';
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

type Details = Pick<LimitsPanelProps, 'above' | 'bars' | 'below'>;

function detailsOf(state: State, {rows, columns}: Size): Details {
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
	if (isMap && !hasCaption) return {above: [...above, [], ...sentence].slice(0, rows), below: []};

	const map = isMap ? gapCosts(state, room) : [];
	const bars = isMap ? undefined : valueCosts(state, picked, room);
	const isFull = (bars?.rows ?? map).length >= spare;
	return {above: [...above, ...map].slice(0, rows), bars, below: isFull ? below : [[], ...below]};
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
	const {listed, picked} = settingsIn(state);
	const place = {...(state.mode as LimitsMode), picked: listed.indexOf(picked)};
	const view = listWindow(place, listed.length, rows);
	const settings = view.shown.map((row) => {
		const {name, values} = listed[row]!;
		return {name, value: values.labelOf(values.current)};
	});
	const details = detailsOf(state, {rows, columns: width - listWidth});
	return {
		lines: [],
		panel: {kind: 'limits', view, settings, nameWidth, valueWidth, listWidth, ...details},
		foot,
	};
}
