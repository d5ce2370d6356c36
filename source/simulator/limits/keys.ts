import {attempt} from '../../core/base/errors.js';
import {limits} from '../../core/base/limits.js';
import {following} from '../../core/base/lists.js';
import {clamp, largest} from '../../core/base/numbers.js';
import {counted, grouped, quoted} from '../../core/base/text.js';
import {wholeBox} from '../../core/dots/bitmap.js';
import {checkSign} from '../../core/dots/sign.js';
import {
	alignChoiceOf,
	alignChoices,
	alignmentOf,
	driftOf,
	valignChoices,
	type AlignmentRules,
} from '../../core/typesetting/alignment.js';
import {checkZones, linesThatFit} from '../../core/typesetting/areas.js';
import {withSpacing, type SpacingRules} from '../../core/typesetting/lettering.js';
import {fontLabel} from '../../ui/figures.js';
import type {Binding, Key, KeyGroup} from '../../ui/program/program.js';
import {carryPins} from '../hand-work.js';
import {shownOf, skip} from '../shown.js';
import {refuse, solveAfresh, tell, withSign, type SignChange, type State} from '../state.js';
import {gapsOf, nextStyle, styleOf} from './letter-styles.js';

type Move = (state: State) => State;

export function setSpacing(state: State, change: Partial<SpacingRules>): State {
	const freeGaps = styleOf(state.lettering) === 'free' ? gapsOf(state, 'free') : state.freeGaps;
	return solveAfresh({...state, freeGaps, lettering: {...state.lettering, ...change}});
}

/** A limit that meets another pushes it along. */
const changeGap =
	(limit: 'minGap' | 'maxGap' | 'wordGap', steps: number): Move =>
	(state) => {
		const {lettering} = state;
		const gap = (lettering[limit] ?? lettering.maxGap) + steps;
		if (gap < limits.gap.min || gap > limits.gap.max) {
			return refuse(
				state,
				`Refused: a gap is from ${limits.gap.min} to ${grouped(limits.gap.max)} columns.`,
			);
		}

		if (limit === 'wordGap') {
			if (gap < lettering.minGap)
				return refuse(state, `Refused: the minimum gap is ${lettering.minGap}.`);
			return setSpacing(state, {wordGap: gap === lettering.maxGap ? undefined : gap});
		}

		// The wide word gap belongs to even lettering, and ends with it.
		const changed = withSpacing(lettering, {[limit]: gap});
		const leavesEven = styleOf(lettering) !== 'free' && changed.minGap !== changed.maxGap;
		const {wordGap, elastic} = gapsOf(state, 'free');
		return setSpacing(state, leavesEven ? {...changed, wordGap, elastic} : changed);
	};

const changeStyle: Move = (state) => setSpacing(state, gapsOf(state, nextStyle(state.lettering)));

/** A zone that sets one of these keys itself keeps its own value. */
function noteZones(state: State, key: keyof AlignmentRules): State {
	const own = state.lettering.zones?.filter((zone) => zone[key] !== undefined).length ?? 0;
	return own === 0
		? state
		: tell(
				state,
				`This does not change ${counted(own, 'zone')} whose "${key}" is set in the sign file.`,
			);
}

/** Each alignment starts with its usual drift. */
const changeAlignment: Move = (state) => {
	const align = following(alignChoices, alignChoiceOf(state.lettering));
	return noteZones(setSpacing(state, {align, drift: undefined}), 'align');
};

const changeDrift =
	(steps: number): Move =>
	(state) => {
		if (!alignmentOf(state.lettering))
			return refuse(state, 'Refused: free lines have no drift. Press a for an alignment.');
		const drift = driftOf(state.lettering) + steps;
		if (drift < 0 || drift > limits.drift.max)
			return refuse(state, `Refused: the drift is from 0 to ${grouped(limits.drift.max)} columns.`);
		return noteZones(setSpacing(state, {drift}), 'drift');
	};

const changeRows: Move = (state) => {
	const {sign, lettering} = state;
	if (!lettering.zones?.length && lettering.fonts.every(({height}) => height >= sign.rows))
		return refuse(state, 'Refused: the font fills all rows. Press l for more lines.');
	const valign = following(valignChoices, lettering.valign ?? 'middle');
	return noteZones(changeSign(state, {valign}), 'valign');
};

export function changeSign(state: State, change: SignChange): State {
	// From here on, the user chooses the sign.
	const changed = skip(withSign({...state, fallbackFonts: undefined}, change));
	const fault = attempt(() => {
		checkSign(changed.sign);
		checkZones(changed.sign, changed.lettering);
	});
	if (fault) return refuse(state, `Refused: ${fault.reason}.`);
	if (state.sign.stuck && !changed.sign.stuck)
		return tell(changed, 'The stuck dots are set aside until the sign has its old size.');

	const {text} = state.present.layout.caption;
	return shownOf(changed).caption.text === text
		? changed
		: tell(changed, `This sign cannot show ${quoted(text)}, so it starts blank.`);
}

const changeWidth =
	(steps: number): Move =>
	(state) => {
		if (state.link) return refuse(state, 'Refused: the real sign has a fixed width.');
		const {min, max} = limits.columns;
		const columns = clamp(state.sign.columns + steps, min, max);
		if (columns === state.sign.columns)
			return refuse(state, `Refused: a sign is from ${min} to ${grouped(max)} columns wide.`);
		return changeSign(state, {columns});
	};

const changeFont =
	(steps: 1 | -1): Move =>
	(state) => {
		const {fontChoices, lettering} = state;
		if (fontChoices.length === 1)
			return refuse(state, 'No other font fits the height of this sign.');
		const index = fontChoices.indexOf(lettering.fonts);
		return changeSign(state, {fonts: fontChoices.at((index + steps) % fontChoices.length)!});
	};

/** More than this many lines are rare, and the key goes round to one again. */
const mostLinesOffered = 4;

const changeLines =
	(steps: 1 | -1): Move =>
	(state) => {
		const {
			sign,
			lettering: {fonts, lines},
			hasFixedHeight,
		} = state;
		const offered = Math.max(mostLinesOffered, lines);
		const most = hasFixedHeight
			? largest(fonts.map((font) => linesThatFit(wholeBox(sign), font, offered)))
			: offered;
		if (most === 1 && lines === 1)
			return refuse(
				state,
				`Two lines of ${fontLabel(fonts)} do not fit in ${sign.rows} rows. Press f for a smaller font.`,
			);
		return changeSign(state, {lines: lines + steps > most ? 1 : lines + steps || most});
	};

const bindings: Binding<State>[] = [
	{
		keys: {up: changeGap('minGap', -1), down: changeGap('minGap', 1)},
		label: '↑ ↓',
		help: 'minimum gap',
		hint: () => 'min gap',
	},
	{
		keys: {left: changeGap('maxGap', -1), right: changeGap('maxGap', 1)},
		label: '← →',
		help: 'maximum gap',
		hint: () => 'max gap',
	},
	{
		keys: {e: changeStyle},
		label: 'e',
		help: 'free, even or elastic',
		hint: ({lettering}) => nextStyle(lettering),
	},
	{
		keys: {a: changeAlignment},
		label: 'a',
		help: 'free, left, centre or right',
		hint: () => 'align',
	},
	{
		keys: {d: changeDrift(1), D: changeDrift(-1)},
		label: 'd D',
		help: 'more or less drift',
		hint: ({lettering}) => alignmentOf(lettering) && 'drift',
	},
	{
		keys: {v: changeRows},
		label: 'v',
		help: 'top, middle or bottom rows',
		hint: ({sign, lettering}) => lettering.fonts.some(({height}) => height < sign.rows) && 'rows',
	},
	{
		keys: {
			'<': changeGap('wordGap', -1),
			'>': changeGap('wordGap', 1),
			',': changeGap('wordGap', -1),
			'.': changeGap('wordGap', 1),
		},
		label: '< >',
		help: 'word gap',
		hint: () => 'word gap',
	},
	{
		keys: {'-': changeWidth(-1), '+': changeWidth(1), '=': changeWidth(1)},
		label: '- +',
		help: "the sign's width",
		hint: () => 'width',
	},
	{
		keys: {'[': changeWidth(-10), ']': changeWidth(10)},
		label: '[ ]',
		help: 'the same, by 10 columns',
		hint: () => 'width by 10',
	},
	{
		keys: {f: changeFont(1), F: changeFont(-1)},
		label: 'f F',
		help: 'next or previous font',
		hint: () => 'font',
	},
	{
		keys: {l: changeLines(1), L: changeLines(-1)},
		label: 'l L',
		help: 'more or fewer lines',
		hint: () => 'lines',
	},
];

export const limitsKeys: KeyGroup<State> = {
	title: 'Limits',
	isActive: ({mode}) => mode.name === 'limits',
	bindings: bindings.map((binding) => ({
		...binding,
		step: () => 'the change of a setting',
		keys: Object.fromEntries(
			Object.entries(binding.keys).map(([name, move]) => [
				name,
				(state: State, key: Key) => carryPins(state, move(state, key)),
			]),
		),
	})),
};
