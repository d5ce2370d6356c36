// The line under the prompt: a notice, a fault, or where a layout stands against the optimum.
import {Box} from 'ink';
import type {ReactElement} from 'react';
import {InputError} from '../../core/base/errors.js';
import {capitalised, counted, grouped, quoted} from '../../core/base/text.js';
import {spacingName} from '../../core/layout/checks.js';
import {standInsIn} from '../../core/typesetting/caption.js';
import type {Tone} from '../../display/palette.js';
import {describeStandIns} from '../../display/stand-ins.js';
import {isEven, otherGaps} from '../../simulator/limits-mode.js';
import {conditionAt} from '../../simulator/marking.js';
import {flipsUnder} from '../../simulator/other-limits.js';
import {proposalOf, validProposal} from '../../simulator/proposal.js';
import {remedyOf} from '../../simulator/remedy.js';
import type {State} from '../../simulator/state.js';
import {savingTone, WrongDots} from '../components/figures.js';
import {Separator, Styled, wrapped} from '../components/styled.js';

export function noticeOf(state: State, width: number): {tone: Tone; lines: string[]} | undefined {
	const {notice, mode, isOfferingClear} = state;
	if (notice) return {tone: notice.tone, lines: wrapped(notice.text, width)};
	if (isOfferingClear) {
		return {
			tone: 'accent',
			lines: wrapped('Clear the sign? Enter clears it; any other key keeps it.', width),
		};
	}

	const proposal = proposalOf(state);
	if (!(proposal instanceof InputError)) {
		const words =
			mode === 'type' && proposal && describeStandIns(standInsIn([proposal.to.caption]));
		if (words) return {tone: 'accent', lines: wrapped(`${capitalised(words)}.`, width)};
		const [next] = state.queue;
		return next === undefined || mode !== 'type'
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

/** What the key for even letters would cost or save. */
function EvenPrice({state, flips}: {readonly state: State; readonly flips: number}): ReactElement {
	const other = flipsUnder(state, otherGaps(state));
	return (
		<Styled>
			<Styled as="key">e</Styled> {isEven(state.lettering) ? 'uneven' : 'even'} letters:{' '}
			<Styled as={savingTone(other, flips)}>
				{other === flips
					? 'the same'
					: `${grouped(Math.abs(other - flips))} ${other > flips ? 'more' : 'fewer'}`}
			</Styled>
		</Styled>
	);
}

export function Standing({state}: {readonly state: State}): ReactElement {
	const {
		mode,
		sign,
		marker,
		adjustment: {selected, pinned, spacings},
	} = state;
	const proposal = validProposal(state);
	const wrong = proposal?.to.wrongDots !== undefined && <WrongDots count={proposal.to.wrongDots} />;
	if (marker) {
		return (
			<Styled>
				Column {marker.column}, row {marker.row} is {conditionAt(sign.stuck, marker)}
				{wrong && <Separator />}
				{wrong}
			</Styled>
		);
	}

	if (!proposal?.to.spacings.length || (mode === 'type' && !spacings))
		return wrong || <Box height={1} />;

	const {count, fewestFlips, to, isOptimal} = proposal;
	const flips = <Styled as="strong">{counted(count.flips, 'flip')}</Styled>;
	if (mode === 'limits' && !spacings) {
		return (
			<Styled>
				The best is {flips}
				<Separator />
				<EvenPrice state={state} flips={count.flips} />
				{wrong && <Separator />}
				{wrong}
			</Styled>
		);
	}

	const excess = count.flips - fewestFlips;
	const distance =
		excess > 0 ? `${grouped(excess)} more than the best` : 'but not the fewest wrong dots';
	const picked = `${spacingName(to, selected)} is ${to.spacings[selected]!}${pinned.has(selected) ? ', pinned' : ''}`;
	return (
		<Styled>
			{flips}
			<Styled as={isOptimal ? 'good' : 'bad'}>, {isOptimal ? 'the best' : distance}</Styled>
			{wrong && <Separator />}
			{wrong}
			{` · ${mode === 'adjust' ? picked : 'laid out by hand'}`}
		</Styled>
	);
}
