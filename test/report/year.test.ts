import {expect, test} from 'vitest';
import {readField, yearFields} from '../../source/report/year-fields.js';
import {yearFigures} from '../../source/report/year.js';

test('a year is worked out from the flips saved, the signs and the price', () => {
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
	expect(yearFigures(inputs)).toEqual({
		flips: '630 million',
		energy: '631 Wh',
		money: '0.32',
		idleEnergy: '16.8 kWh',
		idleMoney: '8.41',
		heading: 'In a year, on all 2 signs',
		summary:
			'In a year, that saves about 631 Wh on 2 signs. Their controllers use about 16.8 kWh if they stay on.',
	});
	expect(yearFigures({...inputs, hours: 6, idleWatts: 2})).toMatchObject({
		flips: '160 million',
		energy: '158 Wh',
		idleEnergy: '35.0 kWh',
	});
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
