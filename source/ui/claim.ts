// The one claim that every screen makes: how many fewer dots our sign flips than one ordinary sign.
import {counted, grouped} from '../core/base/text.js';
import type {Size} from '../core/dots/bitmap.js';
import type {Sign} from '../core/dots/sign.js';
import {bestFixed, type BestFixed} from '../core/savings/baselines.js';
import {
	hoursPerDay,
	projectFlips,
	toWattHours,
	usualDwell,
	type Fleet,
} from '../core/savings/energy.js';
import {alignmentLabel} from '../core/typesetting/alignment.js';
import {formatRoughly, formatWattHours} from './energy.js';
import {describeSaving, savingTone} from './figures.js';
import {styles} from './palette.js';
import {firstThatFits, separator, type Piece, type Pieces} from './pieces.js';
import {signName, type FlipTotals, type OrdinarySign, type Sample} from './totals.js';

export type Pair = readonly [ours: number, theirs: number];

/** What a year is worked out with. */
export interface YearBasis extends Fleet {
	readonly dwell?: number;
	readonly flipEnergy: number;
}

export interface Claim {
	/** What is counted, such as "Played 12 changes". */
	readonly scope: string;
	readonly changes: number;
	readonly flips: Pair;
	readonly rival: OrdinarySign;
	/** The cheapest of all the ordinary signs. */
	readonly cheapest: BestFixed;
	readonly basis: YearBasis;
	readonly isEstimate?: boolean;
	/** The running totals on the way, for a chart. */
	readonly samples: () => readonly Sample[];
	/** It follows the totals, such as "2 left out". */
	readonly warning?: string;
}

/** `verb` is "In" or "Played". Before the first change there is no claim. */
export function claimOfTotals(
	verb: string,
	totals: FlipTotals,
	rival: OrdinarySign,
	basis: YearBasis,
): Claim | undefined {
	const {changes, flips, ordinaryFlips, samples} = totals;
	if (changes === 0) return undefined;
	return {
		scope: `${verb} ${counted(changes, 'change')}`,
		changes,
		flips: [flips, ordinaryFlips[rival.alignment]],
		rival,
		cheapest: bestFixed(ordinaryFlips),
		basis,
		samples: () => samples,
	};
}

/** It stands before a figure that is only an estimate. */
export function markOf({isEstimate}: {readonly isEstimate?: boolean}): string {
	return isEstimate ? '~' : '';
}

/** A dwell of 0 means no rest on a real sign, which gives no year. */
export function dwellOf({dwell}: Pick<YearBasis, 'dwell'>): number {
	return dwell === undefined || dwell === 0 ? usualDwell : dwell;
}

/** At the rate of the changes that are counted. It is negative for a loss. */
export function savedInYear({flips: [ours, theirs], changes, basis}: Claim): {
	flips: number;
	wattHours: number;
} {
	const {year} = projectFlips(theirs - ours, changes, dwellOf(basis), basis);
	return {flips: year, wattHours: toWattHours(year, basis.flipEnergy)};
}

/** Such as "Saved in a year: 88 million flips, 164 Wh (1 sign, 10 s each, 24 h a day)". */
function yearLine(claim: Claim, width: number): Pieces {
	const {signs = 1, hours = hoursPerDay} = claim.basis;
	const {flips, wattHours} = savedInYear(claim);
	const mark = markOf(claim);
	const energy = mark + formatWattHours(Math.abs(wattHours));
	const start = `${flips < 0 ? 'Lost' : 'Saved'} in a year:`;
	const long: Piece = [
		`${start} ${mark}${formatRoughly(Math.abs(flips))} flips, ${energy}`,
		'plain',
	];
	const short: Piece = [`${start} ${energy}`, 'plain'];
	const basis: Piece = [
		` (${counted(signs, 'sign')}, ${dwellOf(claim.basis)} s each, ${hours} h a day)`,
		'faint',
	];
	return firstThatFits([[long, basis], [short, basis], [long], [short]], width);
}

/** "It flips 28% fewer dots than a right-aligned sign." */
function sentenceLine({flips, rival, isEstimate}: Claim, width: number): Pieces {
	const isSame = flips[0] === flips[1];
	const amount = isSame
		? 'as many dots as'
		: `${markOf({isEstimate})}${describeSaving(...flips)} dots than`;
	const tone = isSame ? 'strong' : {...styles[savingTone(...flips)], bold: true};
	return firstThatFits(
		[rival.name, rival.label].map((name) => [[`It flips ${amount} ${name}.`, tone]]),
		width,
	);
}

/** From the longest wording to the shortest. */
function totalsWordings({scope, flips: [ours, theirs], isEstimate}: Claim): Pieces[] {
	const start: Piece = [`${scope}: `, 'plain'];
	const count: Piece = [`${markOf({isEstimate})}${counted(ours, 'flip')}`, 'accent'];
	return [
		[start, count, [` against ${grouped(theirs)}`, 'plain']],
		[start, count],
	];
}

/** What must be said beside the claim: that a third sign flips fewer than ours, and any warning. */
function caveatsOf({flips: [ours, theirs], cheapest, warning}: Claim, isShort: boolean): Pieces {
	const words = isShort
		? `${alignmentLabel(cheapest.alignment)} beats it`
		: `${signName(cheapest.alignment)} takes only ${grouped(cheapest.flips)}`;
	const caveats = [cheapest.flips < Math.min(ours, theirs) && words, warning];
	return caveats.flatMap((text): Pieces => (text ? [separator, [text, 'bad']] : []));
}

/** The totals and the percentage, for a screen that has one line for both. */
export function claimLine(claim: Claim, width: number): Pieces {
	const {flips, rival} = claim;
	const saving = (name: string): Piece => [
		markOf(claim) + describeSaving(...flips, name),
		savingTone(...flips),
	];
	const [long, short] = totalsWordings(claim);
	const joined = (totals: Pieces, name: string): Pieces => [
		...totals,
		[', ', 'plain'],
		saving(name),
	];
	const wordings = [
		joined(long!, rival.name),
		joined(long!, rival.label),
		joined(short!, rival.name),
		joined(short!, rival.label),
		joined(short!, rival.alignment),
		[saving(rival.label)],
		[saving(rival.alignment)],
	];
	return firstThatFits(
		wordings.flatMap((wording) =>
			[false, true].map((isShort) => [...wording, ...caveatsOf(claim, isShort)]),
		),
		width,
	);
}

/** The sentence, the totals and the year. */
export const mostClaimLines = 3;

/** As much of the claim as these lines hold. It always has at least one. */
export function claimLines(claim: Claim, {rows, columns}: Size): Pieces[] {
	if (rows < mostClaimLines)
		return [claimLine(claim, columns), ...(rows > 1 ? [yearLine(claim, columns)] : [])];
	const totals = totalsWordings(claim).flatMap((wording) =>
		[false, true].map((isShort) => [...wording, ...caveatsOf(claim, isShort)]),
	);
	return [sentenceLine(claim, columns), firstThatFits(totals, columns), yearLine(claim, columns)];
}

/** Why our sign has made more flips than the ordinary one, if it has. */
export function explainLoss(claim: Claim | undefined, {stuck}: Sign): string | undefined {
	if (!claim || claim.flips[0] <= claim.flips[1]) return undefined;
	return stuck
		? 'Avoiding the stuck dots comes before saving flips.'
		: 'A cheap change can make the next one dearer, so a fixed alignment can lead.';
}
