// Seeded runs of random keys. What the simulator then claims is checked from the dots.
import fc from 'fast-check';
import {expect, test} from 'vitest';
import {captionsOf} from '../../../source/simulator/model/list.js';
import {typedText, validProposal} from '../../../source/simulator/model/next-change.js';
import {comparisonOf} from '../../../source/simulator/model/showing.js';
import {flipsBetween} from '../../support/brute-force.js';
import {press} from '../../support/fixtures.js';
import {
	actions,
	change,
	dotsOf,
	openings,
	perform,
	signChange,
	startWith,
	type,
} from '../../support/random-steps.js';

test('a change of width, font or rows costs neither sign anything', async () => {
	const rules = fc.constantFrom(
		'--min-gap 2 --align left',
		'--min-gap 0 --align centre',
		'--align right --max-gap 4',
		'--even --elastic',
		'--min-gap 3',
	);
	await fc.assert(
		fc.asyncProperty(
			rules,
			fc.array(signChange, {minLength: 1, maxLength: 4}),
			async (flags, changes) => {
				const {state} = await startWith(`${flags} --from Quay --width 70 --height 16`);
				const changed = changes.reduce(change, press(type(state, 'Gate 4'), 'enter'));
				fc.pre(validProposal(type(changed, 'Gate 4')) !== undefined);
				const again = press(type(changed, 'Gate 4'), 'enter');
				expect(dotsOf(again)).toEqual(dotsOf(changed));
				expect(again.document.present.totals).toEqual({
					...changed.document.present.totals,
					changes: 2,
					samples: expect.any(Array),
				});
			},
		),
		{numRuns: 100},
	);
});

test('on a wider sign, a left-aligned change is the same as on a left-aligned sign', async () => {
	const {state} = await startWith('--min-gap 2 --align left --from "Gate 4" --width 60');
	const widened = change(state, ['Width', 'shift+right']);
	const flipped = press(type(widened, 'Gate 5'), 'enter');
	const flips = flipsBetween(dotsOf(widened), dotsOf(flipped));
	expect(comparisonOf(flipped).flips).toEqual([flips, flips]);
});

test('every caption that reached the dots is in the list, and every flip is counted', async () => {
	await fc.assert(
		fc.asyncProperty(openings, actions, async (line, steps) => {
			let {state} = await startWith(line);
			const expected = {texts: [], flips: 0};
			for (const step of steps.filter(({key}) => !key)) {
				const before = step.text && type(state, step.text);
				state = perform(state, step);
				if (!before || typedText(state) !== '') continue;
				expected.texts.push(step.text);
				expected.flips += flipsBetween(dotsOf(before), dotsOf(state));
			}

			expect({texts: captionsOf(state), flips: state.document.present.totals.flips}).toEqual(
				expected,
			);
		}),
		{
			numRuns: 60,
			examples: [['', ['One', 'Two', 'Warszawa Centralna Station'].map((text) => ({text}))]],
		},
	);
});
