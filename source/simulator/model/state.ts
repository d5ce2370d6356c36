import type {StuckDots} from '../../core/dots/sign.js';
import type {Font} from '../../core/fonts/font.js';
import type {SpacingRules} from '../../core/typesetting/lettering.js';
import type {Dot} from '../../ui/dots/looks.js';
import type {ListPlace} from '../../ui/list-window.js';
import type {Playback} from '../../ui/program/playback.js';
import {Refusal, type Display, type ProgramState} from '../../ui/program/program.js';
import {Caches} from './caches.js';
import {noPins, type Document} from './document.js';
import type {Prompt} from './prompt.js';
import type {HostRequest} from './requests.js';

/** What the user is doing, with the data that only this mode needs. */
export type Mode = TypeMode | AdjustMode | LimitsMode | StuckMode | MenuMode;

export interface TypeMode {
	readonly name: 'type';
	/** Lasts until the next key. */
	readonly isOfferingClear?: boolean;
}

export interface AdjustMode {
	readonly name: 'adjust';
	/** The index of the picked letter among the caption's glyphs. */
	readonly picked: number;
	/** Set while the mouse holds that letter. */
	readonly drag?: {
		/** The letter's column, less that of the mouse. */
		readonly offset: number;
		readonly hasMoved: boolean;
	};
}

export interface LimitsMode extends ListPlace {
	readonly name: 'limits';
	/** The limits to go back to from even letters. */
	readonly freeGaps?: Pick<SpacingRules, 'maxGap' | 'wordGap'>;
}

export interface StuckMode {
	readonly name: 'stuck';
	/** The dot that is picked. */
	readonly marker: Dot;
}

/** The list of commands. */
export interface MenuMode extends ListPlace {
	readonly name: 'menu';
	/** What follows the slash. */
	readonly prompt: Prompt;
	/** The mode to go back to. */
	readonly behind: Exclude<Mode, MenuMode>;
	/** The files of the folder that is being typed. The name of a folder among them ends in a slash. */
	readonly listing?: {readonly folder: string; readonly names: readonly string[]};
}

/** The modes that Tab goes through. */
export const tabs = ['type', 'adjust', 'limits'] as const;
export type Tab = (typeof tabs)[number];

/** The mode that the signs show. The list of commands leaves them as they were. */
export function modeOfSigns({mode}: State): Exclude<Mode, MenuMode>['name'] {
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
	/** The text that was in the prompt on the other side of this step. Any other text there is newer. */
	readonly textLeft: string;
}

export interface Notice {
	readonly tone: 'plain' | 'accent' | 'bad';
	readonly text: string;
}

export interface State extends ProgramState, Choices {
	readonly document: Document;
	/** The steps to undo, and those to redo. The next one is last in each. */
	readonly past: readonly Step[];
	readonly future: readonly Step[];
	readonly caches: Caches;
	readonly flipEnergy: number;
	readonly isAnimated: boolean;
	readonly hasMouse: boolean;
	readonly mode: Mode;
	/** Captions to recall, oldest first. */
	readonly earlier: readonly string[];
	/** The stuck dots that a file holds. */
	readonly savedStuckDots?: {readonly stuck: StuckDots; readonly path: string};
	readonly request?: HostRequest;
	/** The file to which this run saves its captions, once it has one. */
	readonly playlistPath?: string;
	/** The animation of the change that led to the present. */
	readonly playback: Playback;
	/** Set by scrolling. An unset `left` follows the work. */
	readonly scroll: {readonly top: number; readonly left?: number};
	/** Lasts until the next key. */
	readonly notice?: Notice;
}

/** What Limits and the commands may choose. */
interface Choices {
	/** The names that a command offers beside the user's files. */
	readonly bundled: {readonly fonts: readonly string[]; readonly files: readonly string[]};
	/** Lists of fonts to choose from. The lettering's own is among them. */
	readonly fontChoices: readonly (readonly Font[])[];
}

export function createState(document: Document, {speed, ...setup}: Display & Choices): State {
	const {text} = document.present.layout.caption;
	return {
		...setup,
		document,
		past: [],
		future: [],
		caches: new Caches(),
		mode: {name: 'type'},
		hasMouse: true,
		earlier: text === '' ? [] : [text],
		playback: {position: 0, end: 0, isPaused: false, speed},
		scroll: {top: 0},
	};
}

export function edit(state: State, change: Partial<Document>): State {
	return {...state, document: {...state.document, ...change}};
}

export function tell(state: State, text: string): State {
	return {...state, notice: {tone: 'plain', text}};
}

export function showFault(state: State, text: string): State {
	return {...state, notice: {tone: 'bad', text}};
}

export type Outcome = State | Refusal;

/** The state after an action. If that refused, it is the old state with the reason. */
export function withOutcome(state: State, outcome: Outcome): State {
	return outcome instanceof Refusal ? showFault(state, outcome.reason) : outcome;
}

/** The pins were for another caption. A wide sign scrolls to the new one. */
export function withNewCaption(state: State): State {
	return {...edit(state, {pins: noPins}), scroll: {top: state.scroll.top}};
}
