// Every setting of Limits. The list, its keys and its figures all come from this table.
import {limits} from '../../../core/base/limits.js';
import {largest} from '../../../core/base/numbers.js';
import {counted, grouped} from '../../../core/base/text.js';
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
import {changeLettering, changeSign, changeSpacing} from '../../actions/change-settings.js';
import {finishAnimation} from '../../model/current-sign.js';
import type {Document} from '../../model/document.js';
import {ordinaryAlignment} from '../../model/list.js';
import type {LimitsMode} from '../../model/modes.js';
import {edit, tell, type Outcome, type State} from '../../model/state.js';

/** The values that a setting can take now, as whole numbers. Those of a list are its indices. */
export interface Values {
	readonly least: number;
	readonly most: number;
	readonly current: number;
	/** A list goes round from its last value to its first. Numbers stop at their limits. */
	readonly isList?: boolean;
	readonly labelOf: (value: number) => string;
	readonly choose: (value: number) => Outcome;
}

export interface Setting {
	readonly name: string;
	/** One plain sentence. */
	readonly meaning: string;
	/** Unset for a setting that does not apply. */
	readonly valuesIn: (state: State) => Values | undefined;
	/** What stands beside the list. By default it is a bar of our flips for each value. */
	readonly shows?: 'heat map' | 'ordinary flips';
}

function numbers(
	{min, max}: {min: number; max: number},
	current: number,
	choose: Values['choose'],
): Values {
	return {least: min, most: max, current, labelOf: grouped, choose};
}

function oneOf<Item>(
	items: readonly Item[],
	current: Item,
	labelOf: (item: Item) => string,
	choose: (item: Item) => Outcome,
): Values {
	return {
		least: 0,
		most: items.length - 1,
		current: items.indexOf(current),
		isList: true,
		labelOf: (index) => labelOf(items[index]!),
		choose: (index) => choose(items[index]!),
	};
}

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
			numbers(limits.gap, state.document.lettering.minGap, (minGap) =>
				changeSpacing(state, {minGap}),
			),
		shows: 'heat map',
	},
	{
		name: 'Maximum gap',
		meaning: 'The most blank columns between two letters.',
		valuesIn: (state) =>
			numbers(limits.gap, state.document.lettering.maxGap, (maxGap) =>
				changeSpacing(state, {maxGap}),
			),
		shows: 'heat map',
	},
	{
		name: 'Word gap',
		meaning: 'The most blank columns after a space.',
		valuesIn(state) {
			const {minGap, maxGap, wordGap = maxGap} = state.document.lettering;
			return numbers({...limits.gap, min: minGap}, wordGap, (gap) =>
				// A word gap that equals the maximum gap follows it from then on.
				changeLettering(state, {
					...state.document.lettering,
					wordGap: gap === maxGap ? undefined : gap,
				}),
			);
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
