// What becomes of the state once a command has read its file.
import {createCache} from '../../core/base/memoize.js';
import type {Font} from '../../core/fonts/font.js';
import type {TypesetLayout} from '../../core/layout/layout.js';
import type {SignSetup, Zone} from '../../core/typesetting/lettering.js';
import {fontLabel} from '../../ui/figures.js';
import {emptyTotals} from '../../ui/totals.js';
import {Refusal} from '../model/bindings.js';
import {finishAnimation} from '../model/current-sign.js';
import type {Document} from '../model/document.js';
import type {WorkFiles} from '../model/files.js';
import {rowsOf} from '../model/list.js';
import {typedText} from '../model/next-change.js';
import {withIdsOf} from '../model/rows.js';
import {edit, modeOfSigns, tell, type Outcome, type State, type Step} from '../model/state.js';
import {hasUnsavedList, isEdited, keepSavedStatus, markSaved} from '../model/unsaved.js';
import {asOtherWork, filesOf, withFiles, withStamps} from '../model/work-files.js';
import {changeSign, changeSpacing, signAfter} from './change-settings.js';
import {offerCaption} from './edit-caption.js';
import {withPickedRow, withRemarks} from './edit-list.js';
import {refillList} from './refill-list.js';
import {recordStep, withRecallable} from './undo.js';

/** Puts a new reading of a font wherever the old one is, in the history too, so that undo cannot bring the old one back. */
export function replaceFont(state: State, old: Font, font: Font): Outcome {
	// Lists of fonts and of zones are compared by identity, so each is replaced only once.
	const lists = createCache<readonly Font[]>();
	const zoneLists = createCache<readonly Zone[]>();
	const inList = (fonts: readonly Font[]): readonly Font[] =>
		fonts.includes(old)
			? lists(fonts, '', () => fonts.map((each) => (each === old ? font : each)))
			: fonts;
	const inZones = (zones: readonly Zone[] | undefined): typeof zones =>
		zones?.some(({fonts}) => fonts?.includes(old))
			? zoneLists(zones, '', () =>
					zones.map((zone) => ({...zone, fonts: zone.fonts && inList(zone.fonts)})),
				)
			: zones;
	const inStep = (step: Step): Step => {
		const {fonts, zones} = step.document.lettering;
		const setup = signAfter(step.document, {fonts: inList(fonts), zones: inZones(zones)});
		const isSame = setup.lettering.fonts === fonts && setup.lettering.zones === zones;
		return isSame ? step : {...step, document: {...step.document, ...setup, pins: undefined}};
	};

	const fonts = inList(state.document.lettering.fonts);
	const zones = inZones(state.document.lettering.zones);
	const isInUse =
		fonts !== state.document.lettering.fonts || zones !== state.document.lettering.zones;
	const changed = isInUse ? changeSign(state, {fonts, zones}) : state;
	if (changed instanceof Refusal) return changed;
	return {
		...keepSavedStatus(state, changed),
		fontChoices: state.fontChoices.map(inList),
		past: state.past.map(inStep),
		future: state.future.map(inStep),
	};
}

/** The font joins the choices of Limits, in place of any that has its name. */
function withFontChoice(state: State, fonts: readonly Font[]): State {
	const index = state.fontChoices.findIndex(
		(list) => list.length === 1 && list[0]!.name === fonts[0]!.name,
	);
	return {
		...state,
		fontChoices:
			index === -1 ? [...state.fontChoices, fonts] : state.fontChoices.with(index, fonts),
	};
}

export function takeFont(state: State, font: Font): Outcome {
	const fonts = [font];
	const changed = changeSign(state, {fonts});
	return changed instanceof Refusal
		? changed
		: recordStep(state, withFontChoice(changed, fonts), 'the change of font');
}

/** A sign file, opened as the simulator would open it at its start. */
export interface OpenedSign extends Pick<State, 'document' | 'fontChoices'> {
	/** Whether it was saved from the simulator, and so has dots and typed text of its own. */
	readonly isWork: boolean;
	readonly files: WorkFiles;
}

/** What a sign file leaves as it is, because it says nothing of it. A real sign always keeps its dots. */
function keptFrom({document: old, link}: State, {document, isWork}: OpenedSign): Partial<Document> {
	const {present, prompt, rows, table, given, compareWith} = old;
	const dots = {
		listStart: old.listStart,
		present: {...present, flipped: isWork ? document.present.flipped : present.flipped},
		pins: undefined,
	};
	if (isWork) return link ? dots : {};
	return {
		...dots,
		prompt,
		...(!document.rows && {rows, table, given, compareWith}),
	};
}

/** A plain sign file holds the settings, and its captions if it has any. Anything else that was unsaved stays unsaved. */
function withSavedStatus(
	before: State,
	after: State,
	{document, isWork, files}: OpenedSign,
): State {
	const opened = withStamps(withFiles(after, files), files.work, files.stuck);
	// Unsaved work that was kept stays unsaved.
	if (isWork) return files.savedSettings.length > 0 ? markSaved(opened) : opened;
	const {list, savedRows} = filesOf(before);
	const ofList = document.rows
		? {savedRows: document.rows}
		: {list, savedRows: hasUnsavedList(before) ? [] : savedRows};
	return keepSavedStatus(before, withFiles(opened, {...ofList, savedSettings: []}));
}

function withSign(state: State, opened: OpenedSign): Outcome {
	const {document, fontChoices} = opened;
	const {sign} = state.document;
	const {rows, columns} = document.sign;
	if (state.link && (rows !== sign.rows || columns !== sign.columns))
		return new Refusal(
			`That sign is ${columns} × ${rows}, but the real sign is ${sign.columns} × ${sign.rows}.`,
		);

	const names = new Set(fontChoices.map(fontLabel));
	const taken = {
		...document,
		...keptFrom(state, opened),
		...(state.link && {hasFixedHeight: true, fallbackFonts: undefined}),
	};
	const next = finishAnimation({
		...withRecallable(state, typedText(state)),
		document: taken,
		fontChoices: [
			...fontChoices,
			...state.fontChoices.filter((fonts) => !names.has(fontLabel(fonts))),
		],
	});
	return refillList(withSavedStatus(state, next, opened));
}

export function takeSign(state: State, opened: OpenedSign): Outcome {
	const taken = withSign(state, opened);
	if (taken instanceof Refusal) return taken;
	return recordStep(
		state,
		opened.document.rows ? withPickedRow(taken, 0) : taken,
		'opening the sign',
	);
}

/** For the app as it starts with no file or flag. A real sign keeps its dots, its faults and its wiring. */
export function startAfresh(state: State, opened: OpenedSign): Outcome {
	const taken = withSign(withPickedRow(state, 0), opened);
	if (taken instanceof Refusal) return taken;

	const {sign, stuckDots, otherSettings} = state.document;
	const present = {...taken.document.present, totals: emptyTotals(false), before: undefined};
	const real = state.link
		? edit(taken, {sign, stuckDots, otherSettings, present, listStart: undefined})
		: taken;
	const player = {...real.player, showsWear: false};
	const fresh = finishAnimation({
		...markSaved(real),
		mode: {name: 'type'},
		subject: 'change',
		player,
		show: undefined,
	});
	return recordStep(state, tell(fresh, 'This is a new start. Ctrl+X goes back.'), 'the new start');
}

/** Whether the document can follow its work file without losing an edit, or something that is being typed or marked. */
export function canFollowWorkFile(state: State): boolean {
	return !isEdited(state) && state.mode.name !== 'row' && modeOfSigns(state) !== 'stuck';
}

/** For a work file that has changed. The mode stays, and so does the picked row. */
export function takeSignAgain(state: State, opened: OpenedSign): Outcome {
	const old = filesOf(state).work!;
	if (!canFollowWorkFile(state)) {
		const words = `${old.path} has changed, but your edits are kept. To drop them, open it again.`;
		return withRemarks(state, [words], 'accent');
	}

	const {rows: read, given} = opened.document;
	const rows = read && withIdsOf(rowsOf(state), read);
	const ids = new Map(read?.map(({id}, index) => [id, rows![index]!.id]));
	const document = {
		...opened.document,
		rows,
		given: given?.map(({id, text}) => ({id: ids.get(id) ?? id, text})),
	};

	const taken = withSign(state, {...opened, document});
	if (taken instanceof Refusal) return taken;
	return recordStep(state, tell(taken, `Read ${old.path} again.`), 'reading the work again');
}

interface Problem extends SignSetup {
	readonly from: TypesetLayout;
	readonly to: string;
}

/** A real sign keeps its size and its dots, so it takes only the font, the gaps and the next caption. */
function problemOnRealSign(state: State, {lettering: {fonts, minGap, maxGap}}: Problem): Outcome {
	const changed = changeSign(edit(state, {pins: undefined}), {fonts});
	if (changed instanceof Refusal) return changed;
	return tell(
		changeSpacing(changed, {minGap, maxGap}),
		'The real sign keeps its size and its caption.',
	);
}

/** The totals start again, since the problem gives every sign the same dots. */
function problemOnScreen(state: State, {sign, lettering, from}: Problem): State {
	const present = {
		sign,
		lettering,
		layout: from,
		totals: emptyTotals(true),
		flipped: state.document.present.flipped,
	};
	const opened = edit(state, {
		sign,
		lettering,
		present,
		hasFixedHeight: false,
		fallbackFonts: undefined,
		pushedGaps: undefined,
	});
	return finishAnimation(edit(opened, signAfter(opened.document, {})));
}

export function takeProblem(state: State, problem: Problem): Outcome {
	const opened = state.link ? problemOnRealSign(state, problem) : problemOnScreen(state, problem);
	if (opened instanceof Refusal) return opened;
	const prompted = keepSavedStatus(state, asOtherWork(offerCaption(opened, problem.to)));
	return recordStep(
		state,
		withFontChoice(prompted, problem.lettering.fonts),
		'opening the problem',
	);
}
