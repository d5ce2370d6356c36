import type {ComparisonFigures} from '../../ui/comparison.js';
import type {ListWindow} from '../../ui/list-window.js';
import type {Pieces} from '../../ui/pieces.js';
import type {SpotFinder} from '../../ui/program/mouse.js';

/** What a mode shows between the signs and the status bar. */
export interface ModeScene {
	readonly prompt?: PromptScene;
	/** It touches the signs, so that it can line up with their columns. */
	readonly chart?: ChartScene;
	/** These follow the prompt or the chart, or else the signs. */
	readonly lines: readonly Pieces[];
	/** It follows those lines. */
	readonly panel?: Panel;
	/** These stand just above the status bar. */
	readonly foot: readonly Pieces[];
}

/** The props of one of the components in screen/. */
export type Panel =
	| ({readonly kind: 'comparison'} & ComparisonFigures)
	| ({readonly kind: 'limits'} & LimitsPanelProps)
	| ({readonly kind: 'menu'} & MenuPanelProps);

export interface MenuPanelProps {
	readonly view: ListWindow;
	readonly entries: readonly {readonly label: string; readonly help: string}[];
	readonly labelWidth: number;
}

export interface LimitsPanelProps {
	readonly view: ListWindow;
	readonly settings: readonly {readonly name: string; readonly value: string}[];
	readonly nameWidth: number;
	readonly valueWidth: number;
	readonly listWidth: number;
	/** Beside the list stand these lines, then the bars if there are any, and then more lines. */
	readonly above: readonly Pieces[];
	readonly bars?: ValueBarsProps;
	readonly below: readonly Pieces[];
}

/** A bar for each value of a setting. */
export interface ValueBarsProps {
	readonly rows: readonly {
		readonly value: number;
		readonly label: string;
		readonly share: number;
		readonly figure: string;
		readonly isCurrent: boolean;
	}[];
	readonly labelWidth: number;
	readonly barWidth: number;
	readonly figureWidth: number;
}

/** Lines of blocks. Like dots, they are too many for Ink to draw at every key. */
export interface ChartScene {
	readonly indent: number;
	readonly width: number;
	readonly lines: readonly Pieces[];
	readonly spotAt: SpotFinder;
}

export interface PromptScene {
	/** One for each character. */
	readonly pieces: Pieces;
	readonly cursor: number;
	/** Stands in an empty prompt. */
	readonly invitation: string;
}
