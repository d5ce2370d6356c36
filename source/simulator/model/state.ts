import {combine, InputError} from '../../core/base/errors.js';
import type {Stamp} from '../../core/base/stamp.js';
import {centredTop} from '../../core/fonts/fitting.js';
import type {Font} from '../../core/fonts/font.js';
import type {TypesetLayout} from '../../core/layout/layout.js';
import type {Alignment} from '../../core/typesetting/alignment.js';
import type {SignSetup} from '../../core/typesetting/lettering.js';
import type {Dot} from '../../ui/dots/looks.js';
import type {Playback} from '../../ui/program/playback.js';
import type {Display, ProgramState} from '../../ui/program/program.js';
import type {Change, FlipTotals} from '../../ui/totals.js';
import {Refusal} from './bindings.js';
import {Caches} from './caches.js';
import type {Document, SignModel} from './document.js';
import type {WorkFiles} from './files.js';
import type {MenuMode, Mode, Offer, RowMode} from './modes.js';
import type {ListPlan, PlanLayouts, PlanOutcome} from './plan-list.js';
import type {HostRequest} from './requests.js';

/** The mode that the signs show. The list of commands leaves them as they were. */
export function modeOfSigns({mode}: State): Exclude<Mode, MenuMode | RowMode>['name'] {
	if (mode.name === 'row') return 'list';
	return mode.name === 'menu' ? mode.behind.name : mode.name;
}

export function markerOf({mode}: State): Dot | undefined {
	return mode.name === 'stuck' ? mode.marker : undefined;
}

export function isOfferingClear({mode}: State): boolean {
	return mode.name === 'type' && mode.isOfferingClear === true;
}

export interface Step {
	/** Such as "the move". */
	readonly name: string;
	readonly document: Document;
	/** The prompt's text after this step. Any other text there is newer. */
	readonly textLeft: string;
}

export interface Notice {
	readonly tone: 'plain' | 'accent' | 'bad';
	readonly text: string;
	/** What Ctrl+O does for as long as it is shown. */
	readonly offer?: HostRequest;
}

/** The newest plan or draft of a list that was on the screen. The next draft starts from it. */
export interface LatestPlan {
	readonly key: string;
	readonly plan: ListPlan;
	readonly document: Document;
}

/** While a row is being shaped, the rest of the list holds still: these are its layouts from before the first move. */
export interface HeldPlan {
	readonly plan: PlanLayouts;
	readonly document: Document;
	readonly row: number;
	readonly page: number;
}

export interface Played extends SignSetup {
	readonly layout: TypesetLayout;
	/** The document's own layout, which this one has replaced on the sign. */
	readonly replaces: TypesetLayout;
}

/** One page of a text that was typed while the list played. */
export interface GuestPage {
	readonly text: string;
	readonly page: number;
}

/** What the list has played so far. */
export interface Show {
	/** The key of the plan that it last played. */
	readonly planKey: string;
	/** How many pages of the list it has played. */
	readonly turns: number;
	readonly totals: FlipTotals;
}

/** Where the list is being watched. */
export interface Player {
	/** The picked row: its place in the given list when it was picked, its identity, and its page. */
	readonly row: number;
	readonly rowId?: symbol;
	readonly page: number;
	readonly isPlaying: boolean;
	/** Whether the signs have started to flip to that page. They cannot while its plan is pending. */
	readonly hasFlipped: boolean;
	readonly showsWear: boolean;
	/** The change that playing made last, for as long as the signs show it. */
	readonly change?: Change;
	readonly showsGuest?: boolean;
	/** The pages that wait for their turn. */
	readonly guests: readonly GuestPage[];
}

export interface State
	extends ProgramState, Choices, Pick<Display, 'mouseFault' | 'hasWindowsPaths'> {
	readonly document: Document;
	/** The steps to undo, and those to redo. The next one is last in each. */
	readonly past: readonly Step[];
	readonly future: readonly Step[];
	/** The files of each piece of work in the history, by its identity. */
	readonly files: ReadonlyMap<symbol, WorkFiles>;
	/** What was last found at each of their paths. */
	readonly disk: ReadonlyMap<string, Stamp>;
	readonly caches: Caches;
	readonly isAnimated: boolean;
	readonly hasMouse: boolean;
	readonly mode: Mode;
	/** The page of help on show, if any. */
	readonly helpPage?: number;
	/** Captions to recall, oldest first. */
	readonly earlier: readonly string[];
	/** Commands to recall, oldest first, without their slash. */
	readonly earlierCommands: readonly string[];
	/** Set if a command was entered after the last caption. The up arrow then brings back that. */
	readonly isCommandLatest?: boolean;
	readonly request?: HostRequest;
	/** The share that is done of each file that is being exported, by its path. */
	readonly exports: Readonly<Record<string, number>>;
	/** It lasts until the next key, and "y" makes its request. */
	readonly question?: {readonly text: string; readonly request: HostRequest};
	/** The plans that have arrived, by the key of their job, oldest first. */
	readonly plans: ReadonlyMap<string, PlanOutcome>;
	/** How far the worker has come with a long plan. */
	readonly progress?: {readonly key: string; readonly fraction: number};
	/** Set while the latest picture has yet to reach the real sign. */
	readonly isSignBehind?: boolean;
	readonly player: Player;
	/** What Adjust and Limits work on: whichever the user touched last. */
	readonly subject: 'change' | 'row';
	readonly latestPlan?: LatestPlan;
	readonly heldPlan?: HeldPlan;
	readonly show?: Show;
	/** Set from when the app chose the ordinary sign for a list, until the next key. */
	readonly explainsRival?: boolean;
	/** What a playing list last sent to the real sign. It is no part of the document, so undo sends nothing. */
	readonly played?: Played;
	/** While the list plays, a real sign gets plain text in this alignment in place of the plan. */
	readonly fixedLayout?: Alignment;
	/** The animation of the change that the signs show. */
	readonly playback: Playback;
	/** Set by scrolling. An unset `left` follows the work. */
	readonly scroll: {readonly top: number; readonly left?: number};
	/** Lasts until the next key. */
	readonly notice?: Notice;
}

/** A document, with the caches that remember what follows from it. */
export type CachedDocument = Pick<State, 'document' | 'caches'>;

/** What Limits and the commands may choose. */
interface Choices {
	/** What the commands offer beside the user's files, and the signs that Limits offers. */
	readonly bundled: {
		readonly fonts: readonly string[];
		readonly files: readonly Offer[];
		readonly models: readonly SignModel[];
		readonly scoreboardFont: Font;
	};
	/** Lists of fonts to choose from, even those that are too tall for now. */
	readonly fontChoices: readonly (readonly Font[])[];
}

export function createState(
	document: Document,
	{speed, ...setup}: Omit<Display, 'flipEnergy'> & Choices,
): State {
	const {text} = document.present.layout.caption;
	return {
		...setup,
		document,
		files: new Map(),
		disk: new Map(),
		exports: {},
		past: [],
		future: [],
		caches: new Caches(),
		mode: {name: 'type'},
		subject: 'change',
		plans: new Map(),
		player: {row: 0, page: 0, isPlaying: false, hasFlipped: false, showsWear: false, guests: []},
		hasMouse: setup.mouseFault === undefined,
		earlier: text === '' ? [] : [text],
		earlierCommands: [],
		playback: {position: 0, end: 0, isPaused: false, speed},
		scroll: {top: 0},
	};
}

/** Those of the lists of fonts that the sign has the rows for. */
export function fittingFontsOf({
	document,
	fontChoices,
}: Pick<State, 'document' | 'fontChoices'>): (readonly Font[])[] {
	const {hasFixedHeight, sign} = document;
	return fontChoices.filter(
		(fonts) => !hasFixedHeight || fonts.some((font) => centredTop(font, sign.rows) !== undefined),
	);
}

export function edit(state: State, change: Partial<Document>): State {
	return {...state, document: {...state.document, ...change}};
}

export function tell(state: State, text: string): State {
	return {...state, notice: {tone: 'plain', text}};
}

function showFault(state: State, text: string): State {
	return {...state, notice: {tone: 'bad', text}};
}

/** The error without any advice to use a flag, which cannot be given inside the simulator. */
export function withoutFlagAdvice({faults}: InputError): InputError {
	return combine(
		faults.map((fault) =>
			fault.code === 'flag-advice' ? new InputError(fault.problem, fault) : fault,
		),
	);
}

export type Outcome = State | Refusal;

/** The state after an action. If that refused, it is the old state with the reason. */
export function withOutcome(state: State, outcome: Outcome): State {
	return outcome instanceof Refusal ? showFault(state, outcome.reason) : outcome;
}

/** The pins were for another caption. A wide sign scrolls to the new one. */
export function withNewCaption(state: State): State {
	return {...edit(state, {pins: undefined}), scroll: {top: state.scroll.top}};
}
