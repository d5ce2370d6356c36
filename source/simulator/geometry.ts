// Shares out the terminal. From the top: title bar, signs, ruler, curve, prompt, message, panels,
// status bar and two lines of hints.
import {clamp} from '../core/base/numbers.js';
import type {Size} from '../core/dots/bitmap.js';
import {detailSize, type DotSize} from '../ui/dots/cells.js';
import {boxLines, fitViewport, frameColumns, type Viewport} from '../ui/dots/viewport.js';
import {comfortableWidth, contentColumns, hintLines, usableWidth} from '../ui/program/program.js';
import type {Mode, State} from './state.js';

/** Where the sign and the preview stand. A single pane shows the preview if there is one, or else the sign. */
export type PaneArrangement = 'stacked' | 'side by side' | 'single';

/** The columns between panes that stand side by side. */
export const paneGap = 2;

export interface Geometry {
	/** The blank columns to the left of everything, and the columns used. */
	readonly margin: number;
	readonly width: number;
	readonly viewport: Viewport;
	readonly panes: PaneArrangement;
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
const tallCurveLines = 4;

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
	adjust: {ruler: 1, curve: 2, wanted: 0, least: 0, comfortable: 0},
	limits: {ruler: 0, curve: 0, wanted: 7, least: 5, comfortable: 9},
};

/** The widest sign that a terminal shows whole: in big dots if that leaves room for a caption. */
export function columnsToFit(terminal: Size, rows: number): number {
	const inside = usableWidth(terminal) - frameColumns;
	const hasHeight =
		boxLines(rows, ['big', 'big']) + fixedLines + needs.limits.wanted + 1 <= terminal.rows;
	const bigColumns = Math.floor(inside / 2);
	return hasHeight && bigColumns >= rows * 9 ? bigColumns : Math.max(inside, 44);
}

/** Both panes if they fit whole, in big dots if they can. Else one, scrolling only as a last resort. */
function fitSigns({sign, terminal, mode, hasColour}: State): {
	viewport: Viewport;
	panes: PaneArrangement;
	lines: number;
} {
	const {ruler, curve, wanted, least} = needs[mode];
	const fit = (
		panes: PaneArrangement,
		panel: number,
	): ReturnType<typeof fitSigns> & {isWhole: boolean} => {
		const paneSizes = (size: DotSize): DotSize[] => [
			...(panes === 'stacked' ? [size] : []),
			detailSize(size, hasColour),
		];
		const isHalved = panes === 'side by side';
		const space = {
			rows: terminal.rows - fixedLines - ruler - curve - panel,
			columns: isHalved
				? (Math.min(usableWidth(terminal), comfortableWidth) - paneGap) >> 1
				: usableWidth(terminal),
		};
		const viewport = fitViewport(sign, space, paneSizes);
		const lines = boxLines(viewport.rows, paneSizes(viewport.size));
		const isWhole =
			viewport.rows === sign.rows &&
			lines <= space.rows &&
			(!isHalved || viewport.columns === sign.columns);
		return {viewport, panes, lines, isWhole};
	};

	const both = [fit('stacked', wanted), fit('side by side', wanted)].filter(({isWhole}) => isWhole);
	const single = fit('single', wanted);
	return (
		both.find(({viewport}) => viewport.size === 'big') ??
		both[0] ??
		(single.isWhole ? single : fit('single', least))
	);
}

export function geometryOf(state: State): Geometry {
	const {viewport, panes, lines} = fitSigns(state);
	const {ruler, curve, least, wanted, comfortable} = needs[state.mode];
	const spare = state.terminal.rows - fixedLines - lines;
	const hasNoPanel = least === 0 && spare > 0 && spare < wanted;
	const hasRuler = ruler > 0 || spare > comfortable || hasNoPanel;
	// Extras come at heights that every mode can afford, so that the screen holds still between modes.
	const isRoomy = spare >= roomyFrom;
	const hasTallCurve = spare >= tallCurveFrom || (curve > 0 && spare > tallCurveLines);
	const curveLines = hasTallCurve ? tallCurveLines : curve;
	const panelLines = spare - Number(hasRuler) - curveLines - (isRoomy ? roomyLines : 0);

	return {
		...contentColumns(state.terminal, viewport),
		viewport,
		panes,
		hasRuler,
		curveLines,
		panelLines: clamp(panelLines, 0, mostPanelLines),
		isRoomy,
	};
}
