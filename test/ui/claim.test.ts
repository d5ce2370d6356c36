// The claim's lines and its scoreboard, for totals that are given here.
import {expect, test} from 'vitest';
import {sideBySide, toRows} from '../../source/core/dots/bitmap.js';
import {glyphsOf} from '../../source/core/typesetting/characters.js';
import {claimLines, claimOfTotals} from '../../source/ui/claim.js';
import {scoreboardCells} from '../../source/ui/scoreboard/scoreboard.js';
import {addFlips, emptyTotals, mostSamples, ordinarySignOf} from '../../source/ui/totals.js';
import {bundledFont, textOfLines} from '../support/fixtures.js';

test('a third sign that flips fewer than ours is named, and a loss is as plain as a saving', () => {
	const totals = addFlips(
		emptyTotals(false),
		100,
		(alignment) => ({left: 90, centred: 200, right: 80})[alignment],
	);
	const linesAgainst = (alignment, size) =>
		textOfLines(
			claimLines(claimOfTotals('In', totals, ordinarySignOf({}, alignment), {flipEnergy: 1}), size),
		);
	expect(linesAgainst('centred', {rows: 3, columns: 78})).toContain(
		'a right-aligned sign takes only 80',
	);
	expect(linesAgainst('centred', {rows: 1, columns: 50})).toBe(
		'50% fewer than centred · right-aligned beats it',
	);
	expect(linesAgainst('right', {rows: 3, columns: 78})).toMatch(
		/^It flips 25% more dots than a right-aligned sign.\nIn 1 change: 100 flips against 80\nLost in a year/,
	);
});

test('the chart keeps a bounded number of true samples over 10,000 changes', () => {
	let totals = emptyTotals(false);
	for (let count = 1; count <= 10_000; count++) totals = addFlips(totals, 3, () => 5);
	const {samples} = totals;
	expect([
		samples.length <= mostSamples,
		samples.length > mostSamples / 2,
		samples.at(-1).changes > 9800,
	]).toEqual([true, true, true]);
	expect(samples.map(({flips}) => flips)).toEqual(
		samples.map((_, index) => 3 * (index + 1) * samples[0].changes),
	);
});

test.each([
	[75, '░', 'fewer'],
	[125, '▒', 'more'],
])('the scoreboard draws %i flips against 100 without colour', (flips, band, word) => {
	const claim = claimOfTotals(
		'In',
		addFlips(emptyTotals(false), flips, () => 100),
		ordinarySignOf({}),
		{flipEnergy: 1},
	);
	const font = bundledFont('7-row');
	for (const hasHalfBlocks of [true, false]) {
		const cells = scoreboardCells(
			claim,
			{rows: 10, columns: 86},
			{font, title: 'Flips', hasColour: false, hasHalfBlocks},
		);
		const lines = cells.map((line) => line.map(({text}) => text).join(''));
		expect(new Set(lines.map(({length}) => length))).toEqual(new Set([86]));
		expect(lines.at(-1)).toContain(`${word} flips than a centred sign`);
		expect(lines.slice(1, -1).join('\n')).toMatch(
			new RegExp(`${band} ${Math.max(flips, 100)}[^]* ${Math.min(flips, 100)}`),
		);
		const number = lines
			.slice(1, 8)
			.map((line) =>
				line.slice(1, 46).replace(/(.)./g, '$1').replace(/\S/g, '*').replaceAll(' ', '.'),
			);
		for (const [row, dots] of toRows(sideBySide(7, glyphsOf(font, '25%'))).entries())
			expect(number[row]).toContain(dots);
	}
});
