import {readFileSync} from 'node:fs';
import {toRows} from '../../source/core/dots/bitmap.js';
import {parseFont} from '../../source/formats/fonts/font.js';
import {parseProblem} from '../../source/formats/problem.js';
import {reduce} from '../../source/simulator/reducer.js';
import {createState} from '../../source/simulator/state.js';

export const sampleText = readFileSync('examples/sample.in', 'utf8');
export const sample = parseProblem(sampleText);
export const bundledFont = (name) => parseFont(readFileSync(`fonts/${name}.txt`));

export const drawingsOf = (font) =>
	Object.fromEntries([...font.glyphs].map(([character, glyph]) => [character, toRows(glyph)]));

export const display = {
	flipEnergy: 6.7,
	isAnimated: true,
	speed: 1,
	terminal: {columns: 80, rows: 24},
	hasColour: true,
};

const otherFonts = ['7-row', 'bold'].map((label) => ({label, font: bundledFont(label)}));

/** The simulator on the sample, with NEERC waiting in the prompt. */
export function sampleState(problem = {}, setup = {}) {
	return createState({
		...display,
		fonts: [{label: 'sample', font: sample.font}, ...otherFonts],
		problem: {...sample, ...problem},
		...setup,
	});
}

/** Presses keys by name. A name of one character also types it. */
export const pressWith =
	(reducer) =>
	(state, ...names) =>
		names.reduce(
			(current, name) =>
				reducer(current, {
					type: 'key',
					key: {name, text: [...name].length === 1 ? name : undefined},
				}),
			state,
		);

export const press = pressWith(reduce);
