import {rotated} from '../base/lists.js';
import type {Bitmap} from '../dots/bitmap.js';
import {blankDots, type Sign} from '../dots/sign.js';
import {draw, type TypesetLayout} from '../layout/layout.js';
import {alignedRun, firstOfLoop, type TypesetPlaylist} from '../layout/playlist.js';
import {scorerFor} from '../solver/gains.js';
import {bestLayout} from '../solver/solve.js';
import {alignments, type Alignment} from '../typesetting/alignment.js';
import type {Caption} from '../typesetting/caption.js';
import {inListedOrder} from './counting.js';

/** The flips of ordinary signs, which all set text at the minimum gap. */
export interface Baselines {
	/** Centred, with the margin rounded down. */
	readonly centred: number;
	readonly left: number;
	readonly right: number;
	/** Clear the sign, then draw. */
	readonly redraw: number;
}

export interface BestFixed {
	readonly alignment: Alignment;
	readonly flips: number;
}

export const baselineNames = [...alignments, 'redraw'] as const;

function mapBaselines(flipsOf: (name: keyof Baselines) => number): Baselines {
	return {
		centred: flipsOf('centred'),
		left: flipsOf('left'),
		right: flipsOf('right'),
		redraw: flipsOf('redraw'),
	};
}

/** The cheapest of left, centred and right. */
export function bestFixed(flips: Readonly<Record<Alignment, number>>): BestFixed {
	const alignment = alignments.reduce((best, other) => (flips[other] < flips[best] ? other : best));
	return {alignment, flips: flips[alignment]};
}

export function baselinesOf(list: TypesetPlaylist, counting = inListedOrder): Baselines {
	return mapBaselines((name) =>
		name === 'redraw'
			? counting.redrawFlipsOf(alignedRun(list, 'centred'))
			: counting.flipsOf(alignedRun(list, name)),
	);
}

/** The same for one change, from the same dots. */
export function baselinesOfChange(sign: Sign, before: Bitmap, caption: Caption): Baselines {
	return baselinesOf({sign, captions: [caption], start: before});
}

/** Solves each change in turn. A loop starts blank, and keeps the layouts of its third lap. */
export function oneAtATime(list: TypesetPlaylist): TypesetLayout[] {
	const {sign, captions, start} = list;
	const first = start ? 0 : firstOfLoop(list);
	let dots = start ?? blankDots(sign);
	let layouts: TypesetLayout[] = [];
	for (let laps = start ? 1 : 3; laps > 0; laps--) {
		layouts = rotated(captions, first).map((caption) => {
			const layout = bestLayout(scorerFor(dots, sign.stuck), caption);
			dots = draw(sign, layout).dots;
			return layout;
		});
	}

	return rotated(layouts, -first);
}
