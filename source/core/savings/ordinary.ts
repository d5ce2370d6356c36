// The ordinary sign, against which every saving is stated. It sets each line in that line's own alignment.
// Lines that have none all take a fallback: whichever of left, centred and right needs the fewest flips.
import type {Bitmap} from '../dots/bitmap.js';
import type {Sign} from '../dots/sign.js';
import {ordinaryLayout} from '../layout/layout.js';
import {runOf, type SignRun, type TypesetPlaylist} from '../layout/playlist.js';
import {alignmentOf, alignments, type Alignment} from '../typesetting/alignment.js';
import type {Caption} from '../typesetting/caption.js';
import {inListedOrder, type Counting} from './counting.js';

export interface Ordinary {
	readonly flips: number;
	readonly fallback: Alignment;
	/** The different alignments that its lines have. */
	readonly alignments: readonly Alignment[];
	/** Whether any line has an alignment of its own. If not, this is the best fixed alignment. */
	readonly isGiven: boolean;
}

export function ordinaryRun(list: TypesetPlaylist, fallback: Alignment): SignRun {
	return runOf(list, (caption) => ordinaryLayout(caption, fallback));
}

/** A sign for each fallback. */
function ordinarySigns(list: TypesetPlaylist, counting: Counting): Ordinary[] {
	const own = [
		...new Set(list.captions.flatMap(({lines}) => lines.map(({rules}) => alignmentOf(rules)))),
	];
	return alignments.map((fallback) => ({
		flips: counting.flipsOf(ordinaryRun(list, fallback)),
		fallback,
		alignments: [...new Set(own.map((alignment) => alignment ?? fallback))],
		isGiven: own.some(Boolean),
	}));
}

export function ordinaryOf(list: TypesetPlaylist, counting = inListedOrder): Ordinary {
	return ordinarySigns(list, counting).reduce((best, other) =>
		other.flips < best.flips ? other : best,
	);
}

/** For one change, from the same dots. */
export function ordinaryOfChange(sign: Sign, before: Bitmap, caption: Caption): Ordinary {
	return ordinaryOf({sign, captions: [caption], start: before});
}
