// One key that makes a refused caption possible, or all the refused captions of the list.
import {InputError, succeeds} from '../../core/base/errors.js';
import {range} from '../../core/base/numbers.js';
import type {Font} from '../../core/fonts/font.js';
import {needsWholeCaptions} from '../../core/planner/stages.js';
import {widthToShow} from '../../core/typesetting/growth.js';
import type {Lettering, SignSetup} from '../../core/typesetting/lettering.js';
import {canShow, typesetIfFits} from '../../core/typesetting/typeset.js';
import {fontLabel} from '../../ui/figures.js';
import {Refusal, type Binding} from '../model/bindings.js';
import type {Document} from '../model/document.js';
import {showsList, unplannedLayout} from '../model/list-change.js';
import {captionsOf, planOf} from '../model/list.js';
import {captionBeingLaidOut, proposalOf} from '../model/next-change.js';
import {edit, fittingFontsOf, type Outcome, type State} from '../model/state.js';
import {changedTableOf} from '../model/work-files.js';
import {changeGaps, changeSign, settingStep, signAfter} from './change-settings.js';
import {recordStep} from './undo.js';

export interface Remedy {
	/** What the key does, such as "widen to 59". */
	readonly words: string;
	readonly apply: (state: State) => Outcome;
}

function hasLetters({sign, lettering}: SignSetup, text: string): boolean {
	return succeeds(() => typesetIfFits(sign, lettering, text));
}

function fontRemedy(fonts: readonly Font[]): Remedy {
	return {words: `use ${fontLabel(fonts)}`, apply: (now) => changeSign(now, {fonts})};
}

/** A font that has all the letters, of the same height if there is one. */
function remedyForLetters(
	{document, fontChoices}: Context,
	texts: readonly string[],
): Remedy | undefined {
	const able = fittingFontsOf({document, fontChoices})
		.map((fonts) => signAfter(document, {fonts}))
		.filter((setup) => texts.every((text) => hasLetters(setup, text)));
	const best = able.find(({sign}) => sign.rows === document.sign.rows) ?? able[0];
	return best && fontRemedy(best.lettering.fonts);
}

function remedyForLength(
	{document, fontChoices, link}: Context,
	texts: readonly string[],
): Remedy | undefined {
	const {sign, lettering, hasFixedHeight} = document;
	const fitsWith = (change: Partial<Lettering>): boolean =>
		texts.every((text) => canShow(sign, {...lettering, ...change}, text));

	const lines = lettering.lines + 1;
	if (fitsWith({lines}))
		return {words: `allow ${lines} lines`, apply: (now) => changeSign(now, {lines})};

	const columns = link || sign.isReal || sign.stuck ? undefined : widthToShow(document, texts);
	if (columns !== undefined && columns > sign.columns)
		return {words: `widen to ${columns}`, apply: (now) => changeSign(now, {columns})};

	const fonts = hasFixedHeight
		? fittingFontsOf({document, fontChoices}).find((other) => fitsWith({fonts: other}))
		: undefined;
	if (fonts) return fontRemedy(fonts);

	const minGap = range(lettering.minGap).findLast((gap) => fitsWith({minGap: gap}));
	return minGap === undefined
		? undefined
		: {words: `lower the gap to ${minGap}`, apply: (now) => changeGaps(now, {minGap})};
}

/** What a remedy depends on. */
type Context = Pick<State, 'document' | 'fontChoices' | 'link'>;

function remedyForCaption(state: State): Remedy | undefined {
	if (!(proposalOf(state) instanceof InputError)) return undefined;
	const {text} = captionBeingLaidOut(state)!;
	return hasLetters(state.document, text)
		? remedyForLength(state, [text])
		: remedyForLetters(state, [text]);
}

const pagesRemedy: Remedy = {
	words: 'split long captions into pages',
	apply: (now) => edit(now, {listSettings: {...now.document.listSettings, wrap: true}}),
};

/** Of a longer list, only the captions that are hardest to show are tried, so that a key is answered at once. */
const mostTried = 100;

function hardestOf(captions: readonly string[], leftOut: readonly number[] = []): string[] {
	const longest = captions.toSorted((a, b) => b.length - a.length).slice(0, mostTried);
	const refused = [...leftOut.slice(0, mostTried), ...leftOut.slice(-mostTried)];
	return [...new Set([...refused.map((row) => captions[row]!), ...longest])];
}

function remedyForListLength(context: Context, texts: readonly string[]): Remedy | undefined {
	const {sign, lettering, listSettings, planSettings} = context.document;
	const mustBeWhole = needsWholeCaptions(planSettings);
	if (listSettings.wrap && !mustBeWhole) return undefined;
	if (texts.every((text) => canShow(sign, lettering, text))) return undefined;
	return remedyForLength(context, texts) ?? (mustBeWhole ? undefined : pagesRemedy);
}

/** It may take two changes: another font, and then more room for it. */
function remedyForRows(
	document: Document,
	fontChoices: Context['fontChoices'],
	link: Context['link'],
	captions: readonly string[],
	leftOut: readonly number[] | undefined,
): Remedy | undefined {
	const context = {document, fontChoices, link};
	const setups = [
		document,
		...fittingFontsOf(context).map((fonts) => signAfter(document, {fonts})),
	];
	// A caption that no font can draw must not keep the others from being mended.
	const texts = hardestOf(captions, leftOut).filter((text) =>
		setups.some((setup) => hasLetters(setup, text)),
	);
	const drawn = texts.filter((text) => hasLetters(document, text));
	const setup = setups.find((each) => texts.every((text) => hasLetters(each, text)));
	if (!setup || setup === document) return remedyForListLength(context, drawn);

	const first = fontRemedy(setup.lettering.fonts);
	const second = remedyForListLength({...context, document: {...document, ...setup}}, texts);
	if (!second) return first;
	return {
		words: `${first.words} and ${second.words}`,
		apply(now) {
			const changed = first.apply(now);
			return changed instanceof Refusal ? changed : second.apply(changed);
		},
	};
}

function remedyForList(state: State): Remedy | undefined {
	const {document, fontChoices, link, caches, mode} = state;
	if (mode.name === 'row' || mode.name === 'fields') return undefined;
	const changed = changedTableOf(state);
	if (changed) {
		const request = {kind: 'open fields', path: changed.path, choice: changed.choice} as const;
		return {words: 'read it again', apply: (now) => ({...now, request})};
	}

	const leftOut = planOf(state)?.leftOut;
	if (!leftOut?.length && !(unplannedLayout(state) instanceof InputError)) return undefined;
	return caches.of(remedyForRows)(document, fontChoices, link, captionsOf(state), leftOut);
}

export function remedyOf(state: State): Remedy | undefined {
	return showsList(state) ? remedyForList(state) : remedyForCaption(state);
}

/** A remedy that only asks for a file becomes a step once that has been read. */
function applyRemedy(state: State): Outcome {
	const next = remedyOf(state)!.apply(state);
	return next instanceof Refusal || next.request ? next : recordStep(state, next, settingStep());
}

export const remedyKey: Binding<State> = {
	keys: {'ctrl+o': applyRemedy},
	label: 'Ctrl+O',
	help: 'fix refused captions',
	hint: (state) => !showsList(state) && remedyOf(state)?.words,
	isActive: (state) => remedyOf(state) !== undefined,
};
