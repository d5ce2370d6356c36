// The line under the prompt: a notice, a fault, or where a layout stands against the optimum.
import {Box} from 'ink';
import type {ReactElement} from 'react';
import {InputError} from '../../core/base/errors.js';
import {capitalised, counted, grouped, quoted} from '../../core/base/text.js';
import {spacingWords} from '../../core/layout/arrangement.js';
import {spacingName} from '../../core/layout/checks.js';
import {
	alignChoiceOf,
	alignChoices,
	alignmentOf,
	driftOf,
} from '../../core/typesetting/alignment.js';
import {standInsIn} from '../../core/typesetting/caption.js';
import {savingTone, WrongDots} from '../../ui/components/figures.js';
import {
	Part,
	Parts,
	Runs,
	Separator,
	Styled,
	wrapped,
	type Piece,
} from '../../ui/components/styled.js';
import {describeStandIns} from '../../ui/figures.js';
import type {Tone} from '../../ui/palette.js';
import {describeGrowth} from '../fit-sign.js';
import {letterStyles, styleOf} from '../limits/letter-styles.js';
import {flipsByAlignment, flipsByStyle} from '../limits/other-limits.js';
import {comparisonOf, proposalOf, validProposal, type Comparison} from '../proposal.js';
import {remedyOf} from '../remedy.js';
import {isOfferingClear, markerOf, type State} from '../state.js';
import {conditionAt} from '../stuck/keys.js';

export function noticeOf(state: State, width: number): {tone: Tone; lines: string[]} | undefined {
	const {notice, mode} = state;
	if (notice) return {tone: notice.tone, lines: wrapped(notice.text, width)};
	if (isOfferingClear(state)) {
		return {
			tone: 'accent',
			lines: wrapped('Clear the sign? Enter clears it; any other key keeps it.', width),
		};
	}

	const proposal = proposalOf(state);
	if (!(proposal instanceof InputError)) {
		const words =
			mode.name === 'type' && proposal && describeStandIns(standInsIn([proposal.to.caption]));
		if (words) return {tone: 'accent', lines: wrapped(`${capitalised(words)}.`, width)};
		const growth = mode.name === 'type' && describeGrowth(state);
		if (growth) return {tone: 'accent', lines: wrapped(growth, width)};
		if (state.linkWarning && state.present.account.changes === 0 && mode.name === 'type')
			return {tone: 'accent', lines: wrapped(state.linkWarning, width)};
		const [next] = state.queue;
		return next === undefined || mode.name !== 'type'
			? undefined
			: {
					tone: 'plain',
					lines: wrapped(
						`${grouped(state.queue.length)} more queued; after Enter comes ${quoted(next)}.`,
						width,
					),
				};
	}

	const remedy = remedyOf(state);
	const offer = remedy ? ` Press Ctrl+O to ${remedy.words}.` : '';
	return {tone: 'bad', lines: wrapped(`${capitalised(proposal.reason)}.${offer}`, width)};
}

interface ChoicesProps {
	readonly label: string;
	readonly names: readonly string[];
	readonly flips: readonly (number | null)[];
	/** The index of the present one, which is marked. */
	readonly chosen: number;
}

/** The fewest flips with each choice of one key. */
function ChoiceFlips({label, names, flips, chosen}: ChoicesProps): ReactElement {
	const pieces = names.flatMap((name, index): Piece[] => {
		const count = flips[index] ?? undefined;
		const text = `${name} ${count === undefined ? '×' : grouped(count)}`;
		return [
			[index === 0 ? ' ' : ' · ', 'faint'],
			index === chosen ? [`[${text}]`, 'accent'] : [text, 'plain'],
		];
	});
	return (
		<Styled>
			{label}
			<Runs pieces={pieces} />
		</Styled>
	);
}

export function AlignmentFlips({
	state,
	width,
}: {
	readonly state: State;
	readonly width: number;
}): ReactElement {
	if (!validProposal(state)) return <Box height={1} />;
	const {lettering} = state;
	const chosen = alignChoices.indexOf(alignChoiceOf(lettering));
	return (
		<Parts>
			<ChoiceFlips
				label={width < 60 ? '' : 'By alignment:'}
				names={alignChoices}
				flips={flipsByAlignment(state)}
				chosen={chosen}
			/>
			{alignmentOf(lettering) && (
				<Part>
					<Styled>drift {grouped(driftOf(lettering))}</Styled>
				</Part>
			)}
			{lettering.valign && (
				<Part>
					<Styled>{lettering.valign}</Styled>
				</Part>
			)}
		</Parts>
	);
}

function AgainstHeld({
	comparison: {flips: held, dotsApart},
	flips,
}: {
	readonly comparison: Comparison;
	readonly flips: number;
}): ReactElement {
	if (dotsApart === 0) return <Styled as="accent">Held</Styled>;
	const difference =
		flips === held
			? 'As many flips as'
			: `${counted(Math.abs(flips - held), 'flip')} ${flips > held ? 'more' : 'fewer'} than`;
	return (
		<Styled as={savingTone(flips, held)}>
			{difference} held, {counted(dotsApart, 'dot')} apart
		</Styled>
	);
}

export function Standing({state}: {readonly state: State}): ReactElement {
	const {
		mode,
		sign,
		adjustment: {selected, pinned, arrangement},
	} = state;
	const marker = markerOf(state);
	const proposal = validProposal(state);
	const wrong = proposal?.to.wrongDots !== undefined && <WrongDots count={proposal.to.wrongDots} />;
	if (marker) {
		return (
			<Styled>
				The dot at column {marker.column}, row {marker.row} is {conditionAt(sign.stuck, marker)}
				{wrong && <Separator />}
				{wrong}
			</Styled>
		);
	}

	if (!proposal?.to.spacings.length || (mode.name === 'type' && !arrangement))
		return wrong || <Box height={1} />;

	const {count, fewestFlips, to, isOptimal} = proposal;

	const comparison = comparisonOf(state);
	const againstHeld = comparison && <AgainstHeld comparison={comparison} flips={count.flips} />;
	if (mode.name === 'limits') {
		const own =
			arrangement && `${pinned.size > 0 ? 'with pins' : 'by hand'} ${grouped(count.flips)}`;
		const aside = comparison
			? `held ${grouped(comparison.flips)}, ${counted(comparison.dotsApart, 'dot')} apart`
			: own;

		return (
			<Styled>
				<ChoiceFlips
					label={aside || wrong ? 'Flips:' : 'Fewest flips:'}
					names={letterStyles.map((style) => (style === 'free' ? 'free gaps' : style))}
					flips={flipsByStyle(state)}
					chosen={letterStyles.indexOf(styleOf(state.lettering))}
				/>
				{aside && <Separator />}
				{aside}
				{wrong && <Separator />}
				{wrong}
			</Styled>
		);
	}

	const excess = count.flips - fewestFlips;
	const distance =
		excess > 0 ? `${counted(excess, 'flip')} more than the best` : 'Not the fewest wrong dots';
	const picked = `${spacingName(to, selected)} is ${spacingWords(to)[selected]!}${pinned.has(selected) ? ', pinned' : ''}`;
	return (
		<Styled>
			{againstHeld ?? (
				<Styled as={isOptimal ? 'good' : 'bad'}>{isOptimal ? 'The best layout' : distance}</Styled>
			)}
			{wrong && <Separator />}
			{wrong}
			{` · ${mode.name === 'adjust' ? picked : 'laid out by hand'}`}
		</Styled>
	);
}
