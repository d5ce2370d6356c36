import type {Pieces} from '../ui/pieces.js';
import type {SpotFinder} from '../ui/program/mouse.js';

/** What a mode shows between the signs and the status bar. */
export interface ModeScene {
	readonly prompt?: PromptScene;
	/** These follow the prompt, or else the signs. */
	readonly lines: readonly Pieces[];
	/** What the mouse points at in those lines, if their pieces do not say. */
	readonly spotAt?: SpotFinder;
	/** These stand just above the status bar. */
	readonly foot: readonly Pieces[];
}

export interface PromptScene {
	/** One for each character. */
	readonly pieces: Pieces;
	readonly cursor: number;
	/** Stands in an empty prompt. */
	readonly invitation: string;
}
