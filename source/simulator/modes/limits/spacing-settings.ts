// The settings of Limits that say how far the solver may move the letters.
import {limits} from '../../../core/base/limits.js';
import {
	alignChoiceOf,
	alignChoices,
	alignmentOf,
	driftOf,
	keptLabel,
} from '../../../core/typesetting/alignment.js';
import {hasEvenLetters} from '../../../core/typesetting/lettering.js';
import {changeGaps, changeSpacing, changeWordGap} from '../../actions/change-settings.js';
import type {LimitsMode} from '../../model/modes.js';
import type {State} from '../../model/state.js';
import {noteZones, numbers, oneOf, type Setting, type Values} from './values.js';

const letterStyles = [
	{label: 'free gaps', isEven: false, isElastic: false},
	{label: 'even', isEven: true, isElastic: false},
	{label: 'even, elastic', isEven: true, isElastic: true},
	{label: 'free, elastic', isEven: false, isElastic: true},
];

function letterValues(state: State): Values {
	const {minGap, maxGap, wordGap, elastic = false} = state.document.lettering;
	const mode = state.mode as LimitsMode;
	const wasEven = hasEvenLetters(state.document.lettering);
	const current = letterStyles.find(
		({isEven, isElastic}) => isEven === wasEven && isElastic === elastic,
	)!;
	return oneOf(
		letterStyles,
		current,
		({label}) => label,
		({isEven, isElastic}) => {
			const form = {elastic: isElastic || undefined};
			if (isEven === wasEven) return changeSpacing(state, form);
			if (isEven)
				return changeSpacing(
					{...state, mode: {...mode, freeGaps: {maxGap, wordGap}}},
					{...form, even: true},
				);
			const {freeGaps} = mode;
			const canGoBack =
				freeGaps && Math.min(freeGaps.maxGap, freeGaps.wordGap ?? Infinity) >= minGap;
			return changeSpacing(state, {...form, even: false, ...(canGoBack && freeGaps)});
		},
	);
}

export const spacingSettings: readonly Setting[] = [
	{
		name: 'Minimum gap',
		meaning: 'The fewest blank columns between two letters.',
		valuesIn: (state) =>
			numbers(limits.gap, state.document.lettering.minGap, (minGap) => changeGaps(state, {minGap})),
		shows: 'heat map',
	},
	{
		name: 'Maximum gap',
		meaning: 'The most blank columns between two letters.',
		valuesIn: (state) =>
			numbers(limits.gap, state.document.lettering.maxGap, (maxGap) => changeGaps(state, {maxGap})),
		shows: 'heat map',
	},
	{
		name: 'Word gap',
		meaning: 'The most blank columns after a space.',
		valuesIn(state) {
			const {minGap, maxGap, wordGap = maxGap} = state.document.lettering;
			return numbers({...limits.gap, min: minGap}, wordGap, (gap) => changeWordGap(state, gap));
		},
	},
	{
		name: 'Letters',
		meaning: 'Even letters keep equal gaps. Elastic letters may be drawn one dot wider.',
		valuesIn: letterValues,
	},
	{
		name: 'Alignment',
		meaning: 'A line may stand anywhere, or be kept near the left, the centre or the right.',
		// Each alignment starts with its usual drift.
		valuesIn: (state) =>
			oneOf(
				alignChoices,
				alignChoiceOf(state.document.lettering),
				(align) => keptLabel(alignmentOf({align})),
				(align) => noteZones(changeSpacing(state, {align, drift: undefined}), 'align'),
			),
	},
	{
		name: 'Drift',
		meaning: 'How many columns a line may stand to either side of its usual place.',
		valuesIn: (state) =>
			alignmentOf(state.document.lettering) &&
			numbers(limits.drift, driftOf(state.document.lettering), (drift) =>
				noteZones(changeSpacing(state, {drift}), 'drift'),
			),
	},
];
