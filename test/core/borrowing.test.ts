import {describe, expect, test} from 'vitest';
import {typesetIfFits} from '../../source/core/typesetting/typeset.js';
import {drawLayout, plan, toRows} from '../../source/index.js';
import {setupOf} from '../../source/library/arguments.js';
import {driveChanges, folderWith} from '../support/command.js';
import {bundledFont} from '../support/fixtures.js';

const usual = {font: bundledFont('7-row'), minGap: 1, maxGap: 2, lines: 2};

function fits(rules, text) {
	const {sign, lettering} = setupOf(rules);
	return typesetIfFits(sign, lettering, text) !== undefined;
}

describe('a zone may borrow', () => {
	const shownOnBus = (text, ...flags) =>
		driveChanges(['--sign', 'bus-front', '--to', text, ...flags]);
	const boxesOf = ({lines}) => lines.map(({text, left, width}) => [text, left, width]);

	test('as much as it needs, for that caption only', async () => {
		const changes = await driveChanges(['--sign', 'bus-front', '-'], {
			input: 'M15-SBS|Ferry\n7|Ferry',
		});
		expect(changes.map(boxesOf)).toEqual([
			[
				['M15-SBS', 0, 27],
				['Ferry', 31, 81],
			],
			[
				['7', 0, 22],
				['Ferry', 26, 86],
			],
		]);
	});

	const zonedSign = (zones) =>
		folderWith({sign: JSON.stringify({width: 54, height: 15, font: '7-row', zones})});
	const stacked = [
		{width: 10, height: 7},
		{top: 8, width: 10, height: 7},
	];

	test.each(['M15|M15|Airport', 'M15|M1|Airport', 'M1|M15|Airport'])(
		'the same columns as a zone above it, in %s',
		async (text) => {
			const [change] = await driveChanges(['--sign', 'sign', '--to', text], {
				cwd: zonedSign([...stacked, {left: 12}]),
			});
			expect(boxesOf(change).at(-1)).toEqual(['Airport', 18, 36]);
		},
	);

	test('only from a zone that shares some of its rows', async () => {
		const cwd = zonedSign([stacked[0], {left: 12, height: 7}, {left: 12, top: 8}]);
		const [change] = await driveChanges(['--sign', 'sign', '--to', 'M15|Quay|Zoo'], {cwd});
		expect(boxesOf(change).slice(1)).toEqual([
			['Quay', 18, 36],
			['Zoo', 12, 42],
		]);
	});

	test('but not if that would turn its neighbour into pages', async () => {
		const full = 'Northern General Hospital Eastern Wing';
		expect(await shownOnBus(`7|${full}`)).toHaveLength(1);
		const pages = await shownOnBus(`Airport Express|${full}`);
		expect(pages.map(({lines}) => lines[0].width)).toEqual(pages.map(() => 22));
	});

	test('and not from a zone with a width of its own', () => {
		const rules = (zone) => ({
			...usual,
			lines: 1,
			columns: 90,
			zones: [{width: 20}, {left: 22, ...zone}],
		});
		expect(fits(rules({}), 'Shuttle|Zoo')).toBe(true);
		expect(fits(rules({width: 68}), 'Shuttle|Zoo')).toBe(false);
	});

	test('and its layout draws again as it was', () => {
		const rules = {...usual, lines: 1, columns: 90, zones: [{width: 20}, {left: 22}]};
		const {steps, flips} = plan({...rules, captions: ['Shuttle|Zoo']});
		expect(toRows(drawLayout(rules, steps[0])).join('').replaceAll('.', '')).toHaveLength(flips);
	});
});
