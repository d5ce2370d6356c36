// Shaping a row of the list in Adjust, and shaping without the solver.
import fc from 'fast-check';
import {describe, expect, test} from 'vitest';
import {checkLayout} from '../../../source/core/layout/checks.js';
import {pinsOfLayout} from '../../../source/core/solver/push.js';
import {takeListAgain} from '../../../source/simulator/actions/open-list.js';
import {listText, plannedPlaceOf, rowTitle} from '../../../source/simulator/model/list-change.js';
import {planOf, rowsOf} from '../../../source/simulator/model/list.js';
import {showingOf} from '../../../source/simulator/model/showing.js';
import {edit} from '../../../source/simulator/model/state.js';
import {hasUnsavedWork, markSaved} from '../../../source/simulator/model/unsaved.js';
import {workpieceOf} from '../../../source/simulator/model/workpiece.js';
import {curveFor, pickedLetter} from '../../../source/simulator/modes/adjust/moves.js';
import {sceneOf} from '../../../source/simulator/screen/scene.js';
import {draw, everyLayout, flipsBetween} from '../../support/brute-force.js';
import {
	drawingsOf,
	flipsOf,
	onSetting,
	press,
	sample,
	sampleState,
	spacingsOf,
	textOfLines,
} from '../../support/fixtures.js';
import {listState, withPlans} from '../../support/lists.js';

const texts = ['NEERC', 'MAP', 'ICE', 'ACM'];
const list = withPlans(listState(texts));
const adjusting = (state) => press(state, 'tab', 'tab');
const times = (count, key) => Array(count).fill(key);
const columnOf = (state) => pickedLetter(state).box.left;
const pinsByText = (state) =>
	Object.fromEntries(
		rowsOf(state).flatMap(({text, pins}) => (pins ? [[text, pins.map(({column}) => column)]] : [])),
	);
const wordsOf = (state) => textOfLines([...sceneOf(state).lines, ...sceneOf(state).foot]);

const shaping = press(adjusting(press(list, 'down')), ...times(5, '<'));
const column = columnOf(shaping);
const shaped = withPlans(press(shaping, 'enter'));

test('Adjust works on whichever was touched last, and the border names the row', () => {
	const titleOf = (state) => sceneOf(state).stage.panes.at(-1).title;
	expect([titleOf(shaping), showingOf(shaping).layout.caption.text]).toEqual(['Row 2 of 4', 'MAP']);
	const typed = press(shaped, 'escape', ...'AM', 'tab');
	expect([titleOf(typed), showingOf(typed).layout.caption.text]).toEqual(['Next', 'AM']);
	expect(titleOf(press(typed, ...times(4, 'tab')))).toBe('Row 2 of 4');
	expect(['n', 'p'].map((key) => titleOf(press(adjusting(list), key)))).toEqual([
		'Row 2 of 4',
		'Row 4 of 4',
	]);
});

test('entering Adjust moves nothing, the neighbours hold still, and leaving plans again around the pin', () => {
	const picked = press(list, 'down');
	expect(showingOf(adjusting(picked)).layout.spacings).toEqual(showingOf(picked).layout.spacings);
	const neighboursIn = (state) => plannedPlaceOf(state).neighbours;
	const replanned = withPlans(shaping);
	expect([shaping, replanned].map(neighboursIn)).toEqual(times(2, neighboursIn(picked)));
	expect(neighboursIn(press(replanned, 'enter'))).not.toEqual(neighboursIn(picked));

	const estimate = Number(/In all: ~(\d+) flips/.exec(wordsOf(shaping))[1]);
	expect(planOf(shaped).flips).toBeLessThanOrEqual(estimate);
	expect(showingOf(shaped).layout.spacings[0]).toBe(column);
	expect(showingOf(press(shaping, 'enter')).layout.spacings[0]).toBe(column);
	expect(sceneOf(shaped).panel.table.rows.map(({note}) => note?.[0])).toEqual([
		undefined,
		'◆ pinned',
		undefined,
		undefined,
	]);
});

test.each([true, false])(
	'with loop %s, each bar counts the change into the row and the change out of it',
	(loop) => {
		const state = withPlans(edit(list, {listSettings: {loop}}));
		const sign = {...sample, glyphs: drawingsOf(sample.font)};
		const pictures = texts.map((text, row) =>
			draw(sign, text, planOf(state).rows[row][0].spacings.split(' ').map(Number)),
		);
		for (const [row, text] of texts.entries()) {
			const neighbours = loop
				? [pictures.at(row - 1), pictures[(row + 1) % 4]]
				: [pictures[row - 1] ?? draw(sign, '', []), ...pictures.slice(row + 1, row + 2)];
			const fewest = new Map();
			for (const {spacings} of everyLayout(sign, text)) {
				const second = spacings[0] + 5 + spacings[1];
				const flips = neighbours.reduce(
					(all, other) => all + flipsBetween(other, draw(sign, text, spacings)),
					0,
				);
				fewest.set(second, Math.min(flips, fewest.get(second) ?? Infinity));
			}

			const picked = press(adjusting(press(state, ...times(row, 'down'))), 'right');
			const {firstColumn, flips} = curveFor(picked, pickedLetter(picked));
			expect(new Map(flips.map((count, step) => [firstColumn + step, count]))).toEqual(fewest);
		}
	},
);

describe('pins', () => {
	const pins = {MAP: [column]};
	const shownColumn = (state) => showingOf(withPlans(state)).layout.spacings[0];
	const read = (captions) => takeListAgain(shaped, {path: 'list.txt', captions, notices: []});

	test.each([
		['a move', press(shaped, '>', '>')],
		['a move that is undone', press(shaped, '<', 'ctrl+x')],
		['a deletion that is undone', press(shaped, 'delete', 'ctrl+x', 'up')],
		['a free order', press(onSetting(shaped, 'Order', 'right'), 'tab')],
		['a file that is read again', read(['PEN', 'ICE', 'MAP'])],
	])('follow their row through %s', (_, state) => {
		expect([pinsByText(state), listText(state), shownColumn(state)]).toEqual([pins, 'MAP', column]);
	});

	test('go with an edit of the text before them, with "o", and with undo', () => {
		for (const state of [
			press(shaped, 'enter', 'home', 'A', 'enter'),
			press(shaping, 'o'),
			press(shaping, ...times(5, 'ctrl+x')),
		])
			expect(pinsByText(state)).toEqual({});
		expect(read(['ICE']).notice.text).toContain('Pins were lost on "MAP"');
	});

	test('are set aside while the settings rule them out, and no browsing of Limits loses them', () => {
		const aside = withPlans(press(onSetting(shaped, 'Alignment', 'left'), 'tab'));
		expect(sceneOf(aside).panel.table.rows[1].note[0]).toBe('◆ pins set aside');
		expect(shownColumn(press(onSetting(aside, 'Alignment', 'right'), 'tab'))).toBe(column);
		expect(pinsByText(press(adjusting(aside), 'end', ' ')).MAP).toContain(column);
		fc.assert(
			fc.property(
				fc.array(fc.constantFrom('down', 'down', 'left', 'right', 'shift+left'), {
					maxLength: 30,
					size: 'max',
				}),
				(keys) => {
					expect(pinsByText(press(shaped, 'shift+tab', ...keys))).toEqual(pins);
				},
			),
			{numRuns: 30},
		);
	});

	test('are unsaved work, although the texts equal their file', () => {
		const opened = markSaved(list);
		expect([opened, press(adjusting(opened), '<')].map(hasUnsavedWork)).toEqual([false, true]);
	});

	test('belong to one page', () => {
		const paged = withPlans(
			listState(
				['NEERC CAMP', 'ICE'],
				edit(sampleState({to: ''}), {listSettings: {loop: true, wrap: true}}),
			),
		);
		const second = press(adjusting(paged), 'n', ' ');
		expect([rowTitle(second), rowsOf(second)[0].pins]).toMatchObject([
			'Row 1 of 2, page 2',
			[{page: 1, glyph: 0}],
		]);
	});
});

describe('without the solver', () => {
	const byHand = press(sampleState(), 'tab', 'h');

	test('the sample starts at 115, and the keys can bring it to 61', () => {
		expect(wordsOf(byHand)).toContain(
			'First layout: 115 flips. Yours: 115. The best: 61.\nMove the letters to flip fewer dots.',
		);
		expect(sceneOf(byHand).chart.lines).toHaveLength(1);
		const best = press(byHand, ...times(7, '>'), 'right', '>', 'right', '>');
		expect([spacingsOf(best), flipsOf(best)]).toEqual(['19 2 2 1 1', 61]);
		expect(wordsOf(best)).toContain('You found the best: 61 flips.');
		expect(spacingsOf(press(byHand, 'o'))).toBe('19 2 2 1 1');
	});

	test('a letter pushes or pulls the others only as far as the limits force', () => {
		expect(
			[
				['right', '>'],
				['right', '>', '>'],
				['right', '<'],
				['right', '<', '<'],
				['end', 'up'],
			].map((keys) => spacingsOf(press(byHand, ...keys))),
		).toEqual(['12 2 1 1 1', '13 2 1 1 1', '11 1 2 1 1', '10 1 2 2 1', '12 1 1 1 2']);
	});

	test('whatever is pressed on a change or a row, the layout is legal, and is exactly its pins', () => {
		const rules = fc.record({
			elastic: fc.boolean(),
			align: fc.constantFrom('free', 'left', 'centre'),
			maxGap: fc.integer({min: 1, max: 4}),
		});
		const keys = fc.array(fc.constantFrom('left', 'right', 'right', 'up', 'down', '<', '>', 'w'), {
			maxLength: 25,
			size: 'max',
		});
		fc.assert(
			fc.property(rules, fc.boolean(), keys, (problem, isRow, names) => {
				const start = sampleState({...problem, to: 'A MAP'});
				const state = press(
					isRow ? adjusting(withPlans(listState(['A MAP', 'ICE'], start))) : press(start, 'tab'),
					'h',
					...names,
				);
				const {layout, pins} = workpieceOf(state);
				checkLayout(layout);
				expect(pins).toEqual(pinsOfLayout(layout));
			}),
			{numRuns: 80},
		);
	});
});
