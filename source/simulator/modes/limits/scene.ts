// What Limits shows under the signs: the groups, the settings of one group, and what the picked one would cost.

import {clamp, largest, range} from '../../../core/base/numbers.js';
import {savingLine} from '../../../ui/comparison.js';
import {listWindow} from '../../../ui/list-window.js';
import {paragraphOf, widthOf, type Piece, type Pieces} from '../../../ui/pieces.js';
import {lineBudget, type Geometry} from '../../geometry/geometry.js';
import type {ModeScene} from '../../geometry/mode-scene.js';
import {hasList, jobsOfList, planOf, worksOnRow} from '../../model/list.js';
import type {LimitsMode} from '../../model/modes.js';
import {comparisonOf} from '../../model/showing.js';
import type {State} from '../../model/state.js';
import {describePlanning, lapLines} from '../list/figures.js';
import {listTable} from '../list/table.js';
import {detailsOf} from './details.js';
import {countsLap} from './figures.js';
import {settingsIn} from './settings.js';

const valueWidths = {least: 9, most: 20};
/** The pointer, the two arrows with their spaces, and a gap. */
const widthBesideWords = 8;
/** Values are cut short before the details get less room than this. The heat map of a list needs the most. */
const wantedDetailsWidth = {change: 26, list: 41, other: 37};
/** The line of groups, and the longest group. The panel keeps its height from group to group. */
const groupLines = 7;
/** The heading, the largest heat map, and two lines of its legend. */
const fullDetailLines = 10;
/** A blank line, the headings and two rows. */
const leastTableLines = 4;

/** A click on a name picks the first setting of its group. */
function groupsLine(state: State): Pieces {
	const {listed, picked} = settingsIn(state);
	return [...new Set(listed.map(({group}) => group))].map((name): Piece => {
		const spot = {target: 'group', row: listed.findIndex(({group}) => group === name), column: 0};
		if (name !== picked.group) return [` ${name} `, 'faint', spot];
		return [state.hasColour ? ` ${name} ` : `[${name}]`, 'cursor', spot];
	});
}

function savingLines(state: State, width: number, hasYear: boolean): Pieces[] {
	if (!countsLap(state, settingsIn(state).picked)) return [savingLine(comparisonOf(state))];
	const plan = planOf(state);
	const rows = hasYear ? 2 : 1;
	const lines: Pieces[] = plan
		? lapLines(state, plan, {rows, columns: width})
		: [[[describePlanning(state), 'faint']]];
	return range(rows).map((line) => lines[line] ?? []);
}

export function limitsScene(
	state: State,
	message: readonly Pieces[],
	{width, modeLines}: Geometry,
): ModeScene {
	const mode = state.mode as LimitsMode;
	const {listed, picked} = settingsIn(state);
	const inGroup = listed.filter(({group}) => group === picked.group);

	// A message takes the place of the picked setting's meaning, so that nothing moves when it comes.
	const take = lineBudget(modeLines - message.length - 1);
	let height = take(groupLines);
	const meaning = message.length === 0 ? paragraphOf(picked.meaning, 'faint', width) : [];
	const words = take(meaning.length) === meaning.length ? [...meaning, ...message] : message;
	const hasYear = hasList(state) && take(1) > 0;
	height += take(fullDetailLines - height);
	const tableLines = take(Infinity);

	const groups = groupsLine(state);
	const nameWidth = largest(inGroup.map(({name}) => name.length)) + 1;
	const heatMapWidth = wantedDetailsWidth[worksOnRow(state) ? 'list' : 'change'];
	const detailsWidth = inGroup.some(({shows}) => shows === 'heat map')
		? heatMapWidth
		: wantedDetailsWidth.other;
	const valueWidth = clamp(
		width - nameWidth - widthBesideWords - detailsWidth,
		valueWidths.least,
		valueWidths.most,
	);
	const listWidth = Math.max(nameWidth + valueWidth + widthBesideWords, widthOf(groups) + 1);

	const inView = listWindow(
		{picked: inGroup.indexOf(picked), top: mode.top},
		inGroup.length,
		height - 1,
	);
	const settings = inView.shown.map((row) => {
		const {name, values} = inGroup[row]!;
		const isTyped = row === inView.picked && mode.typed !== undefined;
		return {name, value: isTyped ? `${mode.typed}_` : values.labelOf(values.current)};
	});

	const {jobs, ...details} = detailsOf(state, {rows: height, columns: width - listWidth});
	const hasTable = worksOnRow(state) && tableLines >= leastTableLines;
	return {
		lines: [],
		panel: {
			kind: 'limits',
			height,
			groups,
			view: inView,
			settings,
			nameWidth,
			valueWidth,
			listWidth,
			...details,
		},
		foot: [...words, ...savingLines(state, width, hasYear)],
		table: hasTable ? listTable(state, {rows: tableLines - 2, columns: width}, true) : undefined,
		// The signs and the saving wait for the list's own plan, so that comes first.
		jobs: countsLap(state, picked) ? [...jobsOfList(state), ...jobs] : [],
	};
}
