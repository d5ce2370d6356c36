import type {Pieces} from '../../ui/pieces.js';
import type {SpotFinder} from '../../ui/program/mouse.js';

/** What a mode shows between the signs and the status bar. */
export interface ModeScene {
	readonly prompt?: PromptScene;
	/** It touches the signs, so that it can line up with their columns. */
	readonly chart?: ChartScene;
	/** These follow the prompt or the chart, or else the signs. */
	readonly lines: readonly Pieces[];
	/** These stand just above the status bar. */
	readonly foot: readonly Pieces[];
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
