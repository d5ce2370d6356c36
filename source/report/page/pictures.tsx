// The parts of the report that draw the two signs: the race, the wear map and the captions.
import type {ReactElement} from 'react';
import {largest, sum} from '../../core/base/numbers.js';
import {counted, grouped, withWrittenBreaks, writtenBreak} from '../../core/base/text.js';
import {draw} from '../../core/layout/layout.js';
import type {TypesetPlaylist} from '../../core/layout/playlist.js';
import type {PlanResult} from '../../core/planner/plan.js';
import {zoneTextsOf} from '../../core/typesetting/areas.js';
import {isElastic} from '../../core/typesetting/caption.js';
import type {Lane} from '../../race/lane.js';
import {wearLooks, wearPicture} from '../../ui/dots/looks.js';
import {dotPath, litPath, Panel, SignPicture} from './dots.js';

/** Our sign, and then the ordinary one. */
export interface Rivals extends PlanResult {
	readonly list: TypesetPlaylist;
	readonly lanes: readonly Lane[];
}

const mostRaced = 50;
/** The characters that the pictures of the captions may take. It keeps the page to a few megabytes. */
const pictureBudget = 2_500_000;
/** About the markup around each caption's two pictures. */
const markupSize = 900;

/** The ordinary sign keeps the given order, so after `--reorder` it shows a caption at another step. */
function stepsOf({plan}: Rivals, step: number): [number, number] {
	return [step, plan.steps[step]!.index ?? step];
}

/** How many captions the page has room to draw. */
export function captionsDrawn({list: {sign}, lanes}: Rivals): number {
	const ours = lanes[0]!.layouts;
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
		plan,
		lanes,
	} = rivals;
	const steps = Math.min(mostRaced, drawn);
	const flipsAfter = ({stepFlips}: Lane, count: number): number => sum(stepFlips.slice(0, count));
	const most = largest(lanes.map((lane) => flipsAfter(lane, steps)));
	return (
		<section id="race">
			<h2>The race</h2>
			<p>
				Both signs show the same captions in the same font
				{captions.some(isElastic) && ', though the plan draws some letters one column wider'}.
				{plan.bestFixedReordered &&
					' The plan shows them in its own order, so at one time the two signs may differ.'}{' '}
				After{' '}
				{steps < captions.length ? `the first ${counted(steps, 'caption')}` : 'the last caption'},
				they have made {grouped(flipsAfter(lanes[0]!, steps))} and{' '}
				{counted(flipsAfter(lanes[1]!, steps), 'flip')}.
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

export function WearSection({rivals: {list, lanes}}: {readonly rivals: Rivals}): ReactElement {
	const {sign} = list;
	const wear = lanes.map((lane) => lane.wear());
	const worst = largest(wear.map((each) => each.busiest));
	return (
		<section className="wear">
			<h2>Wear</h2>
			<p>
				The colour of a dot shows how often it flips in one pass through the captions. A dark dot
				never flips.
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
				{lanes.map(({name}, index) => {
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

export function CaptionsSection({
	rivals,
	drawn,
	hasZones,
}: {
	readonly rivals: Rivals;
	readonly drawn: number;
	readonly hasZones: boolean;
}): ReactElement {
	const {list, plan, lanes} = rivals;
	return (
		<section>
			<h2>The captions</h2>
			<p>
				Each count is for the change to that caption. The plan spends more on some changes to save
				on others.
				{drawn < plan.steps.length &&
					` To keep this page small, only the first ${grouped(drawn)} of ${grouped(plan.steps.length)} are drawn. The totals and the wear map cover them all.`}
			</p>
			<ol className="captions">
				{plan.steps.slice(0, drawn).map(({text}, position) => (
					<li key={position} className="pair">
						<h3>
							{position + 1}. <bdi>{headingOf(text, hasZones)}</bdi>
						</h3>
						{stepsOf(rivals, position).map((step, index) => (
							<figure key={index}>
								<SignPicture
									dots={draw(list.sign, lanes[index]!.layouts[step]!).dots}
									label={headingOf(text, hasZones)}
								/>
								<figcaption>
									<span>{lanes[index]!.name}</span>
									<span className="flips">{counted(lanes[index]!.stepFlips[step]!, 'flip')}</span>
								</figcaption>
							</figure>
						))}
					</li>
				))}
			</ol>
		</section>
	);
}
