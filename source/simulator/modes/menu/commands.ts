// Every command. The list, the completion and the help all come from this table.
import {quoted} from '../../../core/base/text.js';
import {openHelp} from '../../../ui/program/help.js';
import {describeSpeed, speeds, withSpeed} from '../../../ui/program/playback.js';
import {quit, Refusal} from '../../../ui/program/program.js';
import {captionsOf} from '../../model/list.js';
import {tell, type Outcome, type State} from '../../model/state.js';
import {startMarking} from '../stuck/keys.js';

export interface Command {
	readonly name: string;
	/** One short line. */
	readonly help: string;
	readonly argument?: {
		/** As the list shows it. */
		readonly usage: string;
		readonly offers: (state: State) => readonly string[];
		readonly takesPath?: boolean;
	};
	readonly run: (state: State, argument: string) => Outcome;
}

/** Reading a file can take seconds, so the screen first says that it has begun. */
const opening =
	(kind: 'open font' | 'open file') =>
	(state: State, path: string): State =>
		tell({...state, request: {kind, path}}, `Opening ${path}…`);

function setSpeed(state: State, text: string): Outcome {
	const speed = Number(text);
	if (!(speed >= speeds.slowest && speed <= speeds.fastest))
		return new Refusal(
			`The speed must be a number from ${speeds.slowest} to ${speeds.fastest}, but got ${quoted(text)}.`,
		);
	const changed = withSpeed({...state, isAnimated: true}, speed);
	return tell(changed, `Flips now run at speed ${describeSpeed(changed.playback)}.`);
}

function toggleMouse(state: State): State {
	const hasMouse = !state.hasMouse;
	return tell(
		{...state, hasMouse},
		hasMouse ? 'The mouse is on.' : 'The mouse is off, so the terminal selects text as usual.',
	);
}

export const commands: readonly Command[] = [
	{
		name: 'font',
		help: 'take a font, or open its file',
		argument: {usage: 'NAME or FILE', offers: ({bundled}) => bundled.fonts, takesPath: true},
		run: opening('open font'),
	},
	{
		name: 'open',
		help: 'open a list, table or sign',
		argument: {usage: 'FILE', offers: ({bundled}) => bundled.files, takesPath: true},
		run: opening('open file'),
	},
	{
		name: 'save',
		help: 'save the list',
		run: (state) =>
			captionsOf(state).length > 0
				? {...state, request: {kind: 'save playlist'}}
				: new Refusal('Flip a caption first.'),
	},
	{name: 'stuck', help: 'mark stuck dots', run: startMarking},
	{
		name: 'speed',
		help: 'set the speed of the flip',
		argument: {usage: 'N', offers: () => ['0.25', '0.5', '1', '2', '4']},
		run: setSpeed,
	},
	{name: 'mouse', help: 'turn the mouse off or on', run: toggleMouse},
	{name: 'help', help: 'show every key (?, F1)', run: openHelp},
	{name: 'quit', help: 'quit, with the totals', run: quit},
];
