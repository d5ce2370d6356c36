// The parts of the report that draw the two signs: the race, the wear map and the captions.
import type {ReactElement} from 'react';
import {largest, range, sum} from '../../core/base/numbers.js';
import {counted, grouped, withWrittenBreaks, writtenBreak} from '../../core/base/text.js';
import {draw} from '../../core/layout/layout.js';
import type {TypesetPlaylist} from '../../core/layout/playlist.js';
import type {PlanResult} from '../../core/planner/plan.js';
import {zoneTextsOf} from '../../core/typesetting/areas.js';
import {isElastic} from '../../core/typesetting/caption.js';
import {isReordered, type Lane, type NamedRun} from '../../race/lane.js';
import {wearLooks, wearPicture} from '../../ui/dots/looks.js';
import {dotPath, litPath, Panel, SignPicture} from './dots.js';

export interface Rivals extends PlanResult {
	readonly list: TypesetPlaylist;
	/** Our sign, and then the ordinary one. Every claim is for these, as `counting` counts them. */
	readonly runs: readonly [NamedRun, NamedRun];
	/** The same signs in the race. */
	readonly lanes: readonly [Lane, Lane];
}

const mostRaced = 50;
/** The characters that the pictures of the captions may take. It keeps the page to a few megabytes. */
const pictureBudget = 2_500_000;
/** About the markup around each caption's two pictures. */
const markupSize = 900;

/** How many captions the page has room to draw. */
export function captionsDrawn({list: {sign}, layouts: ours}: Rivals): number {
	let size = 0;
	const firstLeftOut = ours.findIndex((layout) => {
		size +=
			markupSize + 2 * litPath(draw(sign, layout).dots).length + 4 * layout.caption.text.length;
		return size > pictureBudget;
	});
	return firstLeftOut === -1 ? ours.length : Math.max(1, firstLeftOut);
}

export function RaceSection({
	rivals,
	drawn,
}: {
	readonly rivals: Rivals;
	readonly drawn: number;
}): ReactElement {
	const {
		list: {sign, captions},
		counting,
		lanes,
	} = rivals;
	const steps = Math.min(mostRaced, drawn);
	const flipsAfter = ({stepFlips}: Lane, count: number): number => sum(stepFlips.slice(0, count));
	const most = largest(lanes.map((lane) => flipsAfter(lane, steps)));
	return (
		<section id="race" data-captions={captions.length}>
			<h2>The race</h2>
			<p>
				Both signs show the same captions in the same font
				{captions.some(isElastic) && ', though the plan draws some letters one column wider'}.
				{isReordered(rivals) &&
					' The plan shows them in its own order, so at one time the two signs may differ.'}
				{counting.isAnyOrder &&
					' This race is one shuffle, so its totals differ from the mean above.'}{' '}
				After{' '}
				{steps < captions.length
					? `the first ${steps} of ${grouped(captions.length)} captions`
					: 'the last caption'}
				, they have made {grouped(flipsAfter(lanes[0], steps))} and{' '}
				{counted(flipsAfter(lanes[1], steps), 'flip')}.
			</p>
			<div className="controls" data-needs-script hidden>
				<button type="button">Play</button>
				<input
					type="range"
					min={0}
					max={steps}
					defaultValue={steps}
					autoComplete="off"
					aria-label="Place in the race"
				/>
				<span className="place" />
			</div>
			{lanes.map((lane) => {
				const shown = lane.layouts.slice(0, steps).map((layout) => draw(sign, layout).dots);
				return (
					<figure key={lane.name} className="lane">
						<figcaption>
							<b>{lane.name}</b>
							<span>
								<span className="flips">{grouped(flipsAfter(lane, steps))}</span> flips
							</span>
						</figcaption>
						<div className="stack">
							{[lane.flipAt(0).before, ...shown].map((dots, step) => (
								<div
									key={step}
									className="picture"
									hidden={step < steps}
									data-flips={flipsAfter(lane, step)}
								>
									<SignPicture dots={dots} label={lane.name} />
								</div>
							))}
						</div>
						<progress max={most} value={flipsAfter(lane, steps)} aria-hidden />
					</figure>
				);
			})}
		</section>
	);
}

export function WearSection({
	rivals: {list, runs, counting},
}: {
	readonly rivals: Rivals;
}): ReactElement {
	const {sign} = list;
	const wear = runs.map((run) => counting.wearOf(run));
	const worst = largest(wear.map((each) => each.busiest));
	return (
		<section className="wear">
			<h2>Wear</h2>
			<p>
				The colour of a dot shows how often it flips{' '}
				{counting.isAnyOrder
					? 'in a lap in any order, on average'
					: 'in one pass through the captions'}
				. A dark dot never flips.
			</p>
			{worst > 1 && (
				<p className="legend">
					1 flip{' '}
					<span className="scale">
						{wearLooks.map(({colour: {hex}}) => (
							<span key={hex} style={{background: hex}} />
						))}
					</span>{' '}
					{counted(worst, 'flip')}
				</p>
			)}
			<div className="pair">
				{runs.map(({name}, index) => {
					const picture = wearPicture(wear[index]!.counts, sign.columns, worst);
					return (
						<figure key={name}>
							<Panel sign={sign} label={`Wear map: ${name}`}>
								{wearLooks.map((look) => (
									<path
										key={look.colour.hex}
										stroke={look.colour.hex}
										d={dotPath(sign, (row, column) => picture(row, column) === look)}
									/>
								))}
							</Panel>
							<figcaption>
								<span>{name}</span>
								<span>busiest dot: {counted(wear[index]!.busiest, 'flip')}</span>
							</figcaption>
						</figure>
					);
				})}
			</div>
		</section>
	);
}

/** A caption as a reader would write it, without the marks that divide its zones and lines. */
function headingOf(text: string, hasZones: boolean): string {
	const parts = hasZones ? zoneTextsOf(text).filter(Boolean) : [text];
	return withWrittenBreaks(parts.join(' · ')).replaceAll(writtenBreak, ' / ');
}

/** Whether ours is the larger in some rows, and the smaller in others. */
function hasTradeOff(ours: readonly number[], theirs: readonly number[]): boolean {
	const differences = ours.map((flips, row) => flips - theirs[row]!);
	return differences.some((more) => more > 0) && differences.some((more) => more < 0);
}

export function CaptionsSection({
	rivals,
	drawn,
	hasZones,
}: {
	readonly rivals: Rivals;
	readonly drawn: number;
	readonly hasZones: boolean;
}): ReactElement {
	const {list, runs, counting} = rivals;
	const total = list.captions.length;
	const hasTwoOrders = isReordered(rivals);
	const stepFlips = runs.map((run) =>
		counting
			.stepFlipsOf(run)
			.slice(0, drawn)
			.map((flips) => Math.round(flips)),
	);
	const textAt = ({layouts}: NamedRun, step: number): string =>
		headingOf(layouts[step]!.caption.text, hasZones);
	const headingAt = (run: NamedRun, step: number): ReactElement => (
		<h3>
			{step + 1}. <bdi>{textAt(run, step)}</bdi>
		</h3>
	);
	return (
		<section>
			<h2>The captions</h2>
			<p>
				{counting.isAnyOrder
					? 'Each count is the rounded mean of the changes to that caption from all the others.'
					: 'Each count is for the change to that caption.'}
				{hasTwoOrders && ' Each sign is listed in its own order, as in the race.'}
				{!hasTwoOrders &&
					hasTradeOff(stepFlips[0]!, stepFlips[1]!) &&
					' The plan spends more on some changes to save on others.'}
				{drawn < total &&
					` To keep this page small, only the first ${grouped(drawn)} of ${grouped(total)} are drawn. The totals and the wear map cover them all.`}
			</p>
			<ol className="captions">
				{range(drawn).map((step) => (
					<li key={step} className="pair">
						{!hasTwoOrders && headingAt(runs[0], step)}
						{runs.map((run, index) => (
							<figure key={run.name}>
								{hasTwoOrders && headingAt(run, step)}
								<SignPicture
									dots={draw(list.sign, run.layouts[step]!).dots}
									label={textAt(run, step)}
								/>
								<figcaption>
									<span>{run.name}</span>
									<span className="flips">{counted(stepFlips[index]![step]!, 'flip')}</span>
								</figcaption>
							</figure>
						))}
					</li>
				))}
			</ol>
		</section>
	);
}
