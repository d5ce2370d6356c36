import {expect, test} from 'vitest';
import {describeSaving, formatEnergy} from '../../source/display/figures.js';

test.each([
	[61, 115, '47% fewer than centred'],
	[533, 1000, '46% fewer than centred'],
	[1, 10_000, '99% fewer than centred'],
	[0, 10, '100% fewer than centred'],
	[999, 1000, '<1% fewer than centred'],
	[10_001, 10_000, '1% more than centred'],
	[1021, 1000, '3% more than centred'],
	[8, 0, '8 more than centred'],
	[0, 0, 'the same as centred'],
])('%i flips against %i are %s', (flips, baseline, words) => {
	expect(describeSaving(flips, baseline, 'centred')).toBe(words);
});

test.each([
	[61, 6.7, '409 mJ'],
	[0, 6.7, '0 J'],
	[9999, 0.1, '1.00 J'],
	[1, 0.05, '50.0 µJ'],
	[1e6, 6.7, '6.70 kJ'],
	[1e12, 6.7, '6,700 MJ'],
])('%i flips at %d mJ are %s', (flips, energy, words) => {
	expect(formatEnergy(flips, energy)).toBe(words);
});
