// The settings of Limits that describe the sign.

import {limits} from '../../../core/base/limits.js';
import {largest} from '../../../core/base/numbers.js';
import {wholeBox} from '../../../core/dots/bitmap.js';
import {valignChoices} from '../../../core/typesetting/alignment.js';
import {linesThatFit} from '../../../core/typesetting/areas.js';
import {fontLabel} from '../../../ui/figures.js';
import {changeModel, changeSign} from '../../actions/change-settings.js';
import type {Document} from '../../model/document.js';
import {modelsOf} from '../../model/sign-model.js';
import {fittingFontsOf} from '../../model/state.js';
import {noteZones, numbers, oneOf, type Setting} from './values.js';

/** More lines than this are rare. */
const mostLinesOffered = 4;

function mostLines({sign, lettering: {fonts, lines}, hasFixedHeight}: Document): number {
	const fitting = hasFixedHeight
		? largest(fonts.map((font) => linesThatFit(wholeBox(sign), font, mostLinesOffered)))
		: mostLinesOffered;
	return Math.max(fitting, lines);
}

export const signSettings: readonly Setting[] = [
	{
		name: 'Model',
		meaning: 'Start from a sign like yours, and then change its size.',
		valuesIn(state) {
			const {models, current} = modelsOf(state);
			return models.length > 1
				? oneOf(
						models,
						current,
						({name}) => name,
						(model) => changeModel(state, model),
					)
				: undefined;
		},
		shows: 'models',
	},
	{
		name: 'Width',
		meaning: 'The columns of dots on the sign. You can type a number.',
		valuesIn: (state) =>
			numbers(limits.columns, state.document.sign.columns, (columns) =>
				changeSign(state, {columns}),
			),
		shows: 'fit',
	},
	{
		name: 'Height',
		meaning: 'The rows of dots on the sign. You can type a number.',
		valuesIn: (state) =>
			numbers(limits.rows, state.document.sign.rows, (rows) => changeSign(state, {rows})),
		shows: 'fit',
	},
	{
		name: 'Lines',
		meaning: 'The most lines that a caption may take.',
		valuesIn(state) {
			const max = mostLines(state.document);
			return max > 1
				? numbers({min: 1, max}, state.document.lettering.lines, (lines) =>
						changeSign(state, {lines}),
					)
				: undefined;
		},
	},
	{
		name: 'Font',
		meaning: 'The shapes of the letters. Of several, a caption takes the first that fits.',
		valuesIn(state) {
			const {fonts} = state.document.lettering;
			// A bundled sign, or one that has grown, has a list of fonts of its own. It joins the choices, so that one can go back to it.
			const others = state.fontChoices.filter((list) => fontLabel(list) !== fontLabel(fonts));
			const offering = state.fontChoices.includes(fonts)
				? state
				: {...state, fontChoices: [fonts, ...others]};
			const lists = fittingFontsOf(offering);
			return lists.length > 1
				? oneOf(lists, fonts, fontLabel, (chosen) => changeSign(offering, {fonts: chosen}))
				: undefined;
		},
	},
	{
		name: 'Vertical position',
		meaning: 'Where the text stands, when the sign is taller than it.',
		valuesIn(state) {
			const {sign, lettering} = state.document;
			if (!lettering.zones?.length && lettering.fonts.every(({height}) => height >= sign.rows))
				return undefined;
			return oneOf(valignChoices, lettering.valign ?? 'middle', String, (valign) =>
				noteZones(changeSign(state, {valign}), 'valign'),
			);
		},
	},
];
