// What Limits shows under the signs: the list of settings, and beside it what the picked one would cost.
import {packed} from '../../../core/base/lists.js';
import {clamp} from '../../../core/base/numbers.js';
import type {Size} from '../../../core/dots/bitmap.js';
import {savingLine} from '../../../ui/comparison.js';
import {legendOf} from '../../../ui/heat-map.js';
import {listWindow} from '../../../ui/list-window.js';
import {paragraphOf, type Pieces} from '../../../ui/pieces.js';
import {lineBudget, type Geometry} from '../../geometry/geometry.js';
import type {LimitsPanelProps, ModeScene} from '../../geometry/mode-scene.js';
import {jobOf, planOf, worksOnRow} from '../../model/list.js';
import type {LimitsMode} from '../../model/modes.js';
import {captionBeingLaidOut} from '../../model/next-change.js';
import {comparisonOf} from '../../model/showing.js';
import type {State} from '../../model/state.js';
import {describePlanning, lapLine, yearLine} from '../list/figures.js';
import {listTable} from '../list/table.js';
import {gapCosts, valueCosts, type Costs} from './costs.js';
import {countsLap} from './figures.js';
import {settingsIn} from './settings.js';
import type {Setting} from './values.js';

const nameWidth = 13;
const valueWidths = {least: 9, most: 20};
/** The pointer, the two arrows with their spaces, and a gap. */
const widthBesideWords = 8;
/** Values are cut short before the costs get less room than this. The figures of a lap are longer. */
const wantedCostsWidths = {change: 26, lap: 41};
/** The heading and the sentence are left out before the costs get fewer lines than this. */
const leastCostLines = 4;
/** The heading, the largest heat map, its legend and a sentence. The panel keeps its height from setting to setting. */
const fullCostLines = 12;
/** A blank line, the headings and two rows. */
const leastTableLines = 4;

type Details = Pick<LimitsPanelProps, 'above' | 'bars' | 'below'> & Pick<Costs, 'jobs'>;

function headingOf(state: State, setting: Setting): string {
	const {shows} = setting;

	if (shows === 'year') return 'Energy saved in a year';
	const isLap = countsLap(state, setting);
	if (!isLap && !captionBeingLaidOut(state)) return 'Type a caption to see its flips here';

	const flips = !isLap
		? 'Flips'
		: state.document.listSettings.loop
			? 'Flips a lap'
			: 'Flips in all';
	if (shows === 'ordinary flips') return `${flips} of each ordinary sign`;
	if (!isLap && state.document.pins.size > 0) return 'Flips, with the pins that still fit';
	return `${flips} for each ${shows === 'heat map' ? 'pair of limits' : 'value'}`;
}

/** Each entry of a legend stays on one line. */
function legendLines({figures}: Costs, columns: number): Pieces[] {
	const join = (entries: readonly string[]): string => entries.join('  ');
	return packed(legendOf(figures), (entries) => join(entries).length <= columns).map((entries) => [
		[join(entries), 'faint'],
	]);
}

function detailsOf(state: State, {rows, columns}: Size): Details {
	const {picked} = settingsIn(state);
	const hasCaption = countsLap(state, picked) || captionBeingLaidOut(state) !== undefined;
	const isMap = picked.shows === 'heat map';
	const sentence = paragraphOf(picked.meaning, 'plain', columns);
	const heading =
		rows > leastCostLines || !hasCaption
			? paragraphOf(headingOf(state, picked), 'faint', columns).slice(0, rows)
			: [];
	if (isMap && !hasCaption)
		return {above: [...heading, [], ...sentence].slice(0, rows), below: [], jobs: []};

	const sentenceLines =
		rows - heading.length - sentence.length >= leastCostLines ? sentence.length : 0;
	const spare = rows - heading.length - sentenceLines;
	const room = {rows: spare > leastCostLines + 1 ? spare - 1 : spare, columns};
	const costs = isMap ? gapCosts(state, picked, room) : valueCosts(state, picked, room);
	const {map, bars, jobs} = costs;

	// The legend matters more than the sentence, and even more than the heading.
	const legend = legendLines(costs, columns);
	const left = rows - heading.length - (bars?.rows ?? map).length;
	const choices = [
		[...(legend.length > 0 ? legend : [[]]), ...sentence],
		legend.length > 0 ? legend : sentence,
	];
	const below = choices.find(({length}) => length <= left) ?? legend.slice(0, Math.max(0, left));
	const top = below.length === 0 && legend.length > 0 ? legend.slice(0, heading.length) : heading;
	return {above: [...top, ...map].slice(0, rows), bars, below, jobs};
}

function savingLines(state: State, width: number, hasYear: boolean): Pieces[] {
	if (!worksOnRow(state)) return [savingLine(comparisonOf(state))];
	const plan = planOf(state);
	const lap: Pieces = plan ? lapLine(state, plan, width) : [[describePlanning(state), 'faint']];
	return hasYear ? [lap, plan?.pageCount ? yearLine(state, plan, width) : []] : [lap];
}

export function limitsScene(
	state: State,
	message: readonly Pieces[],
	{width, modeLines}: Geometry,
): ModeScene {
	const mode = state.mode as LimitsMode;
	const {listed, picked} = settingsIn(state);
	const take = lineBudget(modeLines - message.length - 1);
	let height = take(2 * leastCostLines);
	const hasYear = worksOnRow(state) && take(1) > 0;
	height += take(Math.max(listed.length, fullCostLines) - height);
	const tableLines = take(Infinity);

	const wantedCostsWidth = wantedCostsWidths[worksOnRow(state) ? 'lap' : 'change'];
	const valueWidth = clamp(
		width - nameWidth - widthBesideWords - wantedCostsWidth,
		valueWidths.least,
		valueWidths.most,
	);
	const listWidth = nameWidth + valueWidth + widthBesideWords;
	const view = listWindow({...mode, picked: listed.indexOf(picked)}, listed.length, height);
	const settings = view.shown.map((row) => {
		const {name, values} = listed[row]!;
		const isTyped = row === view.picked && mode.typed !== undefined;
		return {name, value: isTyped ? `${mode.typed}_` : values.labelOf(values.current)};
	});
	const {jobs, ...details} = detailsOf(state, {rows: height, columns: width - listWidth});
	const hasTable = worksOnRow(state) && tableLines >= leastTableLines;
	return {
		lines: [],
		panel: {kind: 'limits', height, view, settings, nameWidth, valueWidth, listWidth, ...details},
		foot: [...savingLines(state, width, hasYear), ...message],
		table: hasTable ? listTable(state, {rows: tableLines - 2, columns: width}, true) : undefined,
		// The signs and the saving wait for the list's own plan, so that comes first.
		jobs: countsLap(state, picked) ? [jobOf(state), ...jobs] : [],
	};
}
