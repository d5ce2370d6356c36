// Every command. The list, the completion and the help all come from this table.
import {quoted} from '../../../core/base/text.js';
import {describeSpeed, speeds, withSpeed} from '../../../ui/program/playback.js';
import {quit} from '../../../ui/program/program.js';
import {Refusal} from '../../model/bindings.js';
import {hasList} from '../../model/list.js';
import type {Offer} from '../../model/modes.js';
import {tell, type Outcome, type State} from '../../model/state.js';
import {filesOf} from '../../model/work-files.js';
import {openHelp} from '../help.js';
import {toggleWear} from '../list/keys.js';
import {startMarking} from '../stuck/keys.js';

export interface Command {
	readonly name: string;
	/** One short line. */
	readonly help: string;
	readonly argument?: {
		/** As the list shows it. */
		readonly usage: string;
		readonly offers: (state: State) => readonly Offer[];
		readonly takesPath?: boolean;
		/** Whether anything typed is an argument, so that Enter takes it as it is rather than complete it. */
		readonly takesAnyText?: boolean;
		readonly isOptional?: boolean;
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

function toggleMouse(state: State): Outcome {
	if (state.mouseFault !== undefined) return new Refusal(state.mouseFault);
	const hasMouse = !state.hasMouse;
	return tell(
		{...state, hasMouse},
		hasMouse
			? 'The mouse is on.'
			: 'The mouse is off, so you can select text. /mouse turns it on again.',
	);
}

const offered = (labels: readonly string[], help: string): Offer[] =>
	labels.map((label) => ({label, help}));

function filesToOpen({bundled, mode}: State): Offer[] {
	const unsaved = mode.name === 'menu' ? (mode.listing?.unsavedWork ?? []) : [];
	// Only the latest stands at the top, so that older ones do not hide the bundled files.
	return [...unsaved.slice(0, 1), ...bundled.files, ...unsaved.slice(1)];
}

const usualWorkPath = 'sign.json';

export function workPathOf(state: State): string {
	return filesOf(state).work?.path ?? usualWorkPath;
}

function filesToSave(state: State): Offer[] {
	return [
		{label: workPathOf(state), help: 'all your work, to go on with or to hand over'},
		{label: 'report.html', help: 'a report of the saving, as a web page'},
		{
			label: 'race.gif',
			help: hasList(state)
				? 'both signs going through the list'
				: 'both signs making the last change',
		},
		{label: 'plan.csv', help: 'a table of spacings and flips'},
		{label: 'plan.h', help: 'the frames as a C header, for a microcontroller'},
		{label: 'captions.txt', help: 'the captions, one on each line'},
	];
}

export const commands: readonly Command[] = [
	{
		name: 'font',
		help: 'take a font, or open its file',
		argument: {
			usage: 'NAME or FILE',
			offers: ({bundled}) => offered(bundled.fonts, 'bundled'),
			takesPath: true,
		},
		run: opening('open font'),
	},
	{
		name: 'open',
		help: 'open a list, table or sign',
		argument: {usage: 'FILE', offers: filesToOpen, takesPath: true},
		run: opening('open file'),
	},
	{
		name: 'save',
		help: 'save your work, or export it',
		argument: {
			usage: '[NAME]',
			offers: filesToSave,
			takesPath: true,
			takesAnyText: true,
			isOptional: true,
		},
		run: (state, path) => ({...state, request: {kind: 'save', path: path || undefined}}),
	},
	{
		name: 'new',
		help: 'start again from nothing',
		run: (state) => ({...state, request: {kind: 'start afresh'}}),
	},
	{name: 'wear', help: 'map how often each dot flips', run: toggleWear},
	{name: 'stuck', help: 'mark stuck dots', run: startMarking},
	{
		name: 'speed',
		help: 'set the speed of the flip',
		argument: {
			usage: 'N',
			offers: () => offered(['0.25', '0.5', '1', '2', '4'], ''),
			takesAnyText: true,
		},
		run: setSpeed,
	},
	{name: 'mouse', help: 'free the mouse to select text', run: toggleMouse},
	{name: 'help', help: 'show every key (?, F1)', run: openHelp},
	{name: 'quit', help: 'quit, with the totals', run: quit},
];
