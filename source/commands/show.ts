import {baselines} from '../core/baselines.js';
import {glyphsOf} from '../core/font.js';
import {drawLayout} from '../core/layout.js';
import {range} from '../core/numbers.js';
import type {Problem, Solution} from '../core/solve.js';
import {barLines, tallyOf} from '../display/bars.js';
import {changeLegend, detailSize, type View} from '../display/dots.js';
import {changePicture, stillPicture} from '../display/looks.js';
import {rulerLine} from '../display/ruler.js';
import {signBox, type Pane} from '../display/sign-box.js';
import {countLine} from '../display/status.js';
import {frameColumns} from '../display/viewport.js';
import {colourLevelOf, reportWidth} from './output.js';
import {print} from './report.js';

/** Draws before, the change and after, in strips if the sign is wide, then the baselines. */
export function showSolution(
	problem: Problem,
	solution: Solution,
	flipEnergy: number,
	stream: NodeJS.WriteStream,
): void {
	const {spacings} = solution;
	const hasColour = colourLevelOf(stream) > 0;
	const [before, after] = [
		drawLayout(problem, problem.from),
		drawLayout(problem, {text: problem.to, spacings}),
	];
	const panes: Pane[] = [
		{title: 'Before', picture: stillPicture(before), size: 'half'},
		{
			title: 'Change',
			aside: changeLegend(hasColour),
			picture: changePicture(before, after),
			size: detailSize('half', hasColour),
		},
		{title: 'After', picture: stillPicture(after), size: 'half'},
	];

	const glyphs = glyphsOf(problem.font, problem.to);
	const count = Math.ceil(problem.columns / Math.max(50, reportWidth() - frameColumns));
	const strips = range(count).flatMap((strip) => {
		const edge = (index: number): number => Math.floor((index * problem.columns) / count);
		const view: View = {
			top: 0,
			left: edge(strip),
			rows: before.rows,
			columns: edge(strip + 1) - edge(strip),
			size: 'half',
		};
		return [...signBox(panes, view, before, hasColour), rulerLine(glyphs, spacings, view)];
	});

	const bars = barLines(
		tallyOf('optimal', solution.flips, baselines(problem)),
		flipEnergy,
		Math.min(78, reportWidth()),
	);
	print([...strips, countLine(solution), ...bars], stream);
}
