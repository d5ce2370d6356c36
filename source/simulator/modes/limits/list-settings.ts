// The settings of Limits that say what is compared, and for how long. All but the first need a list.
import {limits} from '../../../core/base/limits.js';
import {hoursPerDay} from '../../../core/savings/energy.js';
import {alignmentOf, alignments} from '../../../core/typesetting/alignment.js';
import {dwellOf} from '../../../ui/claim.js';
import {signName} from '../../../ui/totals.js';
import {finishAnimation, ordinaryAlignment} from '../../model/current-sign.js';
import type {Document, ListSettings} from '../../model/document.js';
import {hasList} from '../../model/list.js';
import {edit, type State} from '../../model/state.js';
import {numbers, oneOf, type Setting, type Values} from './values.js';

const mostDwell = 24 * 60 * 60;

function changeList(state: State, change: Partial<ListSettings>): State {
	return finishAnimation(edit(state, {listSettings: {...state.document.listSettings, ...change}}));
}

function switchOf(
	[off, on]: readonly [string, string],
	isOnIn: (document: Document) => boolean | undefined,
	change: (state: State, isOn: boolean) => State,
): Setting['valuesIn'] {
	return (state) =>
		hasList(state)
			? oneOf(
					[false, true],
					isOnIn(state.document) ?? false,
					(isOn) => (isOn ? on : off),
					(isOn) => change(state, isOn),
				)
			: undefined;
}

const orders = [
	{label: 'as given', settings: {reorder: false, anyOrder: undefined}},
	{label: 'planned', settings: {reorder: true, anyOrder: undefined}},
	{label: 'any', settings: {reorder: false, anyOrder: true}},
] as const;

function orderValues(state: State): Values | undefined {
	if (!hasList(state)) return undefined;
	const {planSettings} = state.document;
	const [given, planned, any] = orders;
	const chosen = planSettings.reorder ? planned : given;
	return oneOf(
		orders,
		planSettings.anyOrder ? any : chosen,
		({label}) => label,
		({settings}) => finishAnimation(edit(state, {planSettings: {...planSettings, ...settings}})),
	);
}

/** A flag may have given a value outside the range that the arrows go through. */
function numberOf(
	key: 'dwell' | 'hours' | 'signs',
	max: number,
	currentIn: (settings: ListSettings) => number,
): Setting['valuesIn'] {
	return (state) => {
		const current = currentIn(state.document.listSettings);
		const range = {min: Math.min(1, current), max: Math.max(max, current)};
		return hasList(state)
			? numbers(range, current, (value) => changeList(state, {[key]: value}))
			: undefined;
	};
}

export const compareSettings: readonly Setting[] = [
	{
		name: 'Compare with',
		meaning: 'The ordinary sign that the saving is counted against.',
		valuesIn: (state) =>
			alignmentOf(state.document.lettering)
				? undefined
				: oneOf(alignments, ordinaryAlignment(state), signName, (compareWith) =>
						finishAnimation(edit(state, {compareWith})),
					),
		shows: 'ordinary flips',
	},
	{
		name: 'Repeat',
		meaning: 'Whether the first caption follows the last.',
		valuesIn: switchOf(
			['no', 'yes'],
			(document) => document.listSettings.loop,
			(state, loop) => changeList(state, {loop}),
		),
		shows: 'lap',
	},
	{
		name: 'Order',
		meaning: 'A saving holds only in its own order. If you cannot keep one, choose any.',
		valuesIn: orderValues,
		shows: 'lap',
	},
	{
		name: 'Long captions',
		meaning: 'What becomes of a caption that does not fit.',
		valuesIn: switchOf(
			['left out', 'in pages'],
			(document) => document.listSettings.wrap,
			(state, wrap) => changeList(state, {wrap}),
		),
		shows: 'lap',
	},
];

export const yearSettings: readonly Setting[] = [
	{
		name: 'Seconds each',
		meaning: 'How long a caption stays. You can type a number.',
		valuesIn: numberOf('dwell', mostDwell, dwellOf),
		shows: 'year',
	},
	{
		name: 'Hours a day',
		meaning: 'How long the captions change each day. You can type a number.',
		valuesIn: numberOf('hours', hoursPerDay, ({hours = hoursPerDay}) => hours),
		shows: 'year',
	},
	{
		name: 'Signs',
		meaning: 'How many signs show this list. You can type a number.',
		valuesIn: numberOf('signs', limits.signs.max, ({signs = 1}) => signs),
		shows: 'year',
	},
];
