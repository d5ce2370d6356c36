import {expect, test} from 'vitest';
import {
	areInSamePause,
	isFinished,
	withLinkStatus,
} from '../../../source/simulator/actions/play-list.js';
import {lastChange, shownOf} from '../../../source/simulator/model/current-sign.js';
import {pickedRow} from '../../../source/simulator/model/list.js';
import {reduce} from '../../../source/simulator/modes/reducer.js';
import {press} from '../../support/fixtures.js';
import {listState, withPlans} from '../../support/lists.js';

const three = withPlans(listState(['NEERC', 'MAP', 'ICE']));
const wait = (state, seconds) =>
	Array.from({length: 10 * seconds}).reduce(
		(now) => reduce(now, {type: 'tick', milliseconds: 100}),
		state,
	);

const rowsOver = (state, seconds) => {
	const rows = [];
	for (let tenth = 0, now = state; tenth < 10 * seconds; tenth++, now = wait(now, 0.1))
		if (rows.at(-1) !== pickedRow(now)) rows.push(pickedRow(now));
	return rows;
};

test('a playing list waits for the plan, passes over a refused row, and goes round', () => {
	const waiting = press(listState(['NEERC', '日', 'MAP']), ' ');
	expect(rowsOver(waiting, 5)).toEqual([0]);
	expect(rowsOver(withPlans(waiting), 9).slice(0, 4)).toEqual([0, 2, 0, 2]);
});

test.each([[' '], ['right'], ['tab'], ['up']])('it stops at %j', (key) => {
	expect(rowsOver(press(three, ' ', key), 9)).toEqual([0]);
});

test('it draws nothing while a caption rests', () => {
	const playing = press(three, ' ');
	const resting = wait(playing, 1);
	expect(areInSamePause(playing, wait(playing, 0.1))).toBe(false);
	expect(areInSamePause(resting, wait(resting, 0.1))).toBe(true);
	expect(areInSamePause(resting, wait(resting, 2))).toBe(false);
});

test('undo of an edit leaves a real sign as the list left it, and Type goes on from there', () => {
	const deleted = withPlans(press({...three, link: 'connected'}, 'delete'));
	const paused = press(wait(press(deleted, ' '), 6), ' ');
	expect(shownOf(paused).caption.text).toBe('ICE');
	expect(paused.document).toBe(deleted.document);
	const undone = press(paused, 'ctrl+x');
	expect(shownOf(undone)).toBe(shownOf(paused));
	expect(lastChange(press(undone, 'escape', ...'MAP', 'enter')).from.caption.text).toBe('ICE');
});

test('it keeps each caption on a real sign for its dwell, and adds nothing to the totals', () => {
	const playing = press({...three, link: 'connected'}, ' ');
	expect([4.5, 5.5].map((seconds) => shownOf(wait(playing, seconds)).caption.text)).toEqual([
		'NEERC',
		'MAP',
	]);
	expect(wait(playing, 12).document.present.totals.changes).toBe(0);
});

test("undo of a flip gives a real sign the document's caption, not what the list had sent", () => {
	const paused = press(wait(press({...three, link: 'connected'}, ' '), 6), ' ');
	expect(shownOf(paused).caption.text).toBe('MAP');
	const undone = press(paused, 'escape', ...'ICE', 'enter', 'ctrl+x');
	expect(shownOf(undone).caption.text).toBe(shownOf(three).caption.text);
});

test('a caption that reaches a real sign late still stays for its dwell', () => {
	const late = wait(
		withLinkStatus(press({...three, link: 'connected'}, ' '), 'connected', true),
		9,
	);
	const arrived = withLinkStatus(late, 'connected', false);
	expect([4.5, 5.5].map((seconds) => pickedRow(wait(arrived, seconds)))).toEqual([0, 1]);
});

test('a list is not finished until its last caption has reached the real sign', () => {
	const once = {...three, document: {...three.document, listSettings: {loop: false}}};
	const onLast = wait(press({...withPlans(once), link: 'connected'}, ' '), 11);
	expect(isFinished(wait(onLast, 9))).toBe(true);
	expect(isFinished(wait(withLinkStatus(onLast, 'connected', true), 9))).toBe(false);
});
