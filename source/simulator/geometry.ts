// Shares out the terminal. From the top: title bar, signs, ruler, curve, prompt, message, panel,
// status bar and two lines of hints.
import {clamp} from '../core/base/numbers.js';
import {detailSize, type DotSize} from '../ui/dots/cells.js';
import {boxLines, fitViewport, type Viewport} from '../ui/dots/viewport.js';
import {comfortableWidth, contentColumns, hintLines, usableWidth} from '../ui/program/program.js';
import {tabOf, type State, type Tab} from './state.js';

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
	/** Only Adjust has a curve, with a ruler above it. */
	readonly curveLines: number;
	readonly panelLines: number;
	/** Whether blank lines set the parts apart. */
	readonly isRoomy: boolean;
}

/** Title bar, prompt, message, status bar and hints. */
const fixedLines = 4 + hintLines;
const roomyLines = 4;
const roomyFrom = 12;
const curveLines = {least: 2, most: 4};

/** The lines that a mode needs under the sign. */
interface Needs {
	/** The lines that a mode gets before the sign gets a second pane. */
	readonly wanted: number;
	/** The lines that a mode gets even if the sign must then scroll. */
	readonly least: number;
	readonly mostPanel: number;
}
const needs: Record<Tab, Needs> = {
	type: {wanted: 4, least: 0, mostPanel: 5},
	adjust: {wanted: 1 + curveLines.least, least: 1 + curveLines.least, mostPanel: 1},
	limits: {wanted: 7, least: 5, mostPanel: 13},
};

/** Big dots if they fit, and then both panes if they fit. The sign scrolls only as a last resort. */
function fitSigns({sign, terminal, mode, hasColour}: State): {
	viewport: Viewport;
	panes: PaneArrangement;
	lines: number;
} {
	const {wanted, least} = needs[tabOf({mode})];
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
			rows: terminal.rows - fixedLines - panel,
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

	const whole = (['stacked', 'side by side', 'single'] as const)
		.map((panes) => fit(panes, wanted))
		.filter(({isWhole}) => isWhole);
	return whole.find(({viewport}) => viewport.size === 'big') ?? whole[0] ?? fit('single', least);
}

export function geometryOf(state: State): Geometry {
	const {viewport, panes, lines} = fitSigns(state);
	const spare = state.terminal.rows - fixedLines - lines;
	// Blank lines come at a height that every mode can afford, so that the signs hold still between modes.
	const isRoomy = spare >= roomyFrom;
	const free = spare - (isRoomy ? roomyLines : 0);
	// In Adjust, the ruler and the saving each take a line beside the curve.
	const curve = tabOf(state) === 'adjust' ? clamp(free - 2, curveLines.least, curveLines.most) : 0;
	const panelLines = free - (curve > 0 ? curve + 1 : 0);

	return {
		...contentColumns(state.terminal, viewport),
		viewport,
		panes,
		curveLines: curve,
		panelLines: clamp(panelLines, 0, needs[tabOf(state)].mostPanel),
		isRoomy,
	};
}
