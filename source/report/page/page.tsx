// A plan as one web page that needs nothing else. React escapes every text that is put into it.
import {readFileSync} from 'node:fs';
import type {CSSProperties, ReactElement} from 'react';
import {renderToStaticMarkup} from 'react-dom/server';
import {counted, grouped, printable} from '../../core/base/text.js';
import type {TypesetPlaylist} from '../../core/layout/playlist.js';
import type {PlanResult} from '../../core/planner/plan.js';
import {alfaZetaIdleWatts, hoursPerDay, usualDwell, type Fleet} from '../../core/savings/energy.js';
import {isElastic} from '../../core/typesetting/caption.js';
import {packagePath} from '../../formats/files/bundled.js';
import {isReordered, lanesOfPlan, runsOfPlan} from '../../race/lane.js';
import {
	describeCheaperFixed,
	describeOrder,
	describeSaving,
	lapName,
	ordinaryLabel,
} from '../../ui/figures.js';
import {yearFigures} from '../year.js';
import {Assumptions} from './assumptions.js';
import {PanelDefinition} from './dots.js';
import {captionsDrawn, CaptionsSection, RaceSection, WearSection, type Rivals} from './pictures.js';
import {YearSection} from './year-section.js';

export interface PageOptions {
	/** Of the playlist. */
	readonly name: string;
	/** The command line that made the page. */
	readonly command: string;
	readonly dwell: number | undefined;
	readonly fleet: Fleet;
	readonly flipEnergy: number;
	readonly hasZones: boolean;
	/** Sentences. */
	readonly advice: readonly string[];
}

/** Only starting values: the reader can change them. */
const assumed = {price: 0.3, idleWatts: alfaZetaIdleWatts};
const policy =
	"default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:";

/** What the plan puts before saving flips. Nothing else can make it take more than the ordinary sign. */
function Priorities({rivals: {list, plan, ordinary}}: {readonly rivals: Rivals}): ReactElement {
	const pinned = list.captions.filter(({pins}) => pins).length;
	return (
		<>
			{plan.wrongDots !== undefined && (
				<p>
					The plan moves letters away from stuck dots, even where that takes more flips. It shows{' '}
					{counted(plan.wrongDots, 'wrong dot')}, and the ordinary sign{' '}
					{grouped(ordinary.wrongDots!)}.
				</p>
			)}
			{pinned > 0 && (
				<p>
					In {counted(pinned, 'caption')}, letters were placed by hand, and the plan keeps them
					there, even where that takes more flips.
				</p>
			)}
		</>
	);
}

/** For a plan that chose its order: how much of the saving is due to that. */
function Shares({rivals}: {readonly rivals: Rivals}): ReactElement | undefined {
	const {
		plan: {flipsInGivenOrder},
		ordinary,
		ordinaryReordered,
	} = rivals;
	if (ordinaryReordered === undefined || flipsInGivenOrder === undefined) return undefined;
	const share = (flips: number): string =>
		`${counted(flips, 'flip')}, ${describeSaving(flips, ordinary.flips)}`;
	return (
		<p className="shares">
			The order alone would give {share(ordinaryReordered)}. Moving the letters alone would give{' '}
			{share(flipsInGivenOrder)}.
		</p>
	);
}

function Page({
	rivals,
	options,
}: {
	readonly rivals: Rivals;
	readonly options: PageOptions;
}): ReactElement {
	const {list, flips, ordinary, bestFixed, counting} = rivals;
	const {name, flipEnergy, dwell = usualDwell, fleet, hasZones, advice} = options;
	const captions = list.captions.length;
	const order = counting.isAnyOrder
		? `The saving is a mean over all orders. A lap is ${counted(captions, 'change')}, each to any other caption.`
		: describeOrder(rivals);
	const cheaper = describeCheaperFixed(flips, ordinary, bestFixed);
	const title = `Flip-dot plan for ${printable(name)}`;
	const drawn = captionsDrawn(rivals);
	const year = {
		...assumed,
		hours: fleet.hours ?? hoursPerDay,
		signs: fleet.signs ?? 1,
		dwell,
		flipEnergy,
		captions,
		flipsSaved: ordinary.flips - flips,
	};
	// A picture has a border of one dot.
	const aspect = {
		'--aspect': ((list.sign.columns + 2) / (list.sign.rows + 2)).toFixed(2),
	} as CSSProperties;
	const bundled = (file: string): {__html: string} => ({
		__html: readFileSync(packagePath(`dist/browser/${file}`), 'utf8'),
	});
	return (
		<html lang="en">
			<head>
				<meta charSet="utf-8" />
				<meta httpEquiv="Content-Security-Policy" content={policy} />
				<meta name="viewport" content="width=device-width, initial-scale=1" />
				<title>{title}</title>
				{/* Without an icon of its own, a browser would ask the server for one. */}
				<link rel="icon" href="data:," />
				<style dangerouslySetInnerHTML={bundled('report.css')} />
			</head>
			<body style={aspect}>
				<PanelDefinition sign={list.sign} />
				<h1>{title}</h1>
				<p className="saving">
					With planned {isReordered(rivals) ? 'order and spacing' : 'spacing'}, this list of{' '}
					{counted(captions, 'caption')} takes {counted(flips, 'flip')}{' '}
					{lapName(rivals, !list.start)},{' '}
					<strong>
						{describeSaving(flips, ordinary.flips, `${ordinaryLabel(ordinary)} text`)}
					</strong>
					, which takes {grouped(ordinary.flips)}.
				</p>
				<Priorities rivals={rivals} />
				<p data-figure="summary">{yearFigures(year).summary}</p>
				{cheaper && <p>{cheaper}</p>}
				{order && <p>{order}</p>}
				<p>
					A flip-dot sign spends energy on each dot that turns over. The plan{' '}
					{isReordered(rivals) && 'chooses the order and '}moves the letters
					{list.captions.some(isElastic) && ', and widens some by one column,'} so that more dots
					can stay as they are.
				</p>
				<Shares rivals={rivals} />
				<RaceSection {...{rivals, drawn}} />
				<YearSection inputs={year} />
				<WearSection rivals={rivals} />
				{advice.length > 0 && (
					<section>
						<h2>Advice</h2>
						<p>These would help any sign, so they are no part of the saving above.</p>
						<ul>
							{advice.map((words) => (
								<li key={words}>{words}</li>
							))}
						</ul>
					</section>
				)}
				<Assumptions {...{rivals, flipEnergy}} command={options.command} />
				<CaptionsSection {...{rivals, drawn, hasZones}} />
				<script dangerouslySetInnerHTML={bundled('report.js')} />
			</body>
		</html>
	);
}

export function planPage(list: TypesetPlaylist, result: PlanResult, options: PageOptions): string {
	const rivals = {
		...result,
		list,
		runs: runsOfPlan(list, result),
		lanes: lanesOfPlan(list, result),
	};
	return `<!doctype html>\n${renderToStaticMarkup(<Page {...{rivals, options}} />)}\n`;
}
