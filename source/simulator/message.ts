// The line under the prompt: a notice, a fault, or where a layout stands against the optimum.
import {InputError} from '../core/base/errors.js';
import {capitalised, counted, grouped, quoted} from '../core/base/text.js';
import {spacingWords} from '../core/layout/arrangement.js';
import {spacingName} from '../core/layout/checks.js';
import {alignChoiceOf, alignChoices, alignmentOf, driftOf} from '../core/typesetting/alignment.js';
import {standInsIn} from '../core/typesetting/caption.js';
import type {Change} from '../ui/account.js';
import {describeStandIns, savingTone, wrongDotsPiece} from '../ui/figures.js';
import {firstThatFits, paragraphOf, separator, type Piece, type Pieces} from '../ui/pieces.js';
import {describeGrowth} from './fit-sign.js';
import {letterStyles, styleOf} from './limits/letter-styles.js';
import {flipsByAlignment, flipsByStyle} from './limits/other-limits.js';
import {heldComparison, proposalOf, validProposal, type HeldComparison} from './proposal.js';
import {remedyOf} from './remedy.js';
import {isOfferingClear, type Notice, type State} from './state.js';
import {conditionAt} from './stuck/keys.js';

/** What there is to know about the caption in the prompt. */
function remarkOn(state: State, proposal: Change | undefined): Notice | undefined {
	const standIns = proposal && describeStandIns(standInsIn([proposal.to.caption]));
	const isFirst = state.present.account.changes === 0;
	const warning =
		(standIns && `${capitalised(standIns)}.`) ??
		describeGrowth(state) ??
		(isFirst ? state.linkWarning : undefined);
	if (warning) return {tone: 'accent', text: warning};

	const [next] = state.queue;
	if (next === undefined) return undefined;
	return {
		tone: 'plain',
		text: `${grouped(state.queue.length)} more queued; after Enter comes ${quoted(next)}.`,
	};
}

function noticeOf(state: State): Notice | undefined {
	if (state.notice) return state.notice;
	if (isOfferingClear(state))
		return {tone: 'accent', text: 'Clear the sign? Enter clears it; any other key keeps it.'};

	const proposal = proposalOf(state);
	if (!(proposal instanceof InputError))
		return state.mode.name === 'type' ? remarkOn(state, proposal) : undefined;
	const remedy = remedyOf(state);
	const offer = remedy ? ` Press Ctrl+O to ${remedy.words}.` : '';
	return {tone: 'bad', text: `${capitalised(proposal.reason)}.${offer}`};
}

export function messageOf(state: State, width: number): Pieces[] {
	const notice = noticeOf(state);
	return notice ? paragraphOf(notice.text, notice.tone, width) : [];
}

/** The fewest flips with each choice of one key. The present choice is marked. */
function choiceFlips(
	label: string,
	names: readonly string[],
	flips: readonly (number | null)[],
	chosen: number,
): Pieces {
	const pieces = names.flatMap((name, index): Piece[] => {
		const count = flips[index] ?? undefined;
		const text = `${name} ${count === undefined ? '×' : grouped(count)}`;
		return [
			[index === 0 ? ' ' : ' · ', 'faint'],
			index === chosen ? [`[${text}]`, 'accent'] : [text, 'plain'],
		];
	});
	return [[label, 'plain'], ...pieces];
}

export function alignmentFlips(state: State, width: number): Pieces {
	if (!validProposal(state)) return [];
	const {lettering} = state;
	const chosen = alignChoices.indexOf(alignChoiceOf(lettering));
	let line = choiceFlips(
		width < 60 ? '' : 'By alignment:',
		alignChoices,
		flipsByAlignment(state),
		chosen,
	);
	for (const part of [
		alignmentOf(lettering) && `drift ${grouped(driftOf(lettering))}`,
		lettering.valign,
	])
		if (part) line = firstThatFits([[...line, separator, [part, 'plain']], line], width);
	return line;
}

function againstHeld({flips: held, dotsApart}: HeldComparison, flips: number): Piece {
	if (dotsApart === 0) return ['Held', 'accent'];
	const difference =
		flips === held
			? 'As many flips as'
			: `${counted(Math.abs(flips - held), 'flip')} ${flips > held ? 'more' : 'fewer'} than`;
	return [`${difference} held, ${counted(dotsApart, 'dot')} apart`, savingTone(flips, held)];
}

export function standingOf(state: State): Pieces {
	const {
		mode,
		sign,
		adjustment: {selected, pinned, arrangement},
	} = state;
	const proposal = validProposal(state);
	const wrongDots = proposal?.to.wrongDots;
	const wrong = wrongDots === undefined ? [] : [separator, wrongDotsPiece(wrongDots)];
	if (mode.name === 'stuck') {
		const {column, row} = mode.marker;
		return [
			[
				`The dot at column ${column}, row ${row} is ${conditionAt(sign.stuck, mode.marker)}`,
				'plain',
			],
			...wrong,
		];
	}

	if (!proposal?.to.spacings.length || (mode.name === 'type' && !arrangement))
		return wrong.slice(1);

	const {count, fewestFlips, to, isOptimal} = proposal;
	const comparison = heldComparison(state);
	if (mode.name === 'limits') {
		const own =
			arrangement && `${pinned.size > 0 ? 'with pins' : 'by hand'} ${grouped(count.flips)}`;
		const aside = comparison
			? `held ${grouped(comparison.flips)}, ${counted(comparison.dotsApart, 'dot')} apart`
			: own;
		return [
			...choiceFlips(
				aside || wrong.length > 0 ? 'Flips:' : 'Fewest flips:',
				letterStyles.map((style) => (style === 'free' ? 'free gaps' : style)),
				flipsByStyle(state),
				letterStyles.indexOf(styleOf(state.lettering)),
			),
			...(aside ? [separator, [aside, 'plain'] as const] : []),
			...wrong,
		];
	}

	const excess = count.flips - fewestFlips;
	const distance =
		excess > 0 ? `${counted(excess, 'flip')} more than the best` : 'Not the fewest wrong dots';
	const picked = `${spacingName(to, selected)} is ${spacingWords(to)[selected]!}${pinned.has(selected) ? ', pinned' : ''}`;
	const standing: Piece = isOptimal ? ['The best layout', 'good'] : [distance, 'bad'];
	return [
		comparison ? againstHeld(comparison, count.flips) : standing,
		...wrong,
		[` · ${mode.name === 'adjust' ? picked : 'laid out by hand'}`, 'plain'],
	];
}
