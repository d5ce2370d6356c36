import {expect, test} from 'vitest';
import {claimOfTotals, explainLoss} from '../../source/ui/claim.js';
import {comparisonFigures} from '../../source/ui/comparison.js';
import {formatEnergy, formatWattHours} from '../../source/ui/energy.js';
import {describeSaving} from '../../source/ui/figures.js';
import {ordinarySignOf} from '../../source/ui/totals.js';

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
	[61, 6.7, '0.409 J'],
	[0, 6.7, '0 J'],
	[9999, 0.1, '1.00 J'],
	[1, 0.05, '0.0000500 J'],
	[1e6, 6.7, '6,700 J'],
	[1e12, 6.7, '6,700,000,000 J'],
])('%i flips at %d mJ are %s', (flips, energy, words) => {
	expect(formatEnergy(flips, energy)).toBe(words);
});

function comparisonAfter(changes, flips, left = 70) {
	const ordinary = ordinarySignOf({});
	const totals = {changes, flips, ordinaryFlips: {left, centred: 50, right: 60}, samples: []};
	return {
		ordinary,
		flips: [10, 20],
		claim: claimOfTotals('In', totals, ordinary, {flipEnergy: 6.7}),
	};
}

test('a third alignment is named beside the total, but only if it flips fewer than our sign', () => {
	const textOf = (...args) => {
		const {bars, lines} = comparisonFigures(...args);
		return [bars?.verdict ?? [''], ...lines.flat()].map(([text]) => text).join('');
	};

	for (const columns of [46, 78]) {
		for (let rows = 1; rows < 8; rows++) {
			const typed = textOf(comparisonAfter(2, 30, 20), {rows, columns}, false);
			expect(typed).toMatch(/10 fewer/);
			expect(typed.includes('40% fewer')).toBe(rows >= 2);
			expect(/left-aligned (sign takes only 20|beats it)/.test(typed)).toBe(rows >= 2);

			const made = textOf(comparisonAfter(2, 30, 20), {rows, columns}, true);
			expect(made).toMatch(/40% fewer.*left-aligned (sign takes only 20|beats it)/);
			for (const left of [30, 40])
				expect(textOf(comparisonAfter(2, 30, left), {rows, columns}, true)).not.toContain('left');
		}
	}
});

test('a loss is explained by its cause, and a saving needs no reason', () => {
	const reason = (flips, sign = {}) => explainLoss(comparisonAfter(2, flips).claim, sign);
	expect(reason(50)).toBeUndefined();
	expect(reason(61)).toMatch(/next one dearer/);
	expect(reason(61, {stuck: {}})).toMatch(/stuck dots/);
});

test.each([
	[999, '999 Wh'],
	[999.7, '1.00 kWh'],
	[63_900, '63.9 kWh'],
	[2_520_000, '2.52 MWh'],
	[-1500, '-1.50 kWh'],
])('%d Wh reads %s', (wattHours, words) => {
	expect(formatWattHours(wattHours)).toBe(words);
});
