import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import omggif from 'omggif';
import {expect, test} from 'vitest';
import {sum} from '../../source/core/base/numbers.js';
import {shuffledLap} from '../../source/core/savings/counting.js';
import {formatWattHours} from '../../source/ui/energy.js';
import {draw} from '../support/brute-force.js';
import {caption, captionJson, folderWith} from '../support/command.js';
import {bundledFont, drawingsOf} from '../support/fixtures.js';
import {alignedPicture} from '../support/recount.js';
import {numbersIn, pageOf, raceFlipsOf, rowFlipsOf} from './read-page.js';

const texts = ['Up 1', 'Gate 1', 'Up 24', 'Gate 24', 'Up 7', 'Gate 7'];
const files = {list: texts.join('\n')};
const sign = {glyphs: drawingsOf(bundledFont('7-row')), columns: 44, minGap: 1, maxGap: 2};
const inOrder = ['plan', 'list', '--width', '44', '--dwell', '10', '--effort', '0.01'];
const inAnyOrder = [...inOrder, '--any-order'];
const shuffle = shuffledLap(texts.length, 0);

const flipsBetween = (one, other) => [...one].filter((dot, index) => dot !== other[index]).length;

/** The plan's JSON, and the dots of each caption on both signs, as one string each. */
async function planned() {
	const plan = await captionJson(inAnyOrder, {cwd: folderWith(files)});
	const signs = [
		plan.steps.map(({text, spacings}) => draw(sign, text, spacings).join('')),
		texts.map((text) => alignedPicture(sign, text, plan.anyOrder.alignment).join('')),
	];
	// Otherwise a report that used the rival of the listed order would pass.
	expect(plan.anyOrder.alignment).not.toBe(plan.bestFixed.alignment);
	return {plan, signs};
}

test('a report in order says that its saving is for that order, and what any order gives', async () => {
	const {anyOrder} = await captionJson(inOrder, {cwd: folderWith(files)});
	const page = await pageOf(inOrder, files);
	expect(page).toContain(
		`holds only in this order; in any order these layouts take ${anyOrder.flips} flips a lap`,
	);
	expect(page).not.toContain('shuffle');
});

test('in any order, the claim, the year, the rows and the wear are means over all pairs', async () => {
	const {
		plan: {anyOrder, savedPerYear},
		signs,
	} = await planned();
	const page = await pageOf(inAnyOrder, files);
	expect(page).toMatch(
		new RegExp(
			`takes ${anyOrder.flips} flips a lap in any order, .*?which takes ${anyOrder.ordinaryFlips}\\.`,
		),
	);
	expect(page).toContain(`data-figure="energy">${formatWattHours(savedPerYear.wattHours)}<`);
	expect(page).toMatch(new RegExp(`fewest flips: [^.]* ${anyOrder.ordinaryFlips}\\b`));
	expect(page).toContain('all are equally likely');

	const meanTo = (to, all) => sum(all.map((from) => flipsBetween(from, to))) / (all.length - 1);
	expect(rowFlipsOf(page)).toEqual(
		signs.map((all) => all.map((to) => Math.round(meanTo(to, all)))),
	);

	const wearOf = (dot) => Math.round(sum(dot.map((to) => meanTo(to, dot))));
	const busiestOf = (all) =>
		Math.max(...[...all[0]].map((_, index) => wearOf(all.map((dots) => dots[index]))));
	expect(numbersIn(page, /busiest dot: (\d+)/g)).toEqual(signs.map(busiestOf));
});

test('in any order, the race is one shuffle on both signs, and says so', async () => {
	const {signs} = await planned();
	const page = await pageOf(inAnyOrder, files);
	expect(raceFlipsOf(page)).toEqual(
		signs.map((all) =>
			shuffle.map((index, step) => flipsBetween(all[shuffle.at(step - 1)], all[index])),
		),
	);
	expect(page).toContain('This race is one shuffle, so its totals differ from the mean');
});

test('in any order, the GIF plays the same shuffle', async () => {
	const {signs} = await planned();
	const cwd = folderWith(files);
	await caption([...inAnyOrder, '--gif', 'out.gif'], {cwd});
	const gif = new omggif.GifReader(readFileSync(join(cwd, 'out.gif')));
	const pixels = Buffer.alloc(gif.width * gif.height * 4);

	// Dots are 14 pixels apart. The middle of the first is 23 across, and 45 or 181 down.
	const dotsFrom = (top) =>
		Array.from({length: 7 * sign.columns}, (_, dot) => {
			const x = 23 + 14 * (dot % sign.columns);
			const y = top + 14 * Math.floor(dot / sign.columns);
			return pixels.readUIntBE((y * gif.width + x) * 4, 3) === 0xffcc33 ? '*' : '.';
		}).join('');
	const rests = [];
	for (let frame = 0; frame < gif.numFrames(); frame++) {
		gif.decodeAndBlitFrameRGBA(frame, pixels);
		if (gif.frameInfo(frame).delay >= 100) rests.push([45, 181].map(dotsFrom));
	}

	expect(rests).toEqual(shuffle.map((index) => signs.map((all) => all[index])));
});
