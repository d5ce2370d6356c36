// The library's functions that take text. Each typesets it, and hands the result to core/.
import {at} from '../core/base/errors.js';
import type {Bitmap} from '../core/dots/bitmap.js';
import type {Font} from '../core/fonts/font.js';
import {typesetPlaylist} from '../core/layout/playlist.js';
import {readLayout, type LayoutSummary, type SpacedText} from '../core/layout/spaced-text.js';
import {planPlaylist, type PlanWithLines} from '../core/planner/plan.js';
import {needsWholeCaptions, type PlanOptions} from '../core/planner/stages.js';
import {sweepPlans, type PlaylistSweepCell} from '../core/planner/sweep.js';
import {baselinesOfChange, type Baselines} from '../core/savings/baselines.js';
import {describeChange, solveChange, type Solution} from '../core/solver/solve.js';
import {defaultSweepLimit, sweepChange, type SweepCell} from '../core/solver/sweep.js';
import {setCharacters, standInsOf} from '../core/typesetting/characters.js';
import {directionMarks, directionOf} from '../core/typesetting/direction.js';
import {withSpacing, type SpacingRules} from '../core/typesetting/lettering.js';
import {paginate as typesetPages, typeset} from '../core/typesetting/typeset.js';
import type {Content} from '../formats/decode.js';
import {parseProblemFile} from '../formats/problem.js';
import {playlistOf, setupOf, startOf, typesettingSetupOf} from './arguments.js';
import {checkArgument} from './shapes.js';
import type {PlaylistArgument, Problem, Rules, Sign, WithLines} from './types.js';

/**
 * The layout of the next caption with the fewest wrong dots, and then the fewest flips. Of equally
 * good layouts it takes the tightest, then the nearest to its alignment or the most central, then the leftmost.
 *
 * @throws InputError if the problem breaks a limit, or a caption cannot be shown.
 */
export function solve(problem: WithLines<Problem>): Solution & LayoutSummary {
	checkArgument('problem', problem);
	return solveFrom(problem, startOf(setupOf(problem), problem.from), problem.to);
}

/** The same for a sign that shows any dots at all. */
export function solveFrom(
	rules: WithLines<Rules>,
	dots: Bitmap,
	text: string,
): Solution & LayoutSummary {
	checkArgument('rules', rules);
	checkArgument('dots', dots);
	checkArgument('text', text);
	const {sign, lettering} = setupOf(rules);
	const before = startOf({sign, lettering}, dots);
	return describeChange(before, solveChange(sign, before, typeset(sign, lettering, text)));
}

/** What the same change would cost an ordinary sign that shows the same dots now. */
export function baselines(problem: WithLines<Problem>): Baselines {
	checkArgument('problem', problem);
	const {sign, lettering} = setupOf(problem);
	const before = startOf({sign, lettering}, problem.from);
	return baselinesOfChange(sign, before, typeset(sign, lettering, problem.to));
}

/** The fewest flips for each pair of gap limits from 0 to `upTo`, whatever the problem's own are. */
export function sweep(problem: WithLines<Problem>, upTo = defaultSweepLimit): {cells: SweepCell[]} {
	checkArgument('problem', problem);
	const {sign, lettering} = setupOf(problem);
	const before = startOf({sign, lettering}, problem.from);
	return {cells: sweepChange(sign, lettering, before, problem.to, upTo)};
}

/**
 * Lays out all captions together: for the fewest wrong dots, and then the fewest flips in total. The
 * result is never worse than the ordinary sign, and depends only on the arguments.
 *
 * @throws InputError naming every caption that cannot be shown.
 */
export function plan(playlist: PlaylistArgument, options: PlanOptions = {}): PlanWithLines {
	checkArgument('playlist', playlist);
	checkArgument('options', options);
	return planPlaylist(typesetPlaylist(playlistOf(playlist), needsWholeCaptions(options)), options)
		.plan;
}

/** The flips of a plan for each pair of gap limits from 0 to `upTo`, whatever the playlist's own are. */
export function sweepPlaylist(
	playlist: PlaylistArgument,
	upTo = defaultSweepLimit,
	options?: PlanOptions,
): {cells: PlaylistSweepCell[]} {
	checkArgument('playlist', playlist);
	checkArgument('options', options);
	const legal = withSpacing(playlist, {minGap: playlist.minGap});
	return {cells: sweepPlans(playlistOf(legal), upTo, options)};
}

/**
 * The dots of a layout.
 *
 * @throws InputError if the sign breaks a limit, or cannot show the layout.
 */
export function drawLayout(
	sign: WithLines<Sign> & Partial<SpacingRules>,
	layout: SpacedText,
): Bitmap {
	checkArgument('sign', sign);
	checkArgument('layout', layout);
	return startOf(typesettingSetupOf(sign), layout);
}

/**
 * A caption as pages that fit the sign.
 *
 * @throws InputError if the font lacks a character, or a part that cannot be cut is too wide.
 */
export function paginate(rules: WithLines<Rules>, text: string): string[] {
	checkArgument('sign', rules);
	checkArgument('text', text);
	const {sign, lettering} = typesettingSetupOf(rules);
	return typesetPages(sign, lettering, text).map((page) => {
		// A page that is laid out by itself must still be read in the direction of the whole text.
		const direction = directionOf(page.text);
		return direction && direction !== directionOf(text)
			? directionMarks[directionOf(text)!] + page.text
			: page.text;
	});
}

/** What is drawn for each character of these captions that the font lacks. */
export function standIns(font: Font, captions: readonly string[]): Map<string, string> {
	checkArgument('font', font);
	checkArgument('captions', captions);
	return standInsOf(captions.flatMap((text) => setCharacters(font, text)));
}

/**
 * Reads a problem in the contest's format.
 *
 * @throws InputError, with the line, if the file is damaged or the problem has no answer.
 */
export function parseProblem(content: Content): Problem {
	checkArgument('content', content);
	const {places, ...problem} = parseProblemFile(content);
	const {sign, lettering} = setupOf(problem);
	readLayout(sign, lettering, problem.from, places);
	at(places.to, () => typeset(sign, lettering, problem.to));
	return problem;
}
