// The simulator with a list for any order.
import {expect, test} from 'vitest';
import {chunked} from '../../source/core/base/lists.js';
import {range, sum} from '../../source/core/base/numbers.js';
import {toRows} from '../../source/core/dots/bitmap.js';
import {withPickedRow} from '../../source/simulator/actions/edit-list.js';
import {takeList} from '../../source/simulator/actions/open-list.js';
import {pickedRow, planOf} from '../../source/simulator/model/list.js';
import {showingOf} from '../../source/simulator/model/showing.js';
import {workpieceOf} from '../../source/simulator/model/workpiece.js';
import {curveFor, moveTo, pickedLetter} from '../../source/simulator/modes/adjust/moves.js';
import {reduce} from '../../source/simulator/modes/reducer.js';
import {sceneOf} from '../../source/simulator/screen/scene.js';
import {flipsBetween} from '../support/brute-force.js';
import {captionJson} from '../support/command.js';
import {onSetting, press, shop, textOfLines} from '../support/fixtures.js';
import {withPlans} from '../support/lists.js';
import {startWith} from '../support/random-steps.js';

const listed = async (line = '') =>
	withPlans(
		takeList((await startWith(`--width 84 --effort 0.02 ${line}`)).state, {
			path: 'shop',
			captions: shop.captions,
			notices: [],
		}),
	);
const planOfCommand = (...flags) =>
	captionJson(['plan', 'shop', '--loop', '--effort', '0.02', ...flags]);

test('Order prices all three values as plan does, and the list then claims any order', async () => {
	const pricing = withPlans(onSetting(await listed(), 'Order'));
	const {anyOrder} = await planOfCommand('--any-order');
	const expected = [
		(await planOfCommand()).flips,
		(await planOfCommand('--reorder')).flips,
		anyOrder.flips,
	];
	expect(sceneOf(pricing).panel.bars.rows.map(({label, figure}) => [label, figure])).toEqual(
		['as given', 'planned', 'any'].map((label, index) => [label, String(expected[index])]),
	);

	const any = withPlans(press(pricing, 'left', 'tab'));
	expect(textOfLines(sceneOf(any).foot)).toContain(
		`In any order: ${anyOrder.flips} flips against ${anyOrder.ordinaryFlips}`,
	);
	expect(Math.round(sum(planOf(any).rows.map(([{flips}]) => flips)))).toBe(anyOrder.flips);
	expect(Math.abs(sum(planOf(any).wear.counts) - anyOrder.flips)).toBeLessThan(
		0.05 * anyOrder.flips,
	);
});

test('it plays each caption once a lap, in a new order each lap', async () => {
	let state = press(await listed('--any-order'), ' ');
	const rows = [];
	while (rows.length < 24) {
		rows[state.show.turns - 1] = pickedRow(state);
		state = reduce(state, {type: 'tick', milliseconds: 250});
	}

	const laps = chunked(rows, 8);
	expect(laps.map((lap) => lap.toSorted())).toEqual([range(8), range(8), range(8)]);
	expect(new Set([...laps, range(8)].map(String)).size).toBe(4);
	expect(rows.filter((row, turn) => row === rows[turn - 1])).toEqual([]);
});

test.each([false, true])(
	"Adjust's curve counts every other caption, with stuck dots: %s",
	async (hasStuck) => {
		const start = await listed('--any-order');
		const marked = hasStuck
			? withPlans(press(start, ...'/stuck', 'enter', ' ', 'up', ' ', ' ', 'escape', 'shift+tab'))
			: start;
		const others = range(7, 1).map((row) =>
			toRows(showingOf(withPickedRow(marked, row)).layout.dots),
		);
		const adjusting = press(marked, 'shift+tab', 'shift+tab');
		const {firstColumn, flips} = curveFor(adjusting, pickedLetter(adjusting));
		expect(flips.length).toBeGreaterThan(5);
		for (const [offset, expected] of flips.entries()) {
			const dots = toRows(
				workpieceOf(moveTo(adjusting, pickedLetter(adjusting), firstColumn + offset)).layout.dots,
			);
			expect(Math.round((2 * sum(others.map((other) => flipsBetween(other, dots)))) / 7)).toBe(
				expected,
			);
		}
	},
);
