// Changes of the sign and its lettering. Pins last through those that allow them.
import {attempt, InputError} from '../../core/base/errors.js';
import {capitalised, quoted} from '../../core/base/text.js';
import {checkSign, type Sign} from '../../core/dots/sign.js';
import {allowedPins, noPins} from '../../core/solver/pins.js';
import {checkFontHeights, checkZones} from '../../core/typesetting/areas.js';
import {
	naturalHeight,
	withSpacing,
	type Lettering,
	type SignSetup,
	type SpacingChoices,
	type SpacingRules,
} from '../../core/typesetting/lettering.js';
import {typeset} from '../../core/typesetting/typeset.js';
import {Refusal} from '../model/bindings.js';
import {finishAnimation, glyphName, hasSameLines, shownOf} from '../model/current-sign.js';
import type {Document, SignModel} from '../model/document.js';
import {pinsOfChange, validProposal, withChangePins} from '../model/next-change.js';
import {modelsOf} from '../model/sign-model.js';
import {edit, tell, type Outcome, type State} from '../model/state.js';
import {refillList} from './refill-list.js';

/** What can change about the sign, beside its spacing rules. */
export type SignChange = Partial<
	Pick<Sign, 'columns' | 'rows'> & Pick<Lettering, 'fonts' | 'zones' | 'lines' | 'valign'>
>;

/** The name of such a change in the history. */
export const settingStep = (): string => 'the change of a setting';

/** Stuck dots count only on a sign of their own size. */
export function signAfter(
	document: Document,
	{columns = document.sign.columns, rows: givenRows, ...change}: SignChange,
): SignSetup {
	const {stuckDots, hasFixedHeight} = document;
	const lettering = {...document.lettering, ...change};
	const rows = givenRows ?? (hasFixedHeight ? document.sign.rows : naturalHeight(lettering));
	const stuck =
		stuckDots?.dark.rows === rows && stuckDots.dark.columns === columns ? stuckDots : undefined;
	return {lettering, sign: {...document.sign, rows, columns, stuck}};
}

/** If the pins are not all allowed together, the leftmost are kept. */
function carryPins(before: State, after: State): State {
	const {sign, lettering} = after.document;
	const old = before.document.pins && validProposal(before)?.to.caption;
	if (!old) return edit(after, {pins: undefined});

	const oldPins = pinsOfChange(old, before.document.pins);

	const caption = attempt(() => typeset(sign, lettering, old.text));
	// A pin is on a letter of a line, so it has no place once the lines are broken elsewhere.
	const isSameCaption = !(caption instanceof InputError) && hasSameLines(caption, old);
	const pins = isSameCaption ? allowedPins(caption, oldPins) : noPins;

	const lost = [...oldPins.keys()].filter((index) => !pins.has(index));
	if (lost.length === 0) return after;
	return tell(
		withChangePins(after, pins),
		lost.length === 1
			? `The pin on ${glyphName(old, lost[0]!)} is no longer allowed. Ctrl+X brings it back.`
			: `${lost.length} pins are no longer allowed. Ctrl+X brings them back.`,
	);
}

/** For a lettering that differs only in its spacing rules. */
function changeLettering(
	state: State,
	lettering: Lettering,
	pushedGaps = state.document.pushedGaps,
): State {
	return carryPins(state, edit(state, {lettering, pushedGaps, hasChosenSpacing: true}));
}

/** Even letters set all the gap limits anew, so none of them has an old value to go back to. */
export function changeSpacing(state: State, change: SpacingChoices): State {
	const {lettering, pushedGaps} = state.document;
	return changeLettering(
		state,
		withSpacing(lettering, change),
		change.even === undefined ? pushedGaps : {},
	);
}

/** One gap limit pushes the others as far as it must. They return when it does. */
export function changeGaps(
	state: State,
	change: Partial<Pick<SpacingRules, 'minGap' | 'maxGap'>>,
): State {
	const unpushed = {...state.document.lettering, ...state.document.pushedGaps};
	const wanted = {...unpushed, ...change};
	const lettering = withSpacing(unpushed, change);
	const pushed = (['minGap', 'maxGap', 'wordGap'] as const).filter(
		(name) => lettering[name] !== wanted[name],
	);
	return changeLettering(
		state,
		lettering,
		Object.fromEntries(pushed.map((name) => [name, wanted[name]])),
	);
}

/** A word gap that equals the maximum gap follows it from then on. */
export function changeWordGap(state: State, gap: number): State {
	const {lettering, pushedGaps = {}} = state.document;
	const stillPushed = Object.entries(pushedGaps).filter(([name]) => name !== 'wordGap');
	const wordGap = gap === lettering.maxGap ? undefined : gap;
	return changeLettering(state, {...lettering, wordGap}, Object.fromEntries(stillPushed));
}

export function changeSign(state: State, change: SignChange): Outcome {
	const hasFixedHeight = state.document.hasFixedHeight || change.rows !== undefined;
	// From here on, the user chooses the sign.
	return withSetup(state, {
		...signAfter(state.document, change),
		hasFixedHeight,
		fallbackFonts: undefined,
	});
}

/** The list, its pins and what the sign shows all stay. */
export function changeModel(state: State, model: SignModel): Outcome {
	if (state.link) return keepsRealSign(state);
	const {hasFixedHeight, fallbackFonts, hasChosenSpacing, otherSettings, wrap} = model;
	const {rows, columns, isReal} = model.sign;
	const {sign} = signAfter(state.document, {rows, columns});
	return withSetup(state, {
		sign: {...sign, isReal},
		lettering: model.lettering,
		hasFixedHeight,
		fallbackFonts,
		hasChosenSpacing,
		otherSettings,
		listSettings: {...state.document.listSettings, wrap},
		pushedGaps: undefined,
		ownModel: modelsOf(state).own,
	});
}

function keepsRealSign({document: {sign}}: State): Refusal {
	return new Refusal(`The real sign is ${sign.columns} × ${sign.rows}, and that cannot change.`);
}

function withSetup(state: State, change: SignSetup & Partial<Document>): Outcome {
	const {sign, lettering} = change;
	const before = state.document;
	if (state.link && (sign.rows !== before.sign.rows || sign.columns !== before.sign.columns))
		return keepsRealSign(state);
	const fault = attempt(() => {
		checkSign(sign);
		checkFontHeights(lettering.fonts, sign.rows);
		checkZones(sign, lettering);
	});
	if (fault) return new Refusal(`${capitalised(fault.reason)}.`);

	const chosen = edit(state, change);
	const hasOtherShape =
		lettering.lines !== before.lettering.lines || lettering.zones !== before.lettering.zones;
	const changed = carryPins(state, finishAnimation(hasOtherShape ? refillList(chosen) : chosen));
	if (state.document.sign.stuck && !sign.stuck)
		return tell(changed, 'The stuck dots are set aside until the sign has its old size.');

	const old = shownOf(state).caption;
	const {text, lines} = shownOf(changed).caption;
	if (old.text !== '' && text === '')
		return tell(changed, `This sign cannot show ${quoted(old.text)}, so it starts blank.`);
	const isSqueezed = lines.some(
		({rules}, index) => rules.minGap < (old.lines[index]?.rules.minGap ?? 0),
	);
	return isSqueezed
		? tell(changed, `To fit, ${quoted(text)} is drawn with narrower gaps.`)
		: changed;
}
