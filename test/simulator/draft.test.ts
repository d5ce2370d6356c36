// The drafts that stand in for a plan.
import fc from 'fast-check';
import {expect, test} from 'vitest';
import {sum} from '../../source/core/base/numbers.js';
import {counted} from '../../source/core/base/text.js';
import {toRows} from '../../source/core/dots/bitmap.js';
import {alignments} from '../../source/core/typesetting/alignment.js';
import {takeList} from '../../source/simulator/actions/open-list.js';
import {jobOf, planOf, rowsOf, startOfList} from '../../source/simulator/model/list.js';
import {planList} from '../../source/simulator/model/plan-list.js';
import {ordinaryDotsAt, plannedLayoutAt} from '../../source/simulator/model/plan-pages.js';
import {showingOf} from '../../source/simulator/model/showing.js';
import {reduce} from '../../source/simulator/modes/reducer.js';
import {nextJobOf, sceneOf} from '../../source/simulator/screen/scene.js';
import {flipsBetween} from '../support/brute-force.js';
import {onSetting, press, shop, textOfLines} from '../support/fixtures.js';
import {withPlans} from '../support/lists.js';
import {startWith} from '../support/random-steps.js';

const listed = async (line = '') =>
	withPlans(
		takeList((await startWith(`--width 84 --effort 0.002 ${line}`)).state, {
			path: 'shop',
			captions: shop.captions,
			notices: [],
		}),
	);

function textOfScene(state) {
	const {lines, panel, foot, status} = sceneOf(state);
	return textOfLines([...lines, ...(panel?.message ?? []), ...foot, status.count]);
}

/** The flips of a plan's layouts, from their dots. */
function recount(state, plan, dotsAt) {
	const pictures = (order) =>
		order.flatMap((row) => plan.rows[row].map((_, page) => toRows(dotsAt({row, page}))));
	const start = startOfList(state) && toRows(startOfList(state).dots);
	return (order) => {
		const all = pictures(order);
		if (plan.litCounts)
			return Math.round(
				sum(all.flatMap((one) => all.map((other) => flipsBetween(one, other)))) / (all.length - 1),
			);
		return sum(
			all.map((picture, index) =>
				flipsBetween((index === 0 && start) || all.at(index - 1), picture),
			),
		);
	};
}

test('after any edit of the rows there is a draft at once, whose figures are true of its layouts', async () => {
	const edits = fc.constantFrom(
		['down'],
		['end'],
		['delete'],
		['>'],
		['<'],
		[...'Kiwis', 'enter'],
		['日', 'enter'],
		[...'A caption that is far too long for one page', 'enter'],
		['enter', 'backspace', '7', 'enter'],
		['shift+tab', 'shift+tab', '<', 'n', '<', '<', 'enter'],
	);
	const flags = fc.constantFrom(
		'',
		'--no-loop --wrap',
		'--wrap',
		'--reorder',
		'--any-order',
		'--from Hi',
	);
	await fc.assert(
		fc.asyncProperty(flags, fc.array(edits, {minLength: 1, maxLength: 5}), async (line, steps) => {
			let state = await listed(line);
			for (const pressed of steps) {
				const before = state;
				state = press(state, ...pressed);
				const plan = planOf(state);
				expect(plan.flips).toBe(
					recount(state, plan, (at) => plannedLayoutAt(state, plan, at).dots)(plan.order),
				);
				const given = plan.order.toSorted((a, b) => a - b);
				for (const alignment of alignments)
					expect(plan.ordinaryFlips[alignment]).toBe(
						recount(state, plan, (at) => ordinaryDotsAt(state, at, alignment))(given),
					);
				for (const [row, entry] of rowsOf(state).entries()) {
					const old = rowsOf(before).indexOf(entry);
					const spacingsIn = (some, index) => some.rows[index].map(({spacings}) => spacings);
					if (old !== -1) expect(spacingsIn(plan, row)).toEqual(spacingsIn(planOf(before), old));
				}

				if (plan.isDraft) expect(textOfScene(state)).toContain('~');
			}

			const planned = withPlans(state);
			expect([planOf(planned), textOfScene(planned).includes('~')]).toEqual([
				planList(jobOf(state).list),
				false,
			]);
		}),
		{numRuns: 60},
	);
});

test('after a change of setting, a short search comes first, and no key waits even for that', async () => {
	const changed = onSetting(await listed('--max-gap 1'), 'Maximum gap', 'right');
	expect(planOf(changed)).toBeUndefined();
	expect(planOf(withPlans(changed, 1))).toMatchObject({isDraft: true});

	const shaped = press(changed, 'shift+tab', '<', 'n', '<', '<', '<');
	expect([
		shaped.notice?.text ?? '',
		rowsOf(shaped)
			.map(({pins}) => pins?.length)
			.slice(0, 3),
	]).toEqual([expect.not.stringContaining('planned'), [1, 1, undefined]]);
	expect(textOfScene(shaped)).toContain('~');
});

test('a draft plays on the screen, but never on a real sign', async () => {
	const drafted = press(await listed(), 'delete');
	expect(press(drafted, ' ').show.totals.changes).toBe(1);
	for (const pressed of [[' '], ['down', ' '], [' ', 'A', 'enter']]) {
		const waiting = reduce(press({...drafted, link: 'connected'}, ...pressed), {
			type: 'tick',
			milliseconds: 200,
		});
		expect(waiting.played).toBeUndefined();
		expect(withPlans(waiting).played).toBeDefined();
	}
});

test('a short list plays its full plan, and not the short search that comes before it', async () => {
	const changed = onSetting(await listed('--max-gap 1'), 'Maximum gap', 'right');
	const waiting = press(withPlans(changed, 1), 'tab', ' ');
	expect([planOf(waiting).isDraft, waiting.show]).toEqual([true, undefined]);
	expect(withPlans(waiting).show.totals.changes).toBe(1);
});

test('what a pin costs is the difference between two plans', async () => {
	const free = await listed('--max-gap 3');
	const shaped = press(free, 'shift+tab', 'shift+tab', ...'>>>>>');
	expect(textOfScene(shaped)).toMatch(/if the other rows stay[^]*the pins cost ~\d+ flips/);
	const priced = withPlans(shaped);
	const {flips} = planList(jobOf(shaped).list);
	expect(textOfScene(priced)).toContain(
		`the pins cost ${counted(Math.max(0, flips - planOf(free).flips), 'flip')}`,
	);
	expect(textOfScene(priced)).toContain(`In all: ${flips} flips`);
	expect(showingOf(priced).layout.spacings).toEqual(showingOf(shaped).layout.spacings);
});

test('no estimate in the heat map is above the figure of stricter limits', async () => {
	let state = onSetting(await listed(), 'Minimum gap');
	let compared = 0;
	for (; nextJobOf(state); state = withPlans(state, 1)) {
		const rows = sceneOf(state)
			.panel.above.slice(2)
			.map((pieces) =>
				pieces.slice(1).map(([text]) => /(~?)(\d+)[ \]]$/.exec(text.replace(/×.*/, ''))),
			);
		for (const [row, cells] of rows.entries())
			for (const [column, cell] of cells.entries())
				for (const stricter of cell?.[1]
					? [cells[column - 1], rows[row + 1]?.[column]].filter(Boolean)
					: []) {
					expect(Number(cell[2])).toBeLessThanOrEqual(Number(stricter[2]));
					compared++;
				}
	}

	expect(compared).toBeGreaterThan(50);
});
