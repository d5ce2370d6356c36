// Small signs with two lines and zones, and every layout of their lines. The lines themselves come from the product.
import fc from 'fast-check';
import {parseStuck} from '../../source/formats/stuck.js';
import {alignmentRules, drawing, stuckMarks, stuckPicture, toRules} from './arbitraries.js';
import {draw, everyLayout, flipsBetween, shownOn} from './brute-force.js';

export const rows = 5;
const glyphsOfHeight = (height) => {
	const glyph = fc.integer({min: 1, max: 2}).chain((width) => drawing(height, width));
	return fc.record({A: glyph, B: glyph, ' ': fc.constant(Array(height).fill('.'))});
};

export const signs = fc
	.record({
		fonts: fc.record({big: glyphsOfHeight(4), little: glyphsOfHeight(2)}),
		columns: fc.integer({min: 6, max: 7}),
		minGap: fc.nat(1),
		maxGap: fc.integer({min: 1, max: 2}),
		zones: fc.constantFrom(undefined, [{width: 2}, {left: 2}], [{height: 2}, {top: 2}]),
		alignment: alignmentRules,
		zoneAlignment: alignmentRules,
		faults: stuckMarks(5),
	})
	.map(({faults, alignment, zoneAlignment, zones, ...sign}) => {
		// The second zone has an alignment of its own, or is free.
		const own = {align: zoneAlignment.align ?? 'free', drift: zoneAlignment.drift ?? 1};
		return {
			...sign,
			...alignment,
			zones: zones?.with(1, {...zones[1], ...own}),
			stuck: faults && stuckPicture(faults, rows, sign.columns),
		};
	});

const word = fc.stringMatching(/^[AB]{1,2}$/);
export const textFor = ({zones}) =>
	fc.oneof(
		word,
		fc
			.tuple(fc.constantFrom('A', 'B'), fc.constantFrom(zones ? '|' : '\n', '\n'), word)
			.map((parts) => parts.join('')),
	);

export function rulesOf({fonts, ...sign}) {
	const font = Object.entries(fonts).map(([name, glyphs]) => ({...toRules({glyphs}).font, name}));
	return {...sign, font, rows, lines: 2, stuck: sign.stuck && parseStuck(sign.stuck.join('\n'))};
}

export function pictureOfLines({fonts, columns}, lines) {
	const dots = Array.from({length: rows}, () => Array(columns).fill('.'));
	for (const {text, font, top, left, spacings} of lines) {
		draw({glyphs: fonts[font], columns: 0}, text, spacings).forEach((drawn, row) => {
			for (const {index} of drawn.matchAll(/\*/g)) dots[top + row][left + index] = '*';
		});
	}

	return dots.map((row) => row.join(''));
}

function alignmentOfLine(sign, text, index) {
	const zone = text.includes('|') ? sign.zones?.[1] : undefined;
	if (!zone || index === 0) return {};
	return {align: zone.align === 'free' ? undefined : zone.align, drift: zone.drift};
}

export function everyLayoutOfLines(sign, {text, lines}) {
	return lines.reduce(
		(partial, line, index) =>
			everyLayout(
				{
					...sign,
					...alignmentOfLine(sign, text, index),
					glyphs: sign.fonts[line.font],
					columns: line.width,
				},
				line.text,
			).flatMap(({spacings}) => partial.map((others) => [...others, {...line, spacings}])),
		[[]],
	);
}

/** The column of the sign at which each glyph starts. */
export function startsOfLines({fonts}, lines) {
	return lines.flatMap(({text, font, left, spacings}) => {
		let end = left;
		return [...text].map((character, index) => {
			const start = end + spacings[index];
			end = start + fonts[font][character][0].length;
			return start;
		});
	});
}

/** What the sign shows in each layout of these lines that keeps the pins and has the fewest wrong dots. */
export function bestPictures(sign, step, pins = []) {
	const judged = everyLayoutOfLines(sign, step)
		.filter((lines) =>
			pins.every(({glyph, column}) => startsOfLines(sign, lines)[glyph] === column),
		)
		.map((layout) => pictureOfLines(sign, layout))
		.map((wanted) => ({
			shown: shownOn(sign, wanted),
			wrong: flipsBetween(wanted, shownOn(sign, wanted)),
		}));
	const wrong = Math.min(...judged.map((each) => each.wrong));
	return {wrong, pictures: judged.filter((each) => each.wrong === wrong).map(({shown}) => shown)};
}
