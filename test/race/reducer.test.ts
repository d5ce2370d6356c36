import {expect, test} from 'vitest';
import {reduceRace} from '../../source/race/reducer.js';
import {clockOf, lanesOf, totalsOf} from '../../source/race/state.js';
import {pressWith} from '../support/fixtures.js';
import {sampleRace} from '../support/race.js';

const press = pressWith(reduceRace);
const skip = (state, times) => press(state, ...Array(times).fill('enter'));
const loop = sampleRace(true);

test("two laps cost twice the plan's totals, against whichever baseline is chosen", () => {
	const {flips, baselines, bestFixed} = loop.result;
	const state = skip(loop.state, 6);
	expect(totalsOf(state)).toEqual([2 * flips, 2 * bestFixed.flips]);
	expect(totalsOf(press(state, ...'bbb'))).toEqual([2 * flips, 2 * baselines.redraw]);
	expect(totalsOf(press(state, 'r'))).toEqual([0, 0]);
});

test('without a loop it stops after the last caption', () => {
	const {state, result} = sampleRace(false);
	expect(totalsOf(skip(state, 9))).toEqual([result.flips, result.bestFixed.flips]);
});

test('a wear map accounts for every flip', () => {
	const state = press(skip(loop.state, 7), ...'bbb');
	const maps = lanesOf(state).map((lane) => lane.wearAfter(clockOf(state).stepsDone));
	expect(maps.map(({counts}) => counts.reduce((a, b) => a + b))).toEqual(totalsOf(state));
	for (const {counts, busiest} of maps) expect(busiest).toBe(Math.max(...counts));
});

test('keys pause, step and change the speed', () => {
	const expected = {position: 1, isPaused: false, speed: 2};
	expect(press(loop.state, 'right', 'right', 'left', '+', ' ').playback).toMatchObject(expected);
});

test('a reordered race is against the given order, as the report is', () => {
	const {state, result} = sampleRace(false, {reorder: true});
	expect(result.bestFixedReordered.flips).toBeLessThan(result.bestFixed.flips);
	expect(totalsOf(skip(state, 9))).toEqual([result.flips, result.bestFixed.flips]);
});

test('beside a real sign, each caption stays for its dwell', () => {
	const stepsAfter = (position, leastStep) =>
		clockOf({...loop.state, leastStep, playback: {...loop.state.playback, position}}).stepsDone;
	expect(stepsAfter(60 * 25, 10)).toBe(3);
	expect(stepsAfter(60 * 25, undefined)).toBeGreaterThan(10);
});
