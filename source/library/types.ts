// The library's arguments. They hold a sign, its font and its gap limits in one plain object.

import type {Bitmap} from '../core/dots/bitmap.js';
import type {StuckDots} from '../core/dots/sign.js';
import type {Font} from '../core/fonts/font.js';
import type {SpacedText} from '../core/layout/spaced-text.js';
import type {SpacingRules, Zone as ZoneSettings} from '../core/typesetting/lettering.js';

/** A sign as tall as its font. */
export interface Sign {
	readonly font: Font;
	readonly columns: number;
	readonly stuck?: StuckDots;
}

/** A sign, and the gaps allowed between neighbouring glyphs. */
export interface Rules extends Sign, SpacingRules {}

/** One change of caption. */
export interface Problem extends Rules {
	/** What the sign shows now. It need not obey the gap limits. */
	readonly from: SpacedText;
	/** What the sign should show next. */
	readonly to: string;
}

export interface Playlist extends Rules {
	readonly captions: readonly string[];
	/** Whether the first caption follows the last. The flips are then those of one lap. */
	readonly loop?: boolean;
	/** What the sign shows at first, if not blank. A loop has no start, and ignores this. */
	readonly from?: SpacedText | Bitmap;
}

/** A font, or fonts in order of preference. A result calls each by its `name`. */
export type Fonts = Font | readonly Font[];

/** A part of a sign with a text of its own, as in a sign file. */
export interface Zone extends Omit<ZoneSettings, 'fonts'> {
	readonly font?: Fonts;
}

/** Any of the types above, with a choice of fonts, several lines, or zones. */
export type WithLines<Plain extends Sign> = Omit<Plain, 'font'> & {
	readonly font: Fonts;
	/** By default, enough for every font, and for all lines of the last. */
	readonly rows?: number;
	/** The most lines that a caption may take. The default is 1. */
	readonly lines?: number;
	readonly zones?: readonly Zone[];
};

export type PlaylistArgument = WithLines<Playlist> & {
	/** Whether a caption that is too long becomes pages. */
	readonly wrap?: boolean;
};
