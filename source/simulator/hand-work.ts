// Pins last through changes of limits.
import {formatSpacings, joinArrangements} from '../core/layout/arrangement.js';
import {spacingName} from '../core/layout/checks.js';
import {spacedLines, type Layout} from '../core/layout/layout.js';
import type {Line} from '../core/typesetting/caption.js';
import {allowsPins, pinsOf, solveAroundPins, solvePinned, type LinePins} from './pins.js';
import {scorerOf, validProposal} from './proposal.js';
import {tell, type State} from './state.js';

/** The pins that a line still allows. If they do not all fit together, the leftmost are kept. */
function allowedPins(line: Line, pins: LinePins): LinePins {
	let allowed: LinePins = new Map();
	for (const pin of pins) {
		const more = new Map([...allowed, pin]);
		if (allowsPins(line, more)) allowed = more;
	}

	return allowed;
}

function describeLoss(old: Layout, lost: readonly number[]): string {
	const [first] = lost;
	if (first === undefined)
		return 'The unpinned spacings were solved again. Ctrl+X brings them back.';
	return lost.length === 1
		? `The pin on ${spacingName(old, first)} is no longer allowed. Ctrl+X brings it back.`
		: `${lost.length} pins are no longer allowed. Ctrl+X brings them back.`;
}

/** After the limits or the sign change, solves around the pins that are still allowed. */
export function carryPins(before: State, after: State): State {
	const old = validProposal(before)?.to;
	const proposal = validProposal(after);
	if (!old || after.notice?.tone === 'bad') return after;

	const {pinned, selected, arrangement} = before.adjustment;
	const oldLines = spacedLines(old);
	const oldPins = pinsOf(old, pinned);
	const kept = new Set<number>();
	let next = after;
	// A pin is between two letters of a line, so it has no place once the lines are broken elsewhere.
	const lines = proposal?.to.caption.lines ?? [];
	const hasSameLines =
		lines.length === oldLines.length &&
		lines.every(
			({text, glyphs}, index) =>
				text === oldLines[index]!.text && glyphs.length === oldLines[index]!.glyphs.length,
		);
	if (proposal && hasSameLines) {
		const {gains} = scorerOf(proposal.from.dots, after.sign.stuck);
		const solved = lines.map((line, index) => {
			const pins = allowedPins(line, oldPins[index]!);
			for (const gap of pins.keys()) kept.add(oldLines[index]!.first + gap);
			return solvePinned(gains, line, pins);
		});
		next = {
			...after,
			adjustment: {
				selected,
				pinned: kept,
				arrangement: kept.size > 0 ? joinArrangements(solved) : undefined,
			},
		};
	}

	const lost = [...pinned].filter((index) => !kept.has(index));
	const wasSolved = (): boolean =>
		!arrangement ||
		formatSpacings(old) ===
			formatSpacings(
				joinArrangements(solveAroundPins(before.sign, validProposal(before)!, pinned)),
			);
	return lost.length > 0 || !wasSolved() ? tell(next, describeLoss(old, lost)) : next;
}
