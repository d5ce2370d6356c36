// The line under the prompt: a notice, a fault, or where a layout stands against the optimum.
import {Box} from 'ink';
import type {ReactElement} from 'react';
import {InputError} from '../../core/errors.js';
import {spacingName} from '../../core/rules.js';
import {capitalised, counted, grouped} from '../../core/text.js';
import type {Tone} from '../../display/palette.js';
import {proposalOf, validProposal} from '../../simulator/proposal.js';
import type {State} from '../../simulator/state.js';
import {Styled, wrapped} from '../components/styled.js';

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
	if (!(proposal instanceof InputError)) return undefined;

	// The pointer to Limits is added only where it costs no line beyond the two that there are.
	const fault = `${capitalised(proposal.reason)}.`;
	const pointed = wrapped(`${fault} The rules can be changed in Limits (Shift+Tab).`, width);
	return {
		tone: 'bad',
		lines: mode === 'type' && pointed.length <= 2 ? pointed : wrapped(fault, width),
	};
}

export function Standing({state}: {readonly state: State}): ReactElement {
	const {
		mode,
		rules,
		adjustment: {selected, pinned, spacings},
	} = state;
	const proposal = validProposal(state);
	if (!proposal || (mode === 'type' && !spacings)) return <Box height={1} />;

	const {count, fewestFlips, to} = proposal;
	const flips = <Styled as="strong">{counted(count.flips, 'flip')}</Styled>;
	if (mode === 'limits' && !spacings)
		return (
			<Styled>
				With gaps {rules.minGap}–{rules.maxGap} the best is {flips}
			</Styled>
		);

	const excess = count.flips - fewestFlips;
	const picked = `${spacingName(to.text, selected)} is ${to.spacings[selected]!}${pinned.has(selected) ? ', pinned' : ''}`;
	return (
		<Styled>
			{flips}
			<Styled as={excess === 0 ? 'good' : 'bad'}>
				, {excess !== 0 && `${grouped(excess)} more than `}the best
			</Styled>
			{` · ${mode === 'adjust' ? picked : 'laid out by hand'}`}
		</Styled>
	);
}
