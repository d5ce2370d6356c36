// What stands beside the list of settings: a chart of the picked one, the models, or the account of a year.

import {packed} from '../../../core/base/lists.js';
import {largest} from '../../../core/base/numbers.js';
import type {Size} from '../../../core/dots/bitmap.js';
import {alfaZetaIdleWatts, idleWattHours} from '../../../core/savings/energy.js';
import {markOf, savedInYear} from '../../../ui/claim.js';
import {formatRoughly, formatWattHours} from '../../../ui/energy.js';
import {savingTone} from '../../../ui/figures.js';
import {legendOf, sizeMarkOf} from '../../../ui/heat-map.js';
import {paragraphOf, type Pieces} from '../../../ui/pieces.js';
import type {LimitsPanelProps} from '../../geometry/mode-scene.js';
import {claimOfPlan} from '../../model/claims.js';
import {planOf} from '../../model/list.js';
import {captionBeingLaidOut} from '../../model/next-change.js';
import {modelsOf} from '../../model/sign-model.js';
import type {State} from '../../model/state.js';
import {describePlanning} from '../list/figures.js';
import {gapCosts, valueCosts, type Costs} from './costs.js';
import {countsLap} from './figures.js';
import {settingsIn, type ListedSetting} from './settings.js';
import type {Setting} from './values.js';

export type Details = Pick<LimitsPanelProps, 'above' | 'bars' | 'below'> & Pick<Costs, 'jobs'>;

/** The heading and the legend are left out before the chart gets fewer lines than this. */
const leastChartLines = 3;

const onlyLines = (above: readonly Pieces[]): Details => ({above, below: [], jobs: []});

function modelLines(state: State): Pieces[] {
	const {models, current} = modelsOf(state);
	return models.map((model, row): Pieces =>
		model === current
			? [[`[${model.description}]`, 'strong']]
			: [[` ${model.description}`, 'plain', {target: 'value', row, column: 0}]],
	);
}

/** What the plan saves, beside what the controllers use. The report has the same figures. */
function accountLines(state: State, columns: number): Pieces[] {
	const plan = planOf(state);
	const claim = claimOfPlan(state, plan);
	if (!claim) return [[[plan ? '' : describePlanning(state), 'faint']]];
	const {signs = 1} = state.document.listSettings;
	const {flips, wattHours} = savedInYear(claim);
	const outcome = flips < 0 ? 'lost' : 'saved';
	const entries = [
		[`Flips ${outcome}`, markOf(claim) + formatRoughly(Math.abs(flips)), savingTone(0, flips)],
		[
			`Energy ${outcome}`,
			markOf(claim) + formatWattHours(Math.abs(wattHours)),
			savingTone(0, flips),
		],
		['Controllers use', formatWattHours(idleWattHours(signs)), 'strong'],
	] as const;
	const figureWidth = largest(entries.map(([, figure]) => figure.length));
	const nameWidth = largest(entries.map(([name]) => name.length)) + 2;
	const lines = entries.flatMap(([name, figure, tone]): Pieces[] =>
		nameWidth + figureWidth > columns
			? [[[name, 'plain']], [[` ${figure}`, tone]]]
			: [
					[
						[name.padEnd(nameWidth), 'plain'],
						[figure.padStart(figureWidth), tone],
					],
				],
	);

	return [
		...(lines.length === entries.length
			? paragraphOf(`In a year, against ${claim.rival.name}`, 'faint', columns)
			: []),
		...lines,
		...paragraphOf(`if they stay on, at ${alfaZetaIdleWatts} W a sign`, 'faint', columns),
	];
}

function headingOf(state: State, setting: Setting): string {
	const isLap = countsLap(state, setting);
	const flips = isLap ? 'Flips in all' : 'Flips';
	if (setting.shows === 'ordinary flips') return `${flips} of each ordinary sign`;
	if (!isLap && state.document.pins) return 'Flips, with the pins that still fit';
	return `${flips} for each ${setting.shows === 'heat map' ? 'pair of gaps' : 'value'}`;
}

/** Each entry of a legend stays on one line. */
function legendLines({figures}: Costs, columns: number): Pieces[] {
	const join = (entries: readonly string[]): string => entries.join('  ');
	return packed(legendOf(figures), (entries) => join(entries).length <= columns).map((entries) => [
		[join(entries), 'faint'],
	]);
}

/** A chart whose figures are all known, and all the same, would help nobody to choose. */
function isFlat({figures, jobs}: Costs): boolean {
	return (
		jobs.length === 0 &&
		figures.every(({flips}) => typeof flips === 'number' && flips === figures[0]!.flips)
	);
}

function chartOf(state: State, setting: ListedSetting, {rows, columns}: Size): Details {
	const heading =
		rows > leastChartLines + 1
			? paragraphOf(headingOf(state, setting), 'faint', columns).slice(0, 1)
			: [];
	const costsWith = (legendRows: number): Costs => {
		const room = {
			rows: Math.max(Math.min(rows, leastChartLines), rows - heading.length - legendRows),
			columns,
		};
		return setting.shows === 'heat map'
			? gapCosts(state, setting, room)
			: valueCosts(state, setting, room);
	};

	// One line is always kept for the legend, so that the chart holds still while its marks come and go.
	const costs = costsWith(1);
	const fitsAlike = costs.figures.every((figure) => figure.flips !== null && !sizeMarkOf(figure));
	if (setting.shows === 'fit' && (fitsAlike || state.link))
		return {...onlyLines([]), jobs: costs.jobs};
	if (isFlat(costs))
		return onlyLines(paragraphOf('A small change of this saves no flips.', 'faint', columns));

	const {map, bars, jobs} = costs;
	const legend = legendLines(costs, columns);
	const spare = rows - (bars?.rows ?? map).length;
	// The legend matters more than the heading.
	const top = heading.length + legend.length <= spare ? heading : [];
	return {
		above: [...top, ...map],
		bars,
		below: legend.slice(0, Math.max(0, spare - top.length)),
		jobs,
	};
}

export function detailsOf(state: State, size: Size): Details {
	const {picked} = settingsIn(state);
	const {rows, columns} = size;
	if (picked.shows === 'models') return onlyLines(modelLines(state).slice(0, rows));
	if (picked.shows === 'year') return onlyLines(accountLines(state, columns).slice(0, rows));
	if (countsLap(state, picked) || captionBeingLaidOut(state)) return chartOf(state, picked, size);
	return onlyLines(
		paragraphOf('Type a caption to see its flips here.', 'faint', columns).slice(0, rows),
	);
}
