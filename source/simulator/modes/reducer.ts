import {pinMark} from '../../ui/pieces.js';
import {quit, type Key} from '../../ui/program/program.js';
import {createReducer, type Reducer} from '../../ui/program/store.js';
import {insertText} from '../actions/edit-caption.js';
import {enterBindings} from '../actions/flip.js';
import {remedyKey} from '../actions/remedy.js';
import {catchUpWithPlan} from '../actions/take-plan.js';
import {recordStep, redo, undo} from '../actions/undo.js';
import {bindingFor, Refusal, type KeyGroup} from '../model/bindings.js';
import {finishAnimation} from '../model/current-sign.js';
import {showsList} from '../model/list-change.js';
import {hasList} from '../model/list.js';
import {tabs, type Mode, type Tab} from '../model/modes.js';
import type {HostRequest} from '../model/requests.js';
import {
	isOfferingClear,
	modeOfSigns,
	tell,
	withOutcome,
	type Outcome,
	type State,
} from '../model/state.js';
import {adjustKeys, dragIntoAdjust, grabLetter, withoutDrag} from './adjust/keys.js';
import {leaveHand} from './adjust/moves.js';
import {fieldsKeys, isEditingTemplate, templateKeys, typeInTemplate} from './fields/keys.js';
import {isHelpOpen, openHelp, pressInHelp, sectionOf, type HelpSection} from './help.js';
import {limitsKeys, numberKeys} from './limits/keys.js';
import {guestKeys, guestOf, takesGuest, typeGuest} from './list/guest-keys.js';
import {listKeys, startNewRow} from './list/keys.js';
import {rowKeys, typeInRow} from './list/row-keys.js';
import {commands} from './menu/commands.js';
import {menuKeys, openLatestCommand, openMenu, typeInMenu} from './menu/keys.js';
import {isDrop, paste} from './paste.js';
import {scrollBindings} from './scroll-keys.js';
import {stuckKeys} from './stuck/keys.js';
import {typeKeys} from './type/keys.js';

function enterTab(state: State, name: Tab): State {
	if (name === state.mode.name) return state;
	// After List, Adjust and Limits work on its picked row.
	const subject = state.mode.name === 'list' && hasList(state) ? 'row' : state.subject;
	const mode: Mode = name === 'type' || name === 'list' ? {name} : {name, picked: 0};
	return finishAnimation({...leaveHand(state), mode, subject});
}

function nextTab(state: State, steps: number): Tab {
	const index = Math.max(
		0,
		tabs.findIndex((tab) => tab === modeOfSigns(state)),
	);
	return tabs.at((index + steps) % tabs.length)!;
}

function takesText(state: State): boolean {
	return ['type', 'list', 'row', 'menu'].includes(state.mode.name) || isEditingTemplate(state);
}

/** Whether `/` and `?` are commands, rather than part of a caption. */
function isNotTyping(state: State): boolean {
	const {mode} = state;
	const {prompt} = state.document;
	if (mode.name === 'type') return prompt.characters.length === 0 || prompt.isPrefilled === true;
	return mode.name === 'list' ? !mode.guest : !takesText(state);
}

/** The reducer answers a question itself. These only give its hints. */
const questionKeys: KeyGroup<State> = {
	title: 'Question',
	bindings: [
		{keys: {}, label: 'y', hint: () => 'replace it'},
		{keys: {}, label: 'n', hint: () => 'keep it'},
		{keys: {}, label: 'Ctrl+C', hint: () => 'quit'},
	],
};

const flipKeys: KeyGroup<State> = {
	title: 'Everywhere',
	isActive: (state) =>
		!['stuck', 'menu'].includes(state.mode.name) &&
		!showsList(state) &&
		!numberKeys.isActive!(state),
	bindings: enterBindings,
};

const remedyKeys: KeyGroup<State> = {
	title: 'Everywhere',
	isActive: ({mode}) => mode.name !== 'stuck' && mode.name !== 'menu',
	bindings: [remedyKey],
};

/** It comes before the keys of Type, where the up arrow otherwise brings back a caption. */
const recallKeys: KeyGroup<State> = {
	title: 'Type',
	isActive: (state) =>
		state.mode.name === 'type' && state.isCommandLatest === true && isNotTyping(state),
	bindings: [{keys: {up: openLatestCommand}}],
};

const generalKeys: KeyGroup<State> = {
	title: 'Everywhere',
	bindings: [
		{keys: {'ctrl+x': undo, 'ctrl+y': redo}, label: 'Ctrl+X/Y', help: 'undo or redo'},
		...scrollBindings,
		{
			keys: {
				tab: (state) => enterTab(state, nextTab(state, 1)),
				'shift+tab': (state) => enterTab(state, nextTab(state, -1)),
				escape: (state) => enterTab(state, 'type'),
				'press tab': (state, {spot}) => enterTab(state, tabs[spot!.column]!),
			},
			label: 'Tab',
			help: 'next mode; Esc for Type',
			hint: (state) =>
				['type', 'adjust', 'limits', 'stuck'].includes(state.mode.name) && nextTab(state, 1),
		},
		{
			keys: {'press letters': grabLetter},
			isActive: ({mode}) => mode.name === 'adjust' || mode.name === 'limits',
		},
		dragIntoAdjust,
		{
			keys: {'/': (state) => openMenu(state)},
			label: '/',
			help: 'commands, unless typing',
			hint: () => 'commands',
			isActive: isNotTyping,
		},
		{keys: {'?': openHelp}, isActive: isNotTyping},
		{keys: {f1: openHelp}},
		{keys: {q: quit}, label: 'q', hint: () => 'quit', isActive: (state) => !takesText(state)},
		{
			keys: {'ctrl+c': quit},
			label: 'Ctrl+C',
			help: 'quit; Ctrl+Z suspends',
			hint: (state) => takesText(state) && 'quit',
		},
	],
};

/** In the order that a key is looked up, which is also that of the hints. */
export const keyGroups: readonly KeyGroup<State>[] = [
	numberKeys,
	remedyKeys,
	flipKeys,
	recallKeys,
	typeKeys,
	adjustKeys,
	limitsKeys,
	listKeys,
	guestKeys,
	rowKeys,
	templateKeys,
	fieldsKeys,
	stuckKeys,
	menuKeys,
	generalKeys,
];

export function hintGroupsOf({question}: State): readonly KeyGroup<State>[] {
	return question ? [questionKeys] : keyGroups;
}

const wordsHelp: HelpSection = {
	title: 'Words and marks',
	rows: [
		['spacings', 'the margin, then each gap'],
		['1+ /', 'a wide letter; the next line'],
		[`${pinMark} pin`, 'holds a letter at a column'],
		['elastic', 'letters may be a dot wider'],
		['zone', 'a part of the sign, after |'],
	],
};

/** What works in the present mode comes first. */
export function helpOf(state: State): HelpSection[] {
	const tabKeys = {type: typeKeys, adjust: adjustKeys, limits: limitsKeys, list: listKeys};
	const present = {...tabKeys, fields: fieldsKeys, stuck: stuckKeys}[modeOfSigns(state)];
	const others = Object.values(tabKeys).filter((group) => group !== present);
	const everywhere = {
		...generalKeys,
		bindings: [...enterBindings, remedyKey, ...generalKeys.bindings],
	};
	const commandRows = commands.map(({name, help}) => [`/${name}`, help] as const);
	return [
		...[present, everywhere].map(sectionOf),
		{title: menuKeys.title, rows: commandRows},
		wordsHelp,
		...others.map(sectionOf),
	];
}

/** A message and the offer to clear last until the next key. The wheel and the end of a drag do not count. */
function withoutMessage(state: State, {name, spot}: Key): State {
	if (spot && name !== 'drag' && !name.startsWith('press')) return state;
	const dropsOffer = isOfferingClear(state) && name !== 'enter';
	return {
		...state,
		notice: undefined,
		explainsRival: false,
		mode: dropsOffer ? {name: 'type'} : state.mode,
	};
}

function outcomeOf(state: State, key: Key): Outcome {
	const {name, text} = key;
	const {mode, document} = state;
	const editsOtherText =
		['menu', 'row', 'fields'].includes(mode.name) || guestOf(state) !== undefined;
	if (name === 'ctrl+d' && !editsOtherText && document.prompt.characters.length === 0)
		return quit(state);

	const binding = bindingFor(keyGroups, state, key);
	if (binding) {
		const next = binding.keys[name]!(state, key);
		if (next instanceof Refusal || !binding.step) return next;
		return recordStep(state, next, binding.step(state));
	}

	if (text === undefined) return state;
	if (name === 'paste') return paste(state, text, key.cells);
	if (isEditingTemplate(state)) return typeInTemplate(state, text);
	if (mode.name === 'menu') return typeInMenu(state, text);
	if (mode.name === 'row') return typeInRow(state, text);
	if (mode.name === 'type') return insertText(state, text);
	if (takesGuest(state)) return typeGuest(state, text);
	if (mode.name === 'list') return startNewRow(state, text);
	return tell(
		state,
		showsList(state) ? 'Press ? to see every key.' : 'To edit the caption, press Esc.',
	);
}

/** Only "y" agrees, so that no stray key or click replaces a file. */
function answer(state: State, request: HostRequest, {name, spot}: Key): State {
	if (spot) return state;
	const answered = {...state, question: undefined};
	return name.toLowerCase() === 'y' ? {...answered, request} : tell(answered, 'Nothing was saved.');
}

function press(previous: State, key: Key): State {
	// A dropped file closes the help or withdraws a question, and then acts as it would anywhere.
	if (!isDrop(key)) {
		if (isHelpOpen(previous)) return pressInHelp(helpOf(previous), previous, key);
		if (previous.question) return answer(previous, previous.question.request, key);
	}

	const state = withoutMessage({...previous, helpPage: undefined, question: undefined}, key);
	const offer = previous.notice?.offer;
	if (offer && key.name === 'ctrl+o') return {...state, request: offer};
	const free = key.name.startsWith('press') ? withoutDrag(state) : state;
	return withOutcome(free, outcomeOf(free, key));
}

const reduceAction = createReducer(press);

export const reduce: Reducer<State> = (state, action) =>
	catchUpWithPlan(reduceAction(state, action));
