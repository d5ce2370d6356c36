import {expect, test} from 'vitest';
import {readField, yearFields} from '../../source/report/year-fields.js';
import {yearFigures} from '../../source/report/year.js';

// 3,153,600 captions a year save 100 flips each on each of two signs, at 3.6 J a thousand.
const inputs = {
	flipsSaved: 400,
	captions: 4,
	flipEnergy: 3.6,
	dwell: 10,
	hours: 24,
	signs: 2,
	idleWatts: 0.96,
	price: 0.5,
};
const saving =
	'In a year with a change every 10 s for 24 hours a day, that saves about 630 million flips on 2 signs: 631 Wh';
const worth = ', worth 0.32 at a price of 0.50 a kWh.';
const controllers = 'The controllers use about 16,800 Wh, worth 8.41, if they stay on.';
const conclusion =
	'So unless a controller sleeps between changes, the main gain is less noise and wear.';

test('a year is worked out from the flips saved, the signs and the price', () => {
	expect(yearFigures(inputs)).toEqual({
		flips: '630 million',
		energy: '631 Wh',
		money: '0.32',
		idleEnergy: '16,800 Wh',
		idleMoney: '8.41',
		heading: 'In a year, on all 2 signs',
		summary: `${saving}${worth} ${controllers} ${conclusion}`,
	});
	expect(yearFigures({...inputs, hours: 6, idleWatts: 2})).toMatchObject({
		flips: '160 million',
		energy: '158 Wh',
		idleEnergy: '35,000 Wh',
	});
});

test.each([
	[{signs: 300}, '94.6 kWh', '2,520 kWh'],
	[{signs: 30_000}, '9.46 MWh', '252 MWh'],
	[{signs: 300, idleWatts: 0.0001}, '94.6 kWh', '0.263 kWh'],
	[{idleWatts: 1000}, '631 Wh', '18 million Wh'],
	[{dwell: NaN}, '–', '16.8 kWh'],
])('with %j, the saving of %s stands beside %s', (change, energy, idleEnergy) => {
	expect(yearFigures({...inputs, ...change})).toMatchObject({energy, idleEnergy});
});

test.each([
	[
		'a loss',
		{flipsSaved: -400},
		`In a year with a change every 10 s for 24 hours a day, that costs about 630 million more flips on 2 signs: 631 Wh${worth} ${controllers}`,
	],
	[
		'no saving',
		{flipsSaved: 0, signs: 1},
		'In a year, that saves nothing. Its controller uses about 8.41 kWh, worth 4.20, if it stays on.',
	],
	[
		'controllers that use less',
		{idleWatts: 0.01},
		`${saving}${worth} The controllers use about 175 Wh, worth 0.09, if they stay on.`,
	],
	[
		'another pace',
		{dwell: 2700, hours: 1, idleWatts: NaN, price: NaN},
		'In a year with a change every 2,700 s for 1 hour a day, that saves about 97,000 flips on 2 signs: 0.0973 Wh.',
	],
	['no idle watts', {idleWatts: NaN}, `${saving}${worth}`],
	[
		'no price',
		{price: NaN},
		`${saving}. The controllers use about 16,800 Wh if they stay on. ${conclusion}`,
	],
	['no signs', {signs: NaN}, 'The figures for a year need the numbers below.'],
])('with %s, the summary says only what is true and known', (_, change, summary) => {
	expect(yearFigures({...inputs, ...change}).summary).toBe(summary);
});

test.each([
	['0,25', 0.25],
	['0.25', 0.25],
	[',5', 0.5],
	['0,250', 0.25],
	['1 250,5', 1250.5],
	['12.', 12],
	['1,250', 'That could mean 1250 or 1.25. Write 1250, or 1.25.'],
	['1.125', 'That could mean 1125 or 1.125. Write 1125, or 1.1250.'],
	...['', '-1', '1e3', '1.000,5', '1 2', 'abc'].map((text) => [
		text,
		expect.stringMatching(/^Give a price/),
	]),
])('the price %j is read as %j', (text, result) => {
	expect(readField(yearFields[1], text)).toEqual(result);
});

const signsWanted = 'Give a whole number from 1 to a million.';
const secondsWanted = 'Give a number of seconds from 0.1 to 100 million.';

test.each([
	['signs', '1,000', 1000],
	['signs', '1.000', 1000],
	['signs', '1,000,000', 1_000_000],
	['signs', '1,000,001', signsWanted],
	['signs', '1,5', signsWanted],
	['dwell', '0.1', 0.1],
	['dwell', '100000000', 100_000_000],
	['dwell', '0.000000001', secondsWanted],
	['dwell', '100000001', secondsWanted],
	['dwell', '99999999999', secondsWanted],
])('the field %s reads %j as %j', (name, text, result) => {
	const field = yearFields.find((each) => each.name === name);
	expect(readField(field, text)).toBe(result);
});
