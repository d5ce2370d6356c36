// A plan as one web page that needs nothing else. React escapes every text that is put into it.
import {readFileSync} from 'node:fs';
import type {ReactElement} from 'react';
import {renderToStaticMarkup} from 'react-dom/server';
import {counted, grouped, listed, printable} from '../../core/base/text.js';
import type {TypesetPlaylist} from '../../core/layout/playlist.js';
import type {PlanResult} from '../../core/planner/plan.js';
import {
	alfaZetaIdleWatts,
	defaultFlipEnergy,
	hoursPerDay,
	usualDwell,
	type Fleet,
} from '../../core/savings/energy.js';
import {alignments} from '../../core/typesetting/alignment.js';
import {isElastic} from '../../core/typesetting/caption.js';
import {packagePath} from '../../formats/files/bundled.js';
import {createLanes, plannedLayouts} from '../../race/lane.js';
import {
	baselineLabel,
	describeCheaperFixed,
	describeSaving,
	ordinaryLabel,
} from '../../ui/figures.js';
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
	readonly isReordered?: boolean;
	/** Sentences. */
	readonly advice: readonly string[];
}

/** Only starting values: the reader can change them. */
const assumed = {price: 0.3, idleWatts: alfaZetaIdleWatts};
const policy =
	"default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:";

function Assumptions({
	rivals: {list, plan, ordinary},
	options,
}: {
	readonly rivals: Rivals;
	readonly options: PageOptions;
}): ReactElement {
	const {sign, start} = list;
	const totals = alignments.map(
		(name) => `${baselineLabel(name)} ${grouped(plan.baselines[name])}`,
	);
	return (
		<section>
			<h2>Assumptions</h2>
			<ul>
				<li>
					The sign has {grouped(sign.columns)} × {sign.rows} dots. A year has 365 days.{' '}
					{start
						? 'The list is counted once, from its first change, and the year keeps up that rate.'
						: 'The first caption follows the last.'}
				</li>
				<li>
					{ordinary.isGiven
						? 'The ordinary sign has the alignment that the plan keeps to. With all lines in one alignment, the flips are'
						: 'The ordinary sign uses whichever alignment needs the fewest flips'}
					: {listed(totals, 'and')}.
					{options.isReordered &&
						' It keeps the given order of the captions, while the plan chose its own.'}
				</li>
				<li>
					Flips are counted exactly.{' '}
					{plan.optimal
						? 'No plan within the same limits needs fewer.'
						: 'This is the best plan that was found; a better one may exist.'}
				</li>
				{plan.wrongDots !== undefined && (
					<li>
						Avoiding stuck dots comes before saving flips. The plan shows{' '}
						{counted(plan.wrongDots, 'wrong dot')}, and the ordinary sign{' '}
						{grouped(ordinary.wrongDots!)}.
					</li>
				)}
				<li>
					Energy is an estimate, at {options.flipEnergy} mJ a flip
					{options.flipEnergy === defaultFlipEnergy &&
						", an upper figure from AlfaZeta's manual for its XY5 panel"}
					. No sign was measured. Some controllers pulse every dot on every update, and save
					nothing.
				</li>
				<li>
					A controller draws power while it is idle, with or without a plan. Unless it sleeps
					between changes, the main gain is less noise and wear.
				</li>
			</ul>
			<p>This command made the page:</p>
			<pre>{options.command}</pre>
		</section>
	);
}

function Page({
	rivals,
	options,
}: {
	readonly rivals: Rivals;
	readonly options: PageOptions;
}): ReactElement {
	const {
		list,
		ordinary,
		plan: {flips, bestFixed, steps},
	} = rivals;
	const {name, flipEnergy, dwell = usualDwell, fleet, hasZones, isReordered, advice} = options;
	const cheaper = describeCheaperFixed(flips, ordinary, bestFixed);
	const title = `Flip-dot plan for ${printable(name)}`;
	const drawn = captionsDrawn(rivals);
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
			<body>
				<PanelDefinition sign={list.sign} />
				<h1>{title}</h1>
				<p className="saving">
					With planned {isReordered ? 'order and spacing' : 'spacing'}, this list of{' '}
					{counted(steps.length, 'caption')} takes {counted(flips, 'flip')},{' '}
					<strong>
						{describeSaving(flips, ordinary.flips, `${ordinaryLabel(ordinary)} text`)}
					</strong>
					, which takes {grouped(ordinary.flips)}.
				</p>
				{cheaper && <p>{cheaper}</p>}
				<p>
					A flip-dot sign spends energy on each dot that turns over. The plan moves the letters
					{list.captions.some(isElastic) && ', and widens some by one column,'} so that more dots
					can stay as they are.
				</p>
				<RaceSection {...{rivals, drawn}} />
				<YearSection
					inputs={{
						...assumed,
						hours: fleet.hours ?? hoursPerDay,
						signs: fleet.signs ?? 1,
						dwell,
						flipEnergy,
						captions: steps.length,
						flipsSaved: ordinary.flips - flips,
					}}
				/>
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
				<Assumptions {...{rivals, options}} />
				<CaptionsSection {...{rivals, drawn, hasZones}} />
				<script dangerouslySetInnerHTML={bundled('report.js')} />
			</body>
		</html>
	);
}

export function planPage(list: TypesetPlaylist, result: PlanResult, options: PageOptions): string {
	const rivals = {...result, list, lanes: createLanes(list, plannedLayouts(result))};
	return `<!doctype html>\n${renderToStaticMarkup(<Page {...{rivals, options}} />)}\n`;
}
