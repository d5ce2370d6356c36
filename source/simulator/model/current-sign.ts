// What the sign shows now, and how it got there. Derived from the state, and remembered.
import {attempt, InputError, succeeds} from '../../core/base/errors.js';
import {clamp} from '../../core/base/numbers.js';
import {quoted} from '../../core/base/text.js';
import type {Sign} from '../../core/dots/sign.js';
import {brokenAlignment, checkPlacement} from '../../core/layout/checks.js';
import {
	blankLayout,
	draw,
	ordinaryLayout,
	overrun,
	spacedLines,
	type DrawnLayout,
	type SpacedLine,
	type TypesetLayout,
} from '../../core/layout/layout.js';
import {usualLayout} from '../../core/layout/spaced-text.js';
import type {Alignment} from '../../core/typesetting/alignment.js';
import type {Caption} from '../../core/typesetting/caption.js';
import type {Lettering, SignSetup} from '../../core/typesetting/lettering.js';
import {updatePlayback} from '../../ui/program/playback.js';
import {
	bothFlips,
	ordinarySignOf,
	type BothFlips,
	type Change,
	type OrdinarySign,
} from '../../ui/totals.js';
import type {Caches} from './caches.js';
import type {Moment} from './document.js';
import {dotSettings, drawsSameDots} from './setting-effects.js';
import type {CachedDocument, Played, State} from './state.js';

/** Whether two captions break into the same lines, so that a spacing or a pin of one suits the other. */
export function hasSameLines(first: Caption, second: Caption): boolean {
	const keyOf = ({lines}: Caption): string =>
		lines.map(({text, glyphs}) => `${glyphs.length} ${text}`).join('\n');
	return keyOf(first) === keyOf(second);
}

/**
 * A layout on a sign of another size or font. Each spacing keeps its distance from the usual one, so that
 * the new sign costs no flips later. If that does not fit, the caption takes its usual layout, or is dropped.
 */
function refit(layout: TypesetLayout, sign: Sign, lettering: Lettering): TypesetLayout {
	const usual = attempt(() =>
		usualLayout(sign, {...lettering, elastic: true}, layout.caption.text),
	);
	if (usual instanceof InputError) return blankLayout;
	const {caption} = usual;
	if (!hasSameLines(caption, layout.caption)) return usual;

	const oldUsual = ordinaryLayout(layout.caption, 'centred');
	const wideGlyphs = caption.lines.flatMap(
		(line) => line.wideGlyphs ?? line.glyphs.map(() => undefined),
	);
	const moved = {
		caption,
		spacings: layout.spacings.map(
			(spacing, index) => spacing - oldUsual.spacings[index]! + usual.spacings[index]!,
		),
		widened: layout.widened?.filter((index) => wideGlyphs[index]),
	};
	const spacings = spacedLines(moved).flatMap((line) => {
		const margin = line.spacings[0]!;
		return line.spacings.with(0, clamp(margin, 0, margin - overrun(line)));
	});
	const inside = {...moved, spacings};
	const fits = succeeds(() => {
		checkPlacement(inside);
	});
	return fits && !spacedLines(inside).some(brokenAlignment) ? inside : usual;
}

function keepsLayouts(old: SignSetup, {sign, lettering}: SignSetup): boolean {
	const hasSameSize = old.sign.rows === sign.rows && old.sign.columns === sign.columns;
	return hasSameSize && drawsSameDots(old.lettering, lettering);
}

/** Limits draws the sign for each value that it shows. The cache must hold all of those, and the sign in use too. */
export const signsRemembered = 12;

/** `values` are those of the dot settings. They come one by one, so that a change of the rules finds the cached dots. */
function redraw(made: Moment, sign: Sign, lines: number, ...values: unknown[]): DrawnLayout {
	const settings = Object.fromEntries(dotSettings.map((name, index) => [name, values[index]]));
	const lettering = {...made.lettering, ...settings, lines};
	const isKept = keepsLayouts(made, {sign, lettering});
	return draw(sign, isKept ? made.layout : refit(made.layout, sign, lettering));
}

/** The caption of some moment, in the font and on the sign of another. */
export function drawMoment(
	caches: Caches,
	made: Moment,
	{sign, lettering}: SignSetup,
): DrawnLayout {
	const values = dotSettings.map((name) => lettering[name]);
	return caches.of(redraw, signsRemembered)(made, sign, lettering.lines, ...values);
}

function withPlayed(present: Moment, {sign, lettering, layout}: Played): Moment {
	return {...present, sign, lettering, layout, before: undefined};
}

/** The document's present moment, with whatever a playing list has put on the real sign since. */
export function presentOf({caches, document, played}: State): Moment {
	const {present} = document;
	return played?.replaces === present.layout ? caches.of(withPlayed)(present, played) : present;
}

/** Once a flip or an undo has changed the sign, what the list had sent must not come back. */
export function forgetPlayed(state: State): State {
	const {played, document} = state;
	return played && played.replaces !== document.present.layout
		? {...state, played: undefined}
		: state;
}

/** The current caption in the present font and width. Going back to the old ones restores it. */
export function shownOf(state: State): DrawnLayout {
	return drawMoment(state.caches, presentOf(state), state.document);
}

function changeTo(caches: Caches, moment: Moment): Change | undefined {
	if (!moment.before) return undefined;
	const from = drawMoment(caches, moment.before, moment);
	const to = drawMoment(caches, moment, moment);
	return {sign: moment.sign, from, to, totals: moment.before.totals};
}

/** The change that led to the present, unless the sign has been altered since. */
export function lastChange(state: State): Change | undefined {
	const {caches, document} = state;
	const present = presentOf(state);
	const isSameSign = keepsLayouts(present, document) && present.sign.stuck === document.sign.stuck;
	return isSameSign ? caches.of(changeTo)(caches, present) : undefined;
}

/** The one sign that every tab compares with. */
export function ordinaryInView({document: {lettering, compareWith}}: CachedDocument): OrdinarySign {
	return ordinarySignOf(lettering, compareWith);
}

export function ordinaryAlignment(state: CachedDocument): Alignment {
	return ordinaryInView(state).alignment;
}

/** The animation of the last change, on our sign and on the ordinary one. */
export function lastFlips(state: State): BothFlips | undefined {
	const change = lastChange(state);
	return change && state.caches.of(bothFlips)(change, ordinaryInView(state).alignment);
}

/** Loads the last change's animation, at its start or its end. */
export function loadAnimation(state: State, shouldPlay: boolean): State {
	const end = lastFlips(state)?.[0].frames ?? 0;
	return updatePlayback(state, {end, position: shouldPlay ? 0 : end, isPaused: false});
}

export function finishAnimation(state: State): State {
	return loadAnimation(state, false);
}

/** Such as `"E"`. */
export function glyphName({lines}: Caption, index: number): string {
	const {character} = lines.flatMap(({characters}) => characters)[index]!;
	return character.trim() === '' ? 'the space' : quoted(character);
}

/** The line that a spacing belongs to. */
export function lineOfSpacing(layout: TypesetLayout, index: number): SpacedLine | undefined {
	return spacedLines(layout).findLast(({first}) => first <= index);
}
