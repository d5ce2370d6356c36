// Shares out the terminal. From the top: title bar, signs, ruler, curve, prompt, message, panels,
// status bar and two lines of hints.
import {clamp} from '../core/base/numbers.js';
import type {Size} from '../core/dots/bitmap.js';
import {detailSize, type DotSize} from '../display/dots.js';
import {boxLines, fitViewport, frameColumns, type Viewport} from '../display/viewport.js';
import {contentColumns, hintLines, usableWidth} from '../interaction/program.js';
import type {Mode, State} from './state.js';

export interface Geometry {
	/** The blank columns to the left of everything, and the columns used. */
	readonly margin: number;
	readonly width: number;
	readonly viewport: Viewport;
	/** Without room for both, one pane shows the preview or else the sign. */
	readonly hasBothPanes: boolean;
	readonly hasRuler: boolean;
	readonly curveLines: number;
	readonly panelLines: number;
	/** Whether blank lines set the parts apart. */
	readonly isRoomy: boolean;
}

/** Title bar, prompt, message, status bar and hints. */
const fixedLines = 4 + hintLines;
const roomyLines = 4;
const roomyFrom = 17;
const tallCurveFrom = 22;

const mostPanelLines = 16;

/** The lines that a mode needs under the sign. */
interface Needs {
	readonly ruler: number;
	readonly curve: number;
	/** The panel gets these before the sign gets a second pane, */
	readonly wanted: number;
	/** and these even if the sign must then scroll. */
	readonly least: number;
	/** A ruler that is not needed is left out rather than take one of these from the panel. */
	readonly comfortable: number;
}

const needs: Record<Mode, Needs> = {
	type: {ruler: 0, curve: 0, wanted: 4, least: 0, comfortable: 4},
	adjust: {ruler: 1, curve: 2, wanted: 4, least: 0, comfortable: 0},
	limits: {ruler: 0, curve: 0, wanted: 6, least: 4, comfortable: 8},
};

/** The widest sign that a terminal shows whole: in big dots if that leaves room for a caption. */
export function columnsToFit(terminal: Size, rows: number): number {
	const inside = usableWidth(terminal) - frameColumns;
	const hasHeight =
		boxLines(rows, ['big', 'big']) + fixedLines + needs.limits.wanted + 1 <= terminal.rows;
	const bigColumns = Math.floor(inside / 2);
	return hasHeight && bigColumns >= rows * 9 ? bigColumns : Math.max(inside, 44);
}

/** Both panes if they fit whole, else one, scrolling only as a last resort. */
function fitSigns({sign, terminal, mode, hasColour}: State): {
	viewport: Viewport;
	hasBothPanes: boolean;
	lines: number;
} {
	const {ruler, curve, wanted, least} = needs[mode];
	const attempts = [
		[true, wanted],
		[false, wanted],
		[false, least],
	] as const;
	const fits = attempts.map(([hasBothPanes, panel]) => {
		const paneSizes = (size: DotSize): DotSize[] => [
			...(hasBothPanes ? [size] : []),
			detailSize(size, hasColour),
		];
		const space = {
			rows: terminal.rows - fixedLines - ruler - curve - panel,
			columns: usableWidth(terminal),
		};
		const viewport = fitViewport(sign, space, paneSizes);
		const lines = boxLines(viewport.rows, paneSizes(viewport.size));
		return {
			viewport,
			hasBothPanes,
			lines,
			isWhole: viewport.rows === sign.rows && lines <= space.rows,
		};
	});
	return fits.find(({isWhole}) => isWhole) ?? fits.at(-1)!;
}

export function geometryOf(state: State): Geometry {
	const {viewport, hasBothPanes, lines} = fitSigns(state);
	const {ruler, curve, least, wanted, comfortable} = needs[state.mode];
	const spare = state.terminal.rows - fixedLines - lines;
	const hasNoPanel = least === 0 && spare > 0 && spare < wanted;
	const hasRuler = ruler > 0 || spare > comfortable || hasNoPanel;
	// Extras come at heights that every mode can afford, so that the screen holds still between modes.
	const isRoomy = spare >= roomyFrom;
	const curveLines = spare >= tallCurveFrom ? 4 : curve;
	const panelLines = spare - Number(hasRuler) - curveLines - (isRoomy ? roomyLines : 0);

	return {
		...contentColumns(state.terminal, viewport),
		viewport,
		hasBothPanes,
		hasRuler,
		curveLines,
		panelLines: clamp(panelLines, 0, mostPanelLines),
		isRoomy,
	};
}
