// All that the user has made, as one value. Undo keeps it whole, and caches are keyed on it.
import type {StuckDots} from '../../core/dots/sign.js';
import type {Font} from '../../core/fonts/font.js';
import type {TypesetLayout} from '../../core/layout/layout.js';
import type {Pins} from '../../core/solver/pins.js';
import type {Alignment} from '../../core/typesetting/alignment.js';
import type {SignSetup} from '../../core/typesetting/lettering.js';
import {emptyTotals, type FlipTotals} from '../../ui/totals.js';
import {prefilledPrompt, type Prompt} from './prompt.js';

/** The captions flipped so far, from the latest back. Each moment shares the list of the one before. */
export interface Flipped {
	readonly text: string;
	readonly earlier?: Flipped;
}

/** The sign after a flip, with the settings that it had then. It is kept without its dots, to stay small. */
export interface Moment extends SignSetup {
	readonly layout: TypesetLayout;
	readonly totals: FlipTotals;
	readonly flipped?: Flipped;
	/** The moment that the flip started from. That one has no `before` of its own. */
	readonly before?: Moment;
}

export interface Document extends SignSetup {
	/** If not, the sign is as tall as its lettering needs. */
	readonly hasFixedHeight: boolean;
	/** Set for as long as the user has chosen no sign: the fonts that a long caption may fall back on. */
	readonly fallbackFonts?: readonly Font[];
	/** The alignment of the ordinary sign, for as long as ours is free. */
	readonly compareWith: Alignment;
	/** They are kept even while the sign is of another size. */
	readonly stuckDots?: StuckDots;
	readonly present: Moment;
	readonly prompt: Prompt;
	/** Pasted captions that wait for the prompt. */
	readonly queue: readonly string[];
	/** For the caption being laid out, whose rules always allow them. */
	readonly pins: Pins;
}

export const noPins: Pins = new Map();

export interface Opening extends SignSetup, Pick<Document, 'hasFixedHeight' | 'fallbackFonts'> {
	/** What the sign shows, and the text waiting in the prompt. */
	readonly from: TypesetLayout;
	readonly to: string;
	/** Whether the ordinary sign starts from those dots, rather than from their caption in its own alignment. */
	readonly hasSameDots: boolean;
}

export function createDocument({from, to, hasSameDots, ...settings}: Opening): Document {
	const {sign, lettering} = settings;
	return {
		...settings,
		compareWith: 'centred',
		stuckDots: sign.stuck,
		present: {sign, lettering, layout: from, totals: emptyTotals(hasSameDots)},
		prompt: prefilledPrompt(to),
		queue: [],
		pins: noPins,
	};
}
