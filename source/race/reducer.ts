import {openHelp, sectionOf, type HelpSection} from '../ui/program/help.js';
import {playbackBindings, updatePlayback} from '../ui/program/playback.js';
import {bindingFor, quit, type Binding, type KeyGroup} from '../ui/program/program.js';
import {scrollBindings} from '../ui/program/scrolling.js';
import {createReducer} from '../ui/program/store.js';
import {raceView} from './geometry.js';
import {clockOf, stepFrames, type RaceState} from './state.js';

/** Nothing is typed here, so plain keys stand beside the simulator's. */
function withPlainKeys(
	binding: Binding<RaceState>,
	label: string,
	aliases: Record<string, string>,
): Binding<RaceState> {
	const plain = Object.entries(aliases).map(
		([name, original]) => [name, binding.keys[original]!] as const,
	);
	return {
		...binding,
		label,
		help: `${binding.help!} (${binding.label!})`,
		keys: {...binding.keys, ...Object.fromEntries(plain)},
	};
}

function finishNextFlip(state: RaceState): RaceState {
	return updatePlayback(state, {
		position: clockOf(state).stepsDone * stepFrames(state) + state.flipFrames,
	});
}

const switchRival = (steps: number) => (state: RaceState) => ({
	...state,
	rival: (state.rival + steps + state.baselines.length) % state.baselines.length,
});

const goBack = (state: RaceState): RaceState => quit({...state, hasReturned: true});

const {pause, step, speed, replay} = playbackBindings<RaceState>();

export const raceKeys: readonly KeyGroup<RaceState>[] = [
	{
		title: 'If the simulator opened this race',
		isActive: ({canReturn = false}) => canReturn,
		bindings: [
			{
				keys: {escape: goBack, q: goBack},
				label: 'Esc',
				help: 'back to the simulator (q); Ctrl+C quits',
				hint: () => 'back',
			},
		],
	},
	{
		title: 'Animation',
		bindings: [
			withPlainKeys(pause, 'Space', {' ': 'f6'}),
			withPlainKeys(step, '← →', {left: 'f7', right: 'f8'}),
			withPlainKeys(speed, '+ -', {'+': 'shift+f8', '=': 'shift+f8', '-': 'shift+f7'}),
			{
				keys: {enter: finishNextFlip, escape: finishNextFlip},
				label: 'Enter',
				help: 'skip to the next caption',
				hint: () => 'skip',
			},
			withPlainKeys(replay, 'r', {r: 'f5'}),
		],
	},
	{
		title: 'Race',
		bindings: [
			{
				keys: {b: switchRival(1), tab: switchRival(1), 'shift+tab': switchRival(-1)},
				label: 'b',
				help: "switch the lower sign's baseline (Tab)",
				hint: () => 'baseline',
			},
			{
				keys: {w: (state) => ({...state, showsWear: !state.showsWear})},
				label: 'w',
				help: 'wear map: how often each dot has flipped',
				hint: ({showsWear}) => (showsWear ? 'hide wear' : 'wear map'),
			},
			...scrollBindings(raceView, ({sign}) => sign),
			{keys: {'?': openHelp, f1: openHelp}, label: '?', help: 'help', hint: () => 'help'},
			{
				keys: {q: quit, 'ctrl+d': quit},
				label: 'q',
				help: 'quit (Ctrl+C); Ctrl+Z suspends',
				hint: ({canReturn}) => !canReturn && 'quit',
			},
		],
	},
];

export function raceHelp(): HelpSection[] {
	return raceKeys.map(sectionOf);
}

export const reduceRace = createReducer<RaceState>(
	raceHelp,
	(state, key) => bindingFor(raceKeys, state, key)?.keys[key.name]?.(state, key) ?? state,
);
