// The message of the moment: a notice, a fault, or a remark on the caption.
import {InputError} from '../../core/base/errors.js';
import {capitalised, counted, listed, quoted, withWrittenBreaks} from '../../core/base/text.js';
import {countSetAside} from '../../core/layout/entry-pins.js';
import {standInsIn} from '../../core/typesetting/caption.js';
import {describeStandIns} from '../../ui/figures.js';
import {paragraphOf, type Pieces} from '../../ui/pieces.js';
import type {Change} from '../../ui/totals.js';
import {describeGrowth, growsWithTyping, wouldGrowFor} from '../actions/grow-sign.js';
import {remedyOf} from '../actions/remedy.js';
import {previewOf} from '../model/field-choice.js';
import {listPages, listText} from '../model/list-change.js';
import {outcomeOfPlan, pickedRow, rowsOf} from '../model/list.js';
import {proposalOf} from '../model/next-change.js';
import {showingOf} from '../model/showing.js';
import {isOfferingClear, withoutFlagAdvice, type Notice, type State} from '../model/state.js';
import {changedTableOf} from '../model/work-files.js';

/** What there is to know about the caption in the prompt. */
function remarkOn(state: State, proposal: Change | undefined): Notice | undefined {
	const standIns = proposal && describeStandIns(standInsIn([proposal.to.caption]));
	const isFirst = state.document.present.totals.changes === 0;
	const growth = describeGrowth(state.document);
	const warning =
		(standIns && `${capitalised(standIns)}.`) ??
		(growth && `${growth} /new starts again.`) ??
		(isFirst ? state.linkWarning : undefined);
	return warning === undefined ? undefined : {tone: 'accent', text: warning};
}

function withRemedy(state: State, words: string): Notice {
	const remedy = remedyOf(state);
	return {tone: 'bad', text: remedy ? `${words} Press Ctrl+O to ${remedy.words}.` : words};
}

function sentenceOf(error: InputError): string {
	return `${capitalised(withoutFlagAdvice(error).reason)}.`;
}

/** What there is to know about the list, and about its picked row. */
function remarkOnList(state: State): Notice | undefined {
	const {mode, player, linkWarning} = state;
	if (mode.name === 'fields') {
		const preview = previewOf(state, mode);
		return preview instanceof InputError ? {tone: 'bad', text: sentenceOf(preview)} : undefined;
	}

	const table = changedTableOf(state);
	if (table && mode.name !== 'row')
		return {...withRemedy(state, `${table.path} has changed.`), tone: 'accent'};

	const outcome = outcomeOfPlan(state);
	if (outcome && 'failure' in outcome)
		return {tone: 'bad', text: `The list could not be planned: ${outcome.failure}.`};
	if (mode.name === 'list' && (player.isPlaying || player.showsWear)) return undefined;

	if (
		mode.name === 'row' &&
		growsWithTyping(state.document) &&
		wouldGrowFor(state.document, listText(state))
	)
		return {tone: 'accent', text: 'The sign will grow to show this.'};

	const pages = listPages(state);
	if (pages instanceof InputError) return withRemedy(state, sentenceOf(pages));
	if (outcome?.leftOut.length && remedyOf(state))
		return withRemedy(state, `${counted(outcome.leftOut.length, 'caption')} cannot be shown.`);
	const {replacedText} = rowsOf(state)[pickedRow(state)] ?? {};
	if (replacedText !== undefined)
		return {
			tone: 'accent',
			text: `The file changed this row. Yours was ${quoted(withWrittenBreaks(replacedText))}.`,
		};
	const setAside =
		mode.name === 'row' ? 0 : countSetAside(pages, rowsOf(state)[pickedRow(state)]?.pins);
	if (setAside > 0)
		return {
			tone: 'accent',
			text: `This row has ${counted(setAside, 'pin')} set aside, which these settings do not allow.`,
		};

	const standIns = describeStandIns(standInsIn(pages));
	const warning = standIns === undefined ? linkWarning : `${capitalised(standIns)}.`;
	return warning === undefined ? undefined : {tone: 'accent', text: warning};
}

function noticeOf(state: State): Notice | undefined {
	if (state.question) return {tone: 'accent', text: state.question.text};
	const exports = Object.entries(state.exports).map(
		([path, share]) => `${path} ${Math.round(100 * share)}%`,
	);
	if (exports.length > 0) {
		const {tone = 'plain', text} = state.notice ?? {};
		return {tone, text: [text, `Writing ${listed(exports, 'and')}…`].filter(Boolean).join(' ')};
	}

	if (state.notice) return state.notice;
	if (isOfferingClear(state))
		return {tone: 'accent', text: 'Clear the sign? Enter clears it; any other key keeps it.'};

	if (showingOf(state).subject === 'list') return remarkOnList(state);

	const proposal = proposalOf(state);
	if (!(proposal instanceof InputError))
		return state.mode.name === 'type' ? remarkOn(state, proposal) : undefined;
	return withRemedy(state, sentenceOf(proposal));
}

export function messageOf(state: State, width: number): Pieces[] {
	const notice = noticeOf(state);
	return notice ? paragraphOf(notice.text, notice.tone, width) : [];
}
