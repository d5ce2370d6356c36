import type {Pair} from '../../ui/claim.js';
import type {ComparisonFigures} from '../../ui/comparison.js';
import type {Cell} from '../../ui/dots/cells.js';
import type {ListWindow} from '../../ui/list-window.js';
import type {Piece, Pieces} from '../../ui/pieces.js';
import type {SpotFinder} from '../../ui/program/mouse.js';
import type {PlanJob} from '../model/list.js';
import type {Prompt} from '../model/prompt.js';

/** What a mode shows between the signs and the status bar. */
export interface ModeScene {
	readonly prompt?: PromptScene;
	/** It touches the signs, so that it can line up with their columns. */
	readonly chart?: ChartScene;
	/** These follow the prompt or the chart, or else the signs. */
	readonly lines: readonly Pieces[];
	/** It follows those lines. */
	readonly panel?: Panel;
	/** The plans that its figures wait for, the most urgent first. */
	readonly jobs?: readonly PlanJob[];
	/** It follows the panel, and these lines follow it. */
	readonly scoreboard?: Cell[][];
	readonly foot: readonly Pieces[];
	/** A tall terminal has room for this too, after a blank line. */
	readonly table?: CaptionTableProps;
}

/** The props of one of the components in screen/. */
export type Panel =
	| ({readonly kind: 'comparison'} & ComparisonFigures)
	| ({readonly kind: 'limits'} & LimitsPanelProps)
	| ({readonly kind: 'list'} & ListPanelProps)
	| ({readonly kind: 'fields'} & FieldsPanelProps)
	| ({readonly kind: 'menu'} & MenuPanelProps);

export interface MenuPanelProps {
	readonly view: ListWindow;
	readonly entries: readonly {readonly label: string; readonly help: string}[];
	readonly labelWidth: number;
}

export interface FieldsPanelProps {
	readonly view: ListWindow;
	/** `place` counts from 1, for a field that is chosen. */
	readonly fields: readonly {
		readonly name: string;
		readonly samples: string;
		readonly place?: number;
	}[];
	readonly nameWidth: number;
}

export interface CaptionRow {
	readonly number: number;
	readonly text: string;
	/** Why it cannot be shown, or that it is pinned or takes several pages. */
	readonly note?: Piece;
	/** Unset while they are pending, or if the row is left out. */
	readonly flips?: Pair;
	readonly isLeftOut?: boolean;
	readonly isPending?: boolean;
	readonly isEstimate?: boolean;
}

export interface CaptionTableProps {
	readonly view: ListWindow;
	readonly rows: readonly CaptionRow[];
	/** Those of the caption, of our flips and of the ordinary sign's. */
	readonly headings?: readonly [string, string, string];
	readonly captionWidth: number;
	readonly figureWidths: Pair;
	readonly hasDifferences: boolean;
	/** The name under which the mouse points at its rows. */
	readonly target: 'list' | 'row';
}

export interface ListPanelProps {
	/** It gives way to the signs and the claim. */
	readonly table?: CaptionTableProps;
	/** It stands between the table and the figures. */
	readonly message: readonly Pieces[];
}

export interface LimitsPanelProps {
	readonly height: number;
	/** The names of the groups. They stand above the settings of the present one. */
	readonly groups: Pieces;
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

export function plainPrompt({characters, cursor}: Prompt, invitation: string): PromptScene {
	return {pieces: characters.map((character) => [character, 'strong']), cursor, invitation};
}
