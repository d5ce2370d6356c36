// Counts every figure of a result again, from its texts and spacings alone. It shares no code with the product.
import {draw, flipsBetween, rankLayouts, shownOn} from './brute-force.js';

const total = (numbers) => numbers.reduce((a, b) => a + b, 0);
const litIn = (rows) => rows.join('').split('*').length - 1;

export function countChange(sign, before, wanted) {
	const old = shownOn(sign, before);
	const after = shownOn(sign, wanted);
	const flips = flipsBetween(old, after);
	const turnedOn = (flips + litIn(after) - litIn(old)) / 2;
	return {
		flips,
		turnedOn,
		turnedOff: flips - turnedOn,
		...(sign.stuck && {wrongDots: flipsBetween(wanted, after)}),
	};
}

export function alignedPicture(sign, text, alignment) {
	const gaps = [...text].slice(1).map(() => sign.minGap);
	const spare =
		sign.columns - total(gaps) - total([...text].map((each) => sign.glyphs[each][0].length));
	return draw(sign, text, [{left: 0, centred: spare >> 1, right: spare}[alignment], ...gaps]);
}

/** The figures of a sign that shows these pictures in turn. Without `start`, it loops. */
export function countRun(sign, pictures, start) {
	const pairs = pictures.map((after, index) => [
		(index === 0 && start) || pictures.at(index - 1),
		after,
	]);
	const steps = pairs.map(([before, after]) => countChange(sign, before, after));
	const shown = pairs.map((pair) => pair.map((rows) => shownOn(sign, rows).join('')));
	const blank = draw(sign, '', []);
	return {
		steps,
		flips: total(steps.map(({flips}) => flips)),
		wrong: sign.stuck ? {wrongDots: total(steps.map(({wrongDots}) => wrongDots))} : {},
		busiest: Math.max(
			...[...shown[0][0]].map((_, dot) => shown.filter(([a, b]) => a[dot] !== b[dot]).length),
		),
		redraw: total(pairs.flat().map((rows) => countChange(sign, blank, rows).flips)),
	};
}

function oneAtATime(sign, captions, start) {
	let shown = start ?? draw(sign, '', []);
	const lap = (texts) =>
		texts.map((text) => {
			shown = draw(sign, text, rankLayouts(sign, shown, text)[0].spacings);
			return shown;
		});
	if (start) return lap(captions);

	// A loop starts where its captions sort first.
	const rotations = captions.map((_, first) => [
		...captions.slice(first),
		...captions.slice(0, first),
	]);
	const [texts] = rotations.toSorted((a, b) => (a.join('\n') < b.join('\n') ? -1 : 1));
	return [lap(texts), lap(texts), lap(texts)][2];
}

/** A lap in any order, from the changes between every two captions. */
export function countAnyOrder(sign, steps) {
	const lapOf = (pictures) => {
		const changes = pictures.flatMap((one) =>
			pictures.map((other) => countChange(sign, one, other)),
		);
		return Math.round(total(changes.map(({flips}) => flips)) / (pictures.length - 1));
	};

	const [cheapest] = ['left', 'centred', 'right']
		.map((alignment) => ({
			alignment,
			ordinaryFlips: lapOf(steps.map(({text}) => alignedPicture(sign, text, alignment))),
		}))
		.toSorted((a, b) => a.ordinaryFlips - b.ordinaryFlips);
	return {flips: lapOf(steps.map(({text, spacings}) => draw(sign, text, spacings))), ...cheapest};
}

/** All that a plan with these steps must say about itself and its baselines. */
export function countPlan(sign, captions, steps, start) {
	const run = (pictures) => countRun(sign, pictures, start);
	const ours = run(steps.map(({text, spacings}) => draw(sign, text, spacings)));
	const fixed = ['left', 'centred', 'right'].map((alignment) => ({
		alignment,
		...run(captions.map((text) => alignedPicture(sign, text, alignment))),
	}));
	const [left, centred, right] = fixed;
	const [best] = fixed.toSorted((a, b) => a.flips - b.flips);
	return {
		flips: ours.flips,
		steps: ours.steps,
		baselines: {
			left: left.flips,
			centred: centred.flips,
			right: right.flips,
			redraw: centred.redraw,
			oneAtATime: run(oneAtATime(sign, captions, start)).flips,
		},
		ordinary: {flips: ({left, centre: centred, right}[sign.align] ?? best).flips},
		bestFixed: {alignment: best.alignment, flips: best.flips, ...best.wrong},
		busiestDot: {planned: ours.busiest, bestFixed: best.busiest},
		...ours.wrong,
	};
}
