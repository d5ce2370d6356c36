import type {Place} from '../core/base/errors.js';

/** A caption of a playlist, and the line or row that it came from. */
export interface PlaylistEntry extends Place {
	readonly text: string;
}
