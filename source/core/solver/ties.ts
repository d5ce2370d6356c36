// Reads a best layout from a table of scores, and decides between layouts that are equally good.
import type {Random} from '../base/random.js';
import type {Placement} from '../layout/layout.js';
import {isBestWide} from './elastic.js';
import type {Leeway} from './leeway.js';
import {bestInReach, type Table} from './table.js';

/** A best layout, followed from its first glyph to the one reached so far. */
interface Path {
	margin: number;
	shift: number;
}

/** One of a glyph's best shifts from `first` to `last`: the leftmost, or with `random` any of them. */
export function bestShift(
	{shifts, floors, ceilings}: Leeway,
	scores: Table,
	glyph: number,
	first: number,
	last: number,
	random?: Random,
): number {
	const row = glyph * shifts;
	let best = Math.max(first, floors[glyph]!);
	let ties = 1;
	const most = Math.min(last, ceilings[glyph]!);
	for (let shift = best + 1; shift <= most; shift++) {
		const lead = scores[row + shift]! - scores[row + best]!;
		if (lead > 0) {
			best = shift;
			ties = 1;
		} else if (lead === 0 && random) {
			// Reservoir sampling: the newest of n ties is taken with a chance of 1 in n, which is fair to them all.
			ties++;
			if (random(ties) === 0) best = shift;
		}
	}

	return best;
}

/** A best layout from a margin: the tightest, or with `random` any of them. */
export function placementFrom(
	leeway: Leeway,
	scores: Table,
	margin: number,
	random?: Random,
): Placement {
	const starts: number[] = [];
	const widened: number[] = [];
	for (let glyph = 0, shift = margin; glyph < leeway.starts.length; glyph++) {
		shift = bestShift(leeway, scores, glyph, shift, shift + leeway.reaches[glyph]!, random);
		starts.push(leeway.starts[glyph]! + shift);
		if (isBestWide(leeway, scores, glyph, shift, random)) {
			widened.push(glyph);
			shift++;
		}
	}

	return {starts, widened};
}

/**
 * Applies the tie rule to the margins that reach the best score. From a given margin, always
 * taking the leftmost best step gives the tightest layout. Such paths never cross, so all of them
 * advance in one pass a glyph; where two meet, the one that started further right is tighter.
 */
export function chooseMargin(leeway: Leeway, scores: Table): number {
	const {starts, shifts, mostFirstShift, floors, alignment} = leeway;
	const best = scores[bestShift(leeway, scores, 0, 0, mostFirstShift)];
	const paths: Path[] = [];
	for (let margin = 0; margin <= mostFirstShift; margin++)
		if (scores[margin] === best) paths.push({margin, shift: margin});

	const passGlyph = (glyph: number): void => {
		if (!leeway.canWiden?.[glyph]) return;
		for (const path of paths) if (isBestWide(leeway, scores, glyph, path.shift)) path.shift++;
	};

	passGlyph(0);
	for (let glyph = 1; glyph < starts.length && paths.length > 1; glyph++) {
		const wanted = bestInReach(leeway, scores, glyph);
		let count = 0;
		let previous = -1;
		for (const path of paths) {
			let next = Math.max(path.shift, previous, floors[glyph]!);
			while (scores[glyph * shifts + next] !== wanted[path.shift]) next++;
			if (next !== previous) count++;
			paths[count - 1] = path;
			path.shift = next;
			previous = next;
		}

		paths.length = count;
		passGlyph(glyph);
	}

	const looseness = ({margin, shift}: Path): number => shift - margin;
	const ideal = {left: 0, centred: 1, right: 2}[alignment ?? 'centred'] * (shifts - 1);
	const offset = ({margin, shift}: Path): number => Math.abs(ideal - shift - margin);
	return paths.reduce((chosen, path) =>
		(looseness(path) - looseness(chosen) || offset(path) - offset(chosen)) < 0 ? path : chosen,
	).margin;
}
