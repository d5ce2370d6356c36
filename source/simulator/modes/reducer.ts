import {openHelp, sectionOf, type HelpSection} from '../../ui/program/help.js';
import {bindingFor, quit, Refusal, type Key, type KeyGroup} from '../../ui/program/program.js';
import {scrollBindings} from '../../ui/program/scrolling.js';
import {createReducer} from '../../ui/program/store.js';
import {insertText, promptCapacity} from '../actions/edit-caption.js';
import {enterBindings} from '../actions/flip.js';
import {remedyKey} from '../actions/remedy.js';
import {recordStep, redo, undo} from '../actions/undo.js';
import {viewOf} from '../geometry/scroll.js';
import {finishAnimation} from '../model/current-sign.js';
import {
	isOfferingClear,
	modeOfSigns,
	tabs,
	tell,
	withOutcome,
	type Outcome,
	type State,
	type Tab,
} from '../model/state.js';
import {adjustKeys, grabLetter} from './adjust/keys.js';
import {limitsKeys} from './limits/keys.js';
import {commands} from './menu/commands.js';
import {menuKeys, openMenu, typeInMenu} from './menu/keys.js';
import {stuckKeys} from './stuck/keys.js';
import {typeKeys} from './type/keys.js';

function enterTab(state: State, name: Tab): State {
	if (name === state.mode.name) return state;
	return finishAnimation({...state, mode: name === 'type' ? {name} : {name, picked: 0}});
}

function nextTab(state: State, steps: number): Tab {
	const index = Math.max(
		0,
		tabs.findIndex((tab) => tab === state.mode.name),
	);
	return tabs.at((index + steps) % tabs.length)!;
}

const takesText = ({mode}: State): boolean => mode.name === 'type' || mode.name === 'menu';

/** Whether `/` and `?` are commands, rather than part of a caption. */
function isNotTyping(state: State): boolean {
	const {mode} = state;
	const {prompt} = state.document;
	return mode.name === 'type'
		? prompt.characters.length === 0 || prompt.isPrefilled === true
		: !takesText(state);
}

const flipKeys: KeyGroup<State> = {
	title: 'Everywhere',
	isActive: ({mode}) => mode.name !== 'stuck' && mode.name !== 'menu',
	bindings: [remedyKey, ...enterBindings],
};

const generalKeys: KeyGroup<State> = {
	title: 'Everywhere',
	bindings: [
		{keys: {'ctrl+x': undo, 'ctrl+y': redo}, label: 'Ctrl+X/Y', help: 'undo or redo'},
		...scrollBindings(viewOf, ({document}) => document.sign),
		{
			keys: {
				tab: (state) => enterTab(state, nextTab(state, 1)),
				'shift+tab': (state) => enterTab(state, nextTab(state, -1)),
				escape: (state) => enterTab(state, 'type'),
				'press tab': (state, {spot}) => enterTab(state, tabs[spot!.column]!),
				'press letters': grabLetter,
			},
			label: 'Tab',
			help: 'next mode; Esc for Type',
			hint: (state) => state.mode.name !== 'menu' && nextTab(state, 1),
		},
		{keys: {}, label: 'Shift+drag', help: 'select text (Mac: Option)'},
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
	flipKeys,
	typeKeys,
	adjustKeys,
	limitsKeys,
	stuckKeys,
	menuKeys,
	generalKeys,
];

/** The keys of the present mode come first. */
export function helpOf(state: State): HelpSection[] {
	const present = {type: typeKeys, adjust: adjustKeys, limits: limitsKeys, stuck: stuckKeys}[
		modeOfSigns(state)
	];
	const others =
		present === stuckKeys
			? []
			: [typeKeys, adjustKeys, limitsKeys].filter((group) => group !== present);
	const everywhere = {
		...generalKeys,
		bindings: [...enterBindings, remedyKey, ...generalKeys.bindings],
	};
	const commandRows = commands.map(({name, help}) => [`/${name}`, help] as const);
	return [
		...[present, ...others, everywhere].map(sectionOf),
		{title: menuKeys.title, rows: commandRows},
	];
}

/** A message and the offer to clear last until the next key. The wheel and the end of a drag do not count. */
function withoutMessage(state: State, {name, spot}: Key): State {
	if (spot && name !== 'drag' && !name.startsWith('press')) return state;
	const dropsOffer = isOfferingClear(state) && name !== 'enter';
	return {...state, notice: undefined, mode: dropsOffer ? {name: 'type'} : state.mode};
}

/** A terminal pastes the path of a file that is dropped on it, perhaps in quotes or as a URL. */
const mayBePath = /^\s*['"]?(?:[/~.]|file:|[a-z]:\\)[^\n]*$|^\S+\.\w+\s*$/i;

function outcomeOf(state: State, key: Key): Outcome {
	const {name, text} = key;
	if (
		name === 'ctrl+d' &&
		state.mode.name !== 'menu' &&
		state.document.prompt.characters.length === 0
	)
		return quit(state);

	const binding = bindingFor(keyGroups, state, key);
	if (binding) {
		const next = binding.keys[name]!(state, key);
		if (next instanceof Refusal || !binding.step) return next;
		return recordStep(state, next, binding.step(state));
	}

	if (text === undefined) return state;
	if (state.mode.name === 'menu') return typeInMenu(state, text);
	if (name === 'paste' && text.length < promptCapacity && mayBePath.test(text))
		return {...state, request: {kind: 'inspect paste', text}};
	return state.mode.name === 'type' || name === 'paste'
		? insertText(state, text)
		: tell(state, 'To edit the caption, press Esc.');
}

function press(previous: State, key: Key): State {
	const state = withoutMessage(previous, key);
	return withOutcome(state, outcomeOf(state, key));
}

export const reduce = createReducer(helpOf, press);
