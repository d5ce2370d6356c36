import {openHelp, sectionOf, type HelpSection} from '../ui/program/help.js';
import {
	isMoving,
	isUnfinished,
	replay,
	stepBy,
	togglePause,
	updatePlayback,
	withSpeed,
} from '../ui/program/playback.js';
import {bindingFor, quit, Refusal, type KeyGroup} from '../ui/program/program.js';
import {scrollBindings} from '../ui/program/scrolling.js';
import {createReducer} from '../ui/program/store.js';
import {raceView} from './geometry.js';
import {clockOf, stepFrames, type RaceState} from './state.js';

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

const hurry = (factor: number) => (state: RaceState) =>
	withSpeed(state, state.playback.speed * factor);
const isUnderWay = ({playback}: RaceState): boolean => isUnfinished(playback);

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
			{
				keys: {' ': togglePause},
				label: 'Space',
				help: 'pause or go on',
				hint: (state) => isUnderWay(state) && (state.playback.isPaused ? 'go on' : 'pause'),
			},
			{
				keys: {left: (state) => stepBy(state, -1), right: (state) => stepBy(state, 1)},
				label: '← →',
				help: 'step a frame back or on',
				hint: (state) => isUnderWay(state) && state.playback.isPaused && 'step',
			},
			{
				keys: {'+': hurry(2), '=': hurry(2), '-': hurry(1 / 2)},
				label: '+ -',
				help: 'faster or slower',
				hint: (state) => isMoving(state) && 'speed',
			},
			{
				keys: {enter: finishNextFlip, escape: finishNextFlip},
				label: 'Enter',
				help: 'skip to the next caption',
				hint: (state) => isUnderWay(state) && !state.canReturn && 'skip',
			},
			{
				keys: {r: replay},
				label: 'r',
				help: 'replay',
				hint: (state) => !isUnderWay(state) && 'replay',
			},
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

export const reduceRace = createReducer<RaceState>(raceHelp, (state, key) => {
	const next = bindingFor(raceKeys, state, key)?.keys[key.name]?.(state, key) ?? state;
	return next instanceof Refusal ? state : next;
});
