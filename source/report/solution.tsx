import {clamp, range} from '../core/base/numbers.js';
import {grouped} from '../core/base/text.js';
import {countLit, inkBox, type Bitmap} from '../core/dots/bitmap.js';
import type {Sign} from '../core/dots/sign.js';
import {spacedLines, type DrawnLayout} from '../core/layout/layout.js';
import {baselineNames, baselinesOfChange, bestFixed} from '../core/savings/baselines.js';
import {ordinaryOfChange} from '../core/savings/ordinary.js';
import {describeChange} from '../core/solver/solve.js';
import {Bars} from '../ui/components/bars.js';
import {Count, Headline, WrongDots} from '../ui/components/figures.js';
import {SignBox} from '../ui/components/sign-box.js';
import {Styled} from '../ui/components/styled.js';
import {smallSize, type View} from '../ui/dots/cells.js';
import {changePanes} from '../ui/dots/pane.js';
import {boxLines, boxWidth, frameColumns, squeezed} from '../ui/dots/viewport.js';
import {formatEnergy} from '../ui/energy.js';
import {baselineLabel, describeCheaperFixed, tallyOf} from '../ui/figures.js';
import {print} from '../ui/print.js';
import {abilitiesOf, reportWidth} from '../ui/terminal/capabilities.js';
import {Ruler} from './ruler.js';

/** A strip keeps room for its legend and its position. */
const leastColumns = 40;

/**
 * The runs of columns to draw, each at most `room` wide. A sign that is too wide first loses its blank
 * margins, and is then cut between glyphs where it can be.
 */
function stripsOf(pictures: readonly Bitmap[], room: number): {left: number; columns: number}[] {
	const total = pictures[0]!.columns;
	if (total <= room) return [{left: 0, columns: total}];

	const ink = inkBox(pictures) ?? {left: 0, columns: 0};
	if (ink.columns <= room)
		return [{left: clamp(ink.left - ((room - ink.columns) >> 1), 0, total - room), columns: room}];

	const isBlank = (column: number): boolean =>
		pictures.every((dots) => countLit(dots, column, column + 1) === 0);
	const strips: {left: number; columns: number}[] = [];
	for (let left = ink.left; left < ink.left + ink.columns; left += strips.at(-1)!.columns) {
		const most = Math.min(room, total - left);
		const columns =
			left + most >= ink.left + ink.columns
				? most
				: (range(most - leastColumns, leastColumns).findLast((count) => isBlank(left + count)) ??
					most);
		strips.push(
			columns < leastColumns
				? {left: total - leastColumns, columns: leastColumns}
				: {left, columns},
		);
	}

	return strips;
}

/** The spacings, the ruler, the headline, five bars with their heading, and the shell's prompt before and after. */
const linesBesideSigns = 11;
/** The spacings, the headline, the baselines on two lines, and the shell's next prompt. */
const leastLinesBesideSigns = 5;

/** Draws before and after, in strips if the sign is wide, then the baselines. */
export function showSolution(
	change: {readonly sign: Sign; readonly before: Bitmap; readonly after: DrawnLayout},
	flipEnergy: number,
	stream: NodeJS.WriteStream,
): void {
	const {sign, before, after: layout} = change;
	const after = layout.dots;
	const solution = describeChange(before, layout);
	const {flips, wrongDots} = solution;
	const lines = spacedLines(layout);
	const rulers = [...new Set(lines.map(({box}) => box.top))]
		.sort((a, b) => a - b)
		.map((top) => lines.filter(({box}) => box.top === top));
	const abilities = abilitiesOf(stream);
	const markedSize = smallSize(abilities, true);
	const plainSize = smallSize(abilities, false);

	const room = Math.max(leastColumns + 1, reportWidth(stream) - frameColumns);
	const strips = stripsOf([before, after], room);
	const stripLines = boxLines(before.rows, markedSize, 2);
	const terminalRows = stream.rows || Infinity;
	const whole = squeezed(
		{rows: sign.rows, columns: Math.min(sign.columns, room), size: plainSize},
		sign,
	);
	// If that is taller than the terminal, the signs are drawn in one piece, in the smallest dots and without rulers.
	const isCompact =
		strips.length * (stripLines + rulers.length) + leastLinesBesideSigns > terminalRows &&
		(strips.length === 1 || whole.size === 'quarter');
	const views: View[] =
		isCompact && strips.length > 1
			? [{...whole, top: 0, left: 0}]
			: strips.map((strip) => ({
					...strip,
					top: 0,
					rows: before.rows,
					size: isCompact ? plainSize : markedSize,
				}));

	for (const view of views) {
		const panes = changePanes(['Before', 'After'], {before, after}, view, abilities.hasColour);
		print(
			<>
				<SignBox panes={panes} view={view} sign={sign} />
				{!isCompact && rulers.map((row) => <Ruler key={row[0]!.first} lines={row} view={view} />)}
			</>,
			{stream, columns: boxWidth(view)},
		);
	}

	const others = baselinesOfChange(sign, before, layout.caption);
	const ordinary = ordinaryOfChange(sign, before, layout.caption);
	const cheaper = describeCheaperFixed(flips, ordinary, bestFixed(others));
	const hasBars = !isCompact && stripLines + linesBesideSigns <= terminalRows;
	print(
		<>
			<Styled wrap="wrap">
				<Count count={solution} />, <Headline flips={flips} ordinary={ordinary} />
				{wrongDots !== undefined && (
					<>
						, <WrongDots count={wrongDots} />
					</>
				)}
			</Styled>
			{cheaper && <Styled wrap="wrap">{cheaper}</Styled>}
			<Styled as="faint" wrap="wrap">
				All of these start from the same dots:
			</Styled>
			{hasBars ? (
				<Bars tally={tallyOf('optimal', flips, others, ordinary)} flipEnergy={flipEnergy} />
			) : (
				<Styled as="faint" wrap="wrap">
					{formatEnergy(flips, flipEnergy)} ·{' '}
					{baselineNames
						.map((name) => `${baselineLabel(name)} ${grouped(others[name])}`)
						.join(' · ')}
				</Styled>
			)}
		</>,
		{stream, columns: Math.min(78, reportWidth(stream))},
	);
}
