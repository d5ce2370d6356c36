// The library's arguments. They hold a sign, its font and its gap limits in one plain object.
import type {Bitmap} from '../core/dots/bitmap.js';
import type {StuckDots} from '../core/dots/sign.js';
import type {Font} from '../core/fonts/font.js';
import type {SpacedText} from '../core/layout/spaced-text.js';
import type {SpacingRules} from '../core/typesetting/lettering.js';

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
