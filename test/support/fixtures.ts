import {readFileSync} from 'node:fs';
import {bundledModelsWith} from '../../source/commands/simulate/bundled-models.js';
import {countFlips, toRows} from '../../source/core/dots/bitmap.js';
import {formatSpacings} from '../../source/core/layout/arrangement.js';
import {readLayout} from '../../source/core/layout/spaced-text.js';
import {bundledFonts} from '../../source/formats/files/bundled.js';
import {parseFont, parsePlaylist, parseProblem} from '../../source/index.js';
import {setupOf} from '../../source/library/arguments.js';
import {createDocument} from '../../source/simulator/model/document.js';
import {proposalOf} from '../../source/simulator/model/next-change.js';
import {createState} from '../../source/simulator/model/state.js';
import {settingsIn} from '../../source/simulator/modes/limits/settings.js';
import {reduce} from '../../source/simulator/modes/reducer.js';

export const sampleText = readFileSync('examples/sample.in', 'utf8');
export const sample = parseProblem(sampleText);
export const bundledFont = (name) => ({...parseFont(readFileSync(`fonts/${name}.txt`)), name});

export const drawingsOf = (font) =>
	Object.fromEntries([...font.glyphs].map(([character, glyph]) => [character, toRows(glyph)]));

export const display = {
	flipEnergy: 6.7,
	isAnimated: true,
	speed: 1,
	terminal: {columns: 80, rows: 24},
	hasColour: true,
	hasHalfBlocks: true,
};

const fontChoices = [
	[{...sample.font, name: 'sample'}],
	...['7-row', 'bold'].map((name) => [bundledFont(name)]),
];
const models = await bundledModelsWith(bundledFonts.map(bundledFont), {});
export const sampleFonts = fontChoices[0];

/** The simulator on the sample, with NEERC waiting in the prompt. */
export function sampleState(problem = {}, {hasFixedHeight = false, ...setup} = {}) {
	const {from, to, ...rules} = {...sample, ...problem};
	const {sign, lettering} = setupOf(rules);
	const document = createDocument({
		sign,
		lettering: {...lettering, fonts: sampleFonts},
		hasFixedHeight,
		hasSameDots: true,
		listSettings: {loop: true, wrap: false},
		planSettings: {reorder: false, effort: 0.001},
		from: readLayout(sign, lettering, from),
		to,
	});
	const bundled = {
		fonts: ['7-row', 'bold'],
		files: ['sample', 'shop'].map((label) => ({label, help: 'bundled'})),
		models,
		scoreboardFont: bundledFont('7-row'),
	};
	return createState(document, {...display, fontChoices, bundled, ...setup});
}

/** Presses keys by name. A name of one character also types it. */
export const press = (state, ...names) =>
	names.reduce(
		(current, name) =>
			reduce(current, {type: 'key', key: {name, text: [...name].length === 1 ? name : undefined}}),
		state,
	);

/** Goes to Limits, picks a setting by its name, and presses some keys on it. */
export function onSetting(state, name, ...names) {
	const limiting =
		state.mode.name === 'limits' ? state : {...state, mode: {name: 'limits', picked: 0}};
	const row = settingsIn(limiting).listed.findIndex((setting) => setting.name === name);
	if (row === -1) throw new Error(`Limits does not list ${name}`);
	return press(limiting, 'home', ...Array(row).fill('down'), ...names);
}

export const spacingsOf = (state) => formatSpacings(proposalOf(state).to);
export const flipsOf = (state) =>
	countFlips(proposalOf(state).from.dots, proposalOf(state).to.dots).flips;
export const textOfLines = (lines) =>
	lines.map((pieces) => pieces.map(([text]) => text).join('')).join('\n');

export const shop = {
	font: bundledFont('7-row'),
	columns: 84,
	minGap: 1,
	maxGap: 3,
	captions: parsePlaylist(readFileSync('examples/shop.txt')),
};
