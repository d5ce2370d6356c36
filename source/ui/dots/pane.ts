import type {Pieces} from '../pieces.js';
import type {DotSize} from './cells.js';
import type {Dot, Picture} from './looks.js';

/** One sign in a frame. */
export interface Pane {
	readonly title: string;
	readonly aside?: Pieces;
	/** Asked for afresh at every frame of an animation. */
	readonly picture: (frame: number) => Picture;
	readonly size: DotSize;
	/** Words across the middle of an empty sign; or in its frame, where its dots can be seen. */
	readonly banner?: string;
	/** A dot that is picked out. */
	readonly marker?: Dot;
}
