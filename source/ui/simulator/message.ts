import {InputError} from '../../core/errors.js';
import {spacingName} from '../../core/rules.js';
import {counted, grouped} from '../../core/text.js';
import {span, wrap, type Line} from '../../display/line.js';
import {styles} from '../../display/palette.js';
import {proposalOf} from '../../simulator/proposal.js';
import type {DrawnChange} from '../../simulator/shown.js';
import type {State} from '../../simulator/state.js';

/** The pointer to Limits is added only where it costs no line beyond the two that there are. */
function faultLines({reason}: InputError, width: number, pointsToLimits: boolean): Line[] {
	const fault = `${reason[0]!.toUpperCase()}${reason.slice(1)}.`;
	const pointed = wrap(
		`${fault} The rules can be changed in Limits (Shift+Tab).`,
		width,
		styles.bad,
	);
	return pointsToLimits && pointed.length <= 2 ? pointed : wrap(fault, width, styles.bad);
}

function distance({count: {flips}, fewestFlips}: DrawnChange): Line {
	const excess = flips - fewestFlips;
	return [
		span(counted(flips, 'flip'), styles.strong),
		excess === 0
			? span(', the best', styles.good)
			: span(`, ${grouped(excess)} more than the best`, styles.bad),
	];
}

function adjustMessage({adjustment: {selected, pinned}}: State, proposal: DrawnChange): Line {
	const {text, spacings} = proposal.to;
	const pin = pinned.has(selected) ? ', pinned' : '';
	return [
		...distance(proposal),
		span(` · ${spacingName(text, selected)} is ${spacings[selected]!}${pin}`),
	];
}

/** The line under the prompt: a notice, a fault, or where a layout stands against the optimum. */
export function messageLines(state: State, width: number): Line[] {
	const {notice, mode, rules, adjustment} = state;
	if (notice) return wrap(notice.text, width, styles[notice.tone]);
	if (state.isOfferingClear)
		return wrap('Clear the sign? Enter clears it; any other key keeps it.', width, styles.accent);

	const proposal = proposalOf(state);
	if (proposal instanceof InputError) return faultLines(proposal, width, mode === 'type');
	if (!proposal) return [[]];
	if (mode === 'adjust') return [adjustMessage(state, proposal)];
	if (adjustment.spacings) return [[...distance(proposal), span(' · laid out by hand')]];
	if (mode === 'type') return [[]];
	return [
		[
			span(`With gaps ${rules.minGap}–${rules.maxGap} the best is `),
			span(counted(proposal.count.flips, 'flip'), styles.strong),
		],
	];
}
