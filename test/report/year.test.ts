import {expect, test} from 'vitest';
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
	});
	expect(yearFigures({...inputs, hours: 6, idleWatts: 2})).toMatchObject({
		flips: '160 million',
		energy: '158 Wh',
		idleEnergy: '35.0 kWh',
	});
});
