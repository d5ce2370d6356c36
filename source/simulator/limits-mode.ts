import {attempt} from '../core/base/errors.js';
import {limits} from '../core/base/limits.js';
import {clamp, largest} from '../core/base/numbers.js';
import {grouped, quoted} from '../core/base/text.js';
import {wholeBox} from '../core/dots/bitmap.js';
import {checkSign} from '../core/dots/sign.js';
import {checkZones, linesThatFit} from '../core/typesetting/areas.js';
import {evenGaps, withSpacing, type SpacingRules} from '../core/typesetting/lettering.js';
import {fontLabel} from '../display/font-label.js';
import type {KeyGroup} from '../interaction/program.js';
import {skip} from './history.js';
import {shownOf} from './shown.js';
import {
	refuse,
	solveAfresh,
	tell,
	withSign,
	type Gaps,
	type SignChange,
	type State,
} from './state.js';

type Move = (state: State) => State;

export function setSpacing(state: State, change: Partial<SpacingRules>): State {
	return solveAfresh({...state, lettering: {...state.lettering, ...change}});
}

/** A limit that meets the other pushes it along. */
const changeGap =
	(limit: 'minGap' | 'maxGap', steps: number): Move =>
	(state) => {
		const gap = state.lettering[limit] + steps;
		if (gap < limits.gap.min || gap > limits.gap.max) {
			return refuse(
				state,
				`Refused: a gap is from ${limits.gap.min} to ${grouped(limits.gap.max)} columns.`,
			);
		}

		return setSpacing(state, withSpacing(state.lettering, {[limit]: gap}));
	};

export function isEven({minGap, maxGap, wordGap = maxGap}: SpacingRules): boolean {
	return minGap === maxGap && wordGap > maxGap;
}

/** The limits that the key for even letters switches to. */
export function otherGaps({lettering: rules, unevenGaps}: State): Gaps {
	if (!isEven(rules)) return evenGaps(rules.minGap);
	const {maxGap = 0, wordGap} = unevenGaps ?? {};
	return {
		maxGap: clamp(maxGap, rules.minGap + 1, limits.gap.max),
		wordGap: wordGap === undefined ? undefined : Math.max(wordGap, rules.minGap),
	};
}

const switchEven: Move = (state) => {
	const {maxGap, wordGap} = state.lettering;
	return setSpacing({...state, unevenGaps: {maxGap, wordGap}}, otherGaps(state));
};

export function changeSign(state: State, change: SignChange): State {
	const changed = skip(withSign(state, change));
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

export const limitsKeys: KeyGroup<State> = {
	title: 'Limits',
	isActive: ({mode}) => mode === 'limits',
	bindings: [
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
			keys: {e: switchEven},
			label: 'e',
			help: 'even letters, or back',
			hint: ({lettering}) => (isEven(lettering) ? 'uneven' : 'even'),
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
	],
};
