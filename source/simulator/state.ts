import type {FlipCount} from '../core/dots/bitmap.js';
import type {Sign, StuckDots} from '../core/dots/sign.js';
import type {Font} from '../core/fonts/font.js';
import type {Arrangement} from '../core/layout/arrangement.js';
import type {DrawnLayout, Layout} from '../core/layout/layout.js';
import {
	naturalHeight,
	type Lettering,
	type SignSetup,
	type SpacingRules,
} from '../core/typesetting/lettering.js';
import {openAccount, type Account, type Costs} from '../ui/account.js';
import type {Dot} from '../ui/dots/looks.js';
import type {Playback} from '../ui/program/playback.js';
import type {Display, ProgramState} from '../ui/program/program.js';
import {promptOf, type Prompt} from './prompt.js';

/** What the user is doing, with the data that only this mode needs. */
export type Mode = TypeMode | {readonly name: 'adjust'} | {readonly name: 'limits'} | StuckMode;

export interface TypeMode {
	readonly name: 'type';
	/** Lasts until the next key. */
	readonly isOfferingClear?: boolean;
}

export interface StuckMode {
	readonly name: 'stuck';
	/** The dot that is picked. */
	readonly marker: Dot;
}

/** The modes that Tab goes through. */
export const tabs = ['type', 'adjust', 'limits'] as const;
export type Tab = (typeof tabs)[number];

export function tabOf({mode}: Pick<State, 'mode'>): Tab {
	return mode.name === 'stuck' ? 'adjust' : mode.name;
}

export function markerOf({mode}: State): Dot | undefined {
	return mode.name === 'stuck' ? mode.marker : undefined;
}

export function isOfferingClear({mode}: State): boolean {
	return mode.name === 'type' && mode.isOfferingClear === true;
}

/** A change of caption and what it costs. The history keeps it without its dots, to stay small. */
export interface Change<Side extends Layout = Layout> {
	readonly from: Side;
	readonly to: Side;
	readonly count: FlipCount;
	readonly costs: Costs;
	/** The flips of the optimal layout. */
	readonly fewestFlips: number;
	readonly isOptimal: boolean;
}

export type DrawnChange = Change<DrawnLayout>;

/** What undo and redo move between. */
export interface Moment extends SignSetup {
	readonly layout: Layout;
	readonly account: Account;
	/** The change that led here. */
	readonly change?: Change;
	/** The attempts that led to it, if there was hand work. The last is the one that was flipped. */
	readonly attempts?: readonly Attempt[];
}

/** A layout made by hand. */
export interface Adjustment {
	readonly selected: number;
	/** Unset, the optimal one. */
	readonly arrangement?: Arrangement;
	/** The spacings that the solver must keep. A pin also keeps the width of the letter after it. */
	readonly pinned: ReadonlySet<number>;
}

/** One stage in the work on a caption, before it is flipped. */
export type Attempt = Pick<State, 'sign' | 'lettering' | 'adjustment' | 'marked'>;

/** Undo and redo go through these before they move to another moment. */
export interface Attempts {
	readonly past: readonly Attempt[];
	readonly future: readonly Attempt[];
}

export type Gaps = Pick<SpacingRules, 'maxGap' | 'wordGap' | 'elastic'>;

/** Something that a pure reducer cannot do itself. */
export type Request = 'save stuck dots' | 'save playlist' | 'race';

interface Notice {
	readonly tone: 'plain' | 'bad';
	readonly text: string;
}

export interface State extends ProgramState, SignSetup, Choices {
	readonly flipEnergy: number;
	readonly isAnimated: boolean;
	readonly mode: Mode;
	readonly prompt: Prompt;
	/** Captions to recall, oldest first. */
	readonly earlier: readonly string[];
	/** Pasted captions that wait for the prompt. */
	readonly queue: readonly string[];
	/** Whether the preview leaves out how the dots get there. */
	readonly showsResult?: boolean;
	readonly adjustment: Adjustment;
	readonly attempts: Attempts;
	/** A layout of the same caption, kept to compare others with. */
	readonly held?: DrawnLayout;
	/** The limits to go back to from even letters. */
	readonly freeGaps?: Gaps;
	/** The stuck dots, kept even while the sign is of another size; and those that a file holds. */
	readonly marked?: StuckDots;
	readonly saved?: {readonly stuck: StuckDots; readonly path: string};

	readonly request?: Request;
	/** The file to which this run saves its captions, once it has one. */
	readonly playlistPath?: string;
	readonly past: readonly Moment[];
	readonly present: Moment;
	readonly future: readonly Moment[];
	/** The animation of the change that led to the present. */
	readonly playback: Playback;
	/** Set by scrolling. An unset `left` follows the work. */
	readonly scroll: {readonly top: number; readonly left?: number};
	/** Lasts until the next key. */
	readonly notice?: Notice;
}

/** What the keys of Limits may change. */
interface Choices {
	/** Lists of fonts to choose from. The lettering's own is among them. */
	readonly fontChoices: readonly (readonly Font[])[];
	/** If not, the sign is as tall as its lettering needs. */
	readonly hasFixedHeight: boolean;
	/** Set for as long as the user has chosen no sign: the fonts that a long caption may fall back on. */
	readonly fallbackFonts?: readonly Font[];
}

export interface Opening extends Display, SignSetup, Choices {
	/** What the sign shows, and the text waiting in the prompt. */
	readonly from: Layout;
	readonly to: string;
	/** Whether the ordinary sign starts from those dots, rather than from their caption in its own alignment. */
	readonly hasSameDots: boolean;
}

export const noAdjustment: Adjustment = {selected: 0, pinned: new Set()};

export const noAttempts: Attempts = {past: [], future: []};

export function createState({from, to, speed, hasSameDots, ...opening}: Opening): State {
	const {sign, lettering} = opening;
	return {
		...opening,
		marked: sign.stuck,
		mode: {name: 'type'},
		prompt: promptOf(to),
		earlier: from.caption.text === '' ? [] : [from.caption.text],
		queue: [],
		adjustment: noAdjustment,
		attempts: noAttempts,
		past: [],
		present: {sign, lettering, layout: from, account: openAccount(hasSameDots)},
		future: [],
		playback: {position: 0, end: 0, isPaused: false, speed},
		scroll: {top: 0},
	};
}

export function tell(state: State, text: string): State {
	return {...state, notice: {tone: 'plain', text}};
}

export function refuse(state: State, text: string): State {
	return {...state, notice: {tone: 'bad', text}};
}

/** After the caption, the rules or the sign change, the solver takes over again. hand-work.ts puts pins back. */
export function solveAfresh(state: State): State {
	return {...state, adjustment: noAdjustment, scroll: {top: state.scroll.top}};
}

/** What a key can change about the sign, beside its gap limits. */
export type SignChange = Partial<
	Pick<Sign, 'columns'> & Pick<Lettering, 'fonts' | 'lines' | 'valign'>
>;

/** Stuck dots count only on a sign of their own size. */
export function withSign(
	state: State,
	{columns = state.sign.columns, ...change}: SignChange,
): State {
	const {marked, hasFixedHeight} = state;
	const lettering = {...state.lettering, ...change};
	const rows = hasFixedHeight ? state.sign.rows : naturalHeight(lettering);
	const stuck = marked?.dark.rows === rows && marked.dark.columns === columns ? marked : undefined;
	return solveAfresh({...state, lettering, sign: {...state.sign, rows, columns, stuck}});
}
