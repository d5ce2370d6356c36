import {counted} from '../core/base/text.js';
import {openHelp, sectionOf, type HelpSection} from '../ui/program/help.js';
import {isUnfinished, playbackBindings} from '../ui/program/playback.js';
import {bindingFor, quit, type Key, type KeyGroup} from '../ui/program/program.js';
import {scrollBindings} from '../ui/program/scrolling.js';
import {createReducer} from '../ui/program/store.js';
import {adjustKeys, grabLetter} from './adjust/keys.js';
import {captionsFlipped, enterBindings} from './flipping.js';
import {recordStep, redo, undo} from './history.js';
import {limitsKeys} from './limits/keys.js';
import {typedText} from './proposal.js';
import {remedyKey} from './remedy.js';
import {skip} from './shown.js';
import {
	isOfferingClear,
	refuse,
	tabOf,
	tabs,
	tell,
	type Request,
	type State,
	type Tab,
} from './state.js';
import {markingKeys} from './stuck/keys.js';
import {type, typeKeys} from './type/keys.js';
import {viewOf} from './view.js';

function enterMode(state: State, name: Tab): State {
	if (name === state.mode.name) return state;
	return skip({...state, mode: name === 'type' ? {name} : {name, picked: 0}});
}

const nextMode = (state: State, steps: number): Tab =>
	tabs.at((tabs.indexOf(tabOf(state)) + steps) % tabs.length)!;

/** Whether a printable key can be a command, rather than part of a caption. */
const isNotTyping = ({mode, prompt}: State): boolean =>
	mode.name !== 'type' || prompt.characters.length === 0;

const {pause, step, speed, replay} = playbackBindings<State>();

const animationKeys: KeyGroup<State> = {
	title: 'Animation',
	bindings: [
		pause,
		step,
		speed,
		{
			keys: {escape: skip},
			label: 'Esc',
			help: 'skip to the end',
			hint: () => 'skip',
			isActive: ({playback}) => isUnfinished(playback),
		},
		{
			...replay,
			hint: (state) =>
				typedText(state) === '' && state.mode.name === 'type' && replay.hint?.(state),
		},
	],
};

const flipKeys: KeyGroup<State> = {
	isActive: ({mode}) => mode.name !== 'stuck',
	title: 'Everywhere',
	bindings: [remedyKey, ...enterBindings],
};

const request =
	(wanted: Request, leastCaptions: number) =>
	(state: State): State =>
		captionsFlipped(state).length >= leastCaptions
			? {...state, request: wanted}
			: refuse(state, `Flip ${counted(leastCaptions, 'caption')} first.`);

const generalKeys: KeyGroup<State> = {
	title: 'Everywhere',
	bindings: [
		{
			keys: {f3: request('race', 2)},
			label: 'F3',
			help: 'race the captions so far',
			hint: ({present}) => present.account.changes > 1 && 'race',
		},
		{
			keys: {f4: request('save playlist', 1)},
			label: 'F4',
			help: 'save them as a playlist',
			hint: ({present}) => present.account.changes > 1 && 'save',
		},
		{
			keys: {'ctrl+x': undo, 'ctrl+y': redo},
			label: 'Ctrl+X/Y',
			help: 'undo or redo',
			hint: ({past, future}) => past.length + future.length > 0 && 'undo/redo',
		},
		...scrollBindings(viewOf, ({sign}) => sign),
		{
			keys: {
				tab: (state) => enterMode(state, nextMode(state, 1)),
				'shift+tab': (state) => enterMode(state, nextMode(state, -1)),
				escape: (state) => enterMode(state, 'type'),
				'press tab': (state, {spot}) => enterMode(state, tabs[spot!.column]!),
				'press letters': grabLetter,
			},
			label: 'Tab',
			help: 'next mode; Esc for Type',
			hint: (state) => nextMode(state, 1),
		},
		{
			keys: {'?': openHelp},
			label: '?',
			help: 'help, unless typing',
			hint: () => 'help',
			isActive: isNotTyping,
		},
		{
			keys: {f1: openHelp},
			label: 'F1',
			help: 'help',
			hint: (state) => !isNotTyping(state) && 'help',
		},
		{keys: {'ctrl+c': quit}, label: 'Ctrl+C', help: 'quit; Ctrl+Z suspends', hint: () => 'quit'},
	],
};

/** In the order that a key is looked up, which is also that of the hints. */
export const keyGroups: readonly KeyGroup<State>[] = [
	animationKeys,
	flipKeys,
	typeKeys,
	adjustKeys,
	markingKeys,
	limitsKeys,
	generalKeys,
];

export function helpOf(): HelpSection[] {
	const everywhere = {...generalKeys, bindings: [...flipKeys.bindings, ...generalKeys.bindings]};
	return [everywhere, typeKeys, animationKeys, adjustKeys, markingKeys, limitsKeys].map(sectionOf);
}

/** A message and the offer to clear last until the next key. The wheel and the end of a drag do not count. */
function withoutMessage(state: State, {name, spot}: Key): State {
	if (spot && name !== 'drag' && !name.startsWith('press')) return state;
	const dropsOffer = isOfferingClear(state) && name !== 'enter';
	return {...state, notice: undefined, mode: dropsOffer ? {name: 'type'} : state.mode};
}

function press(previous: State, key: Key): State {
	const state = withoutMessage(previous, key);
	if (key.name === 'ctrl+d' && state.prompt.characters.length === 0) return quit(state);

	const binding = bindingFor(keyGroups, state, key);
	if (binding) {
		const next = binding.keys[key.name]!(state, key);
		return binding.step ? recordStep(state, next, binding.step(state)) : next;
	}

	if (key.text === undefined) return state;
	if (state.mode.name === 'type' || key.name === 'paste')
		return type(enterMode(state, 'type'), key.text);
	return tell(state, 'To edit the caption, press Esc.');
}

export const reduce = createReducer(helpOf, press);
