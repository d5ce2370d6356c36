// Every setting of Limits. The list, its keys and its figures all come from this table.
import {limits} from '../../../core/base/limits.js';
import {largest} from '../../../core/base/numbers.js';
import {counted} from '../../../core/base/text.js';
import {wholeBox} from '../../../core/dots/bitmap.js';
import {
	alignChoiceOf,
	alignChoices,
	alignmentOf,
	alignments,
	driftOf,
	keptLabel,
	valignChoices,
	type AlignmentRules,
} from '../../../core/typesetting/alignment.js';
import {linesThatFit} from '../../../core/typesetting/areas.js';
import {hasEvenLetters} from '../../../core/typesetting/lettering.js';
import {fontLabel} from '../../../ui/figures.js';
import {Refusal} from '../../../ui/program/program.js';
import {signName} from '../../../ui/totals.js';
import {
	changeGaps,
	changeSign,
	changeSpacing,
	changeWordGap,
} from '../../actions/change-settings.js';
import {finishAnimation} from '../../model/current-sign.js';
import type {Document} from '../../model/document.js';
import {ordinaryAlignment} from '../../model/list.js';
import type {LimitsMode} from '../../model/modes.js';
import {edit, tell, type Outcome, type State} from '../../model/state.js';
import {listSettings} from './list-settings.js';
import {numbers, oneOf, type Setting, type Values} from './values.js';

/** A zone that sets one of these keys itself keeps its own value. */
function noteZones(state: Outcome, key: keyof AlignmentRules): Outcome {
	if (state instanceof Refusal) return state;
	const own = state.document.lettering.zones?.filter((zone) => zone[key] !== undefined).length ?? 0;
	if (own === 0 || state.notice) return state;
	return tell(
		state,
		`This does not change ${counted(own, 'zone')} whose "${key}" is set in the sign file.`,
	);
}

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

/** More lines than this are rare. */
const mostLinesOffered = 4;

function mostLines({sign, lettering: {fonts, lines}, hasFixedHeight}: Document): number {
	const fitting = hasFixedHeight
		? largest(fonts.map((font) => linesThatFit(wholeBox(sign), font, mostLinesOffered)))
		: mostLinesOffered;
	return Math.max(fitting, lines);
}

const settings: readonly Setting[] = [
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
		meaning: 'Even letters keep equal gaps. Elastic ones may be a column wider.',
		valuesIn: letterValues,
	},
	{
		name: 'Alignment',
		meaning: 'A line may stand anywhere, or be kept near one place.',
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
		meaning: 'The most columns that a line may stray from its alignment.',
		valuesIn: (state) =>
			alignmentOf(state.document.lettering) &&
			numbers(limits.drift, driftOf(state.document.lettering), (drift) =>
				noteZones(changeSpacing(state, {drift}), 'drift'),
			),
	},
	{
		name: 'Font',
		meaning: 'The shapes of the letters. Changing the font costs no flips.',
		valuesIn(state) {
			const {fontChoices} = state;
			const {lettering} = state.document;
			// A sign that has grown has a list of fonts of its own.
			const lists = fontChoices.includes(lettering.fonts)
				? fontChoices
				: [lettering.fonts, ...fontChoices];
			if (lists.length < 2) return undefined;
			return oneOf(lists, lettering.fonts, fontLabel, (fonts) => changeSign(state, {fonts}));
		},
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
		name: 'Rows',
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
	{
		name: 'Width',
		meaning: 'The columns of dots on the sign.',
		valuesIn: (state) =>
			state.link
				? undefined
				: numbers(limits.columns, state.document.sign.columns, (columns) =>
						changeSign(state, {columns}),
					),
	},
	{
		name: 'Compare with',
		meaning: 'The ordinary sign that the saving is counted against.',
		valuesIn: (state) =>
			alignmentOf(state.document.lettering)
				? undefined
				: oneOf(alignments, ordinaryAlignment(state), signName, (compareWith) =>
						finishAnimation(edit(state, {compareWith})),
					),
		shows: 'ordinary flips',
	},
	...listSettings,
];

export interface ListedSetting extends Setting {
	readonly values: Values;
}

/** The settings that apply, and the one of them that is picked. */
export function settingsIn(state: State): {listed: ListedSetting[]; picked: ListedSetting} {
	const listed = settings.flatMap((setting) => {
		const values = setting.valuesIn(state);
		return values ? [{...setting, values}] : [];
	});
	return {listed, picked: listed[(state.mode as LimitsMode).picked] ?? listed.at(-1)!};
}
