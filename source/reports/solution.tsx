import {baselines, tallyOf} from '../core/baselines.js';
import {glyphsOf} from '../core/characters/typeset.js';
import {drawLayout} from '../core/draw.js';
import {range} from '../core/numbers.js';
import type {Problem, Solution} from '../core/solve.js';
import {detailSize, type View} from '../display/dots.js';
import {changePicture, stillPicture} from '../display/looks.js';
import {boxWidth, frameColumns} from '../display/viewport.js';
import {hasColour, reportWidth} from '../terminal/capabilities.js';
import {Bars} from '../ui/components/bars.js';
import {Count, Headline, WrongDots} from '../ui/components/figures.js';
import {ChangeLegend} from '../ui/components/legend.js';
import {Ruler} from '../ui/components/ruler.js';
import {SignBox, type Pane} from '../ui/components/sign-box.js';
import {Styled} from '../ui/components/styled.js';
import {print} from '../ui/print.js';

/** Draws before, the change and after, in strips if the sign is wide, then the baselines. */
export function showSolution(
	problem: Problem,
	solution: Solution,
	flipEnergy: number,
	stream: NodeJS.WriteStream,
): void {
	const {spacings} = solution;
	const before = drawLayout(problem, problem.from);
	const after = drawLayout(problem, {text: problem.to, spacings});
	const glyphs = glyphsOf(problem.font, problem.to);
	const count = Math.ceil(problem.columns / Math.max(50, reportWidth() - frameColumns));
	const edge = (strip: number): number => Math.floor((strip * problem.columns) / count);

	for (const strip of range(count)) {
		const view: View = {
			top: 0,
			left: edge(strip),
			rows: before.rows,
			columns: edge(strip + 1) - edge(strip),
			size: 'half',
		};
		const panes: Pane[] = [
			{title: 'Before', picture: () => stillPicture(before), size: 'half'},
			{
				title: 'Change',
				aside: <ChangeLegend view={view} />,
				picture: () => changePicture(before, after),
				size: detailSize('half', hasColour(stream)),
			},
			{title: 'After', picture: () => stillPicture(after), size: 'half'},
		];
		print(
			<>
				<SignBox panes={panes} view={view} sign={problem} />
				<Ruler {...{glyphs, spacings, view}} />
			</>,
			{stream, columns: boxWidth(view)},
		);
	}

	const others = baselines(problem);
	const tally = tallyOf('optimal', solution.flips, others);
	print(
		<>
			<Styled wrap="wrap">
				<Count count={solution} />, <Headline flips={solution.flips} baselines={others} />
				{solution.wrongDots !== undefined && (
					<>
						, <WrongDots count={solution.wrongDots} />
					</>
				)}
			</Styled>
			<Bars tally={tally} flipEnergy={flipEnergy} />
		</>,
		{stream, columns: Math.min(78, reportWidth())},
	);
}
