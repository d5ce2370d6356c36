// The message of the moment: a notice, a fault, or a remark on the caption.
import {InputError} from '../../core/base/errors.js';
import {capitalised, grouped, quoted} from '../../core/base/text.js';
import {standInsIn} from '../../core/typesetting/caption.js';
import {describeStandIns} from '../../ui/figures.js';
import {paragraphOf, type Pieces} from '../../ui/pieces.js';
import type {Change} from '../../ui/totals.js';
import {describeGrowth} from '../actions/grow-sign.js';
import {remedyOf} from '../actions/remedy.js';
import {proposalOf} from '../model/next-change.js';
import {isOfferingClear, type Notice, type State} from '../model/state.js';

/** What there is to know about the caption in the prompt. */
function remarkOn(state: State, proposal: Change | undefined): Notice | undefined {
	const standIns = proposal && describeStandIns(standInsIn([proposal.to.caption]));
	const isFirst = state.document.present.totals.changes === 0;
	const warning =
		(standIns && `${capitalised(standIns)}.`) ??
		describeGrowth(state.document) ??
		(isFirst ? state.linkWarning : undefined);
	if (warning) return {tone: 'accent', text: warning};

	const [next] = state.document.queue;
	if (next === undefined) return undefined;
	return {
		tone: 'plain',
		text: `${grouped(state.document.queue.length)} more queued; after Enter comes ${quoted(next)}.`,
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
