import {writtenBreak} from '../../../core/base/text.js';
import {isUnfinished, replay, stepBy, togglePause} from '../../../ui/program/playback.js';
import {editCaption, insertText, withPrompt} from '../../actions/edit-caption.js';
import {promptBindings} from '../../actions/prompt-keys.js';
import {withRecallable} from '../../actions/undo.js';
import type {KeyGroup} from '../../model/bindings.js';
import {finishAnimation} from '../../model/current-sign.js';
import {typedText} from '../../model/next-change.js';
import {promptOf, recall} from '../../model/prompt.js';
import type {State} from '../../model/state.js';

const isEmpty = ({document}: State): boolean => document.prompt.characters.length === 0;
const hasFlip = (state: State): boolean => isEmpty(state) && state.playback.end > 0;

const recallBy = (steps: 1 | -1) => (state: State) =>
	editCaption(state, (prompt) => recall(prompt, state.earlier, steps));

function clearPrompt(state: State): State {
	return withPrompt(withRecallable(state, typedText(state)), promptOf(''));
}

function describeSpace({playback}: State): string {
	if (!isUnfinished(playback)) return 'replay';
	return playback.isPaused ? 'go on' : 'pause';
}

export const typeKeys: KeyGroup<State> = {
	title: 'Type',
	isActive: ({mode}) => mode.name === 'type',
	bindings: [
		{
			keys: {' ': (state) => (isUnfinished(state.playback) ? togglePause(state) : replay(state))},
			label: 'Space',
			help: 'if empty, pause or replay',
			hint: describeSpace,
			isActive: hasFlip,
		},
		{
			keys: {left: (state) => stepBy(state, -1), right: (state) => stepBy(state, 1)},
			label: '← →',
			help: 'if empty, step by frames',
			hint: () => 'step',
			isActive: hasFlip,
		},
		{
			keys: {escape: clearPrompt},
			label: 'Esc',
			help: 'clear the text, or skip',
			hint: () => 'clear',
			isActive: (state) => !isEmpty(state),
			step: () => 'clearing the text',
		},
		{keys: {escape: finishAnimation}},
		{
			keys: {up: recallBy(1), down: recallBy(-1), 'ctrl+p': recallBy(1), 'ctrl+n': recallBy(-1)},
			label: '↑ ↓',
			help: 'earlier captions, commands',
			hint: (state) => isEmpty(state) && state.earlier.length > 0 && 'earlier',
		},
		{
			keys: {'alt+enter': (state) => insertText(state, writtenBreak)},
			label: 'Alt+Enter',
			help: 'break the line (or type \\n)',
			hint: (state) => !isEmpty(state) && 'new line',
			isActive: ({document}) => document.lettering.lines > 1,
		},
		...promptBindings(editCaption),
		{keys: {}, label: '// /?', help: 'start a caption with / or ?'},
	],
};
