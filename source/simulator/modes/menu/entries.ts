// What the list offers for the text that has been typed.
import type {MenuMode} from '../../model/modes.js';
import {textOf} from '../../model/prompt.js';
import type {State} from '../../model/state.js';
import {commands, type Command} from './commands.js';

export interface Entry {
	readonly label: string;
	readonly help: string;
	/** What the line holds once this entry completes it. */
	readonly line: string;
	/** Whether there is more to type: an argument, or a name inside a folder. */
	readonly isPartial: boolean;
}

export interface CommandLine {
	readonly name: string;
	readonly command: Command | undefined;
	/** Unset until a space follows the name. */
	readonly argument: string | undefined;
}

export function parseLine(line: string): CommandLine {
	const [, name = '', argument] = /^(\S*)(?:\s+(.*))?$/s.exec(line.trimStart())!;
	return {name, command: commands.find((each) => each.name === name.toLowerCase()), argument};
}

/** The folder whose files could complete the line, with its final slash. */
export function folderIn({prompt}: MenuMode): string | undefined {
	const {command, argument} = parseLine(textOf(prompt));
	return command?.argument?.takesPath ? argument?.replace(/[^/]*$/, '') : undefined;
}

function commandEntry({name, help, argument}: Command): Entry {
	return {
		label: `/${name} ${argument?.usage ?? ''}`,
		help,
		line: argument ? `${name} ` : name,
		isPartial: argument !== undefined,
	};
}

export function entriesOf(state: State, mode: MenuMode): Entry[] {
	const {name, command, argument} = parseLine(textOf(mode.prompt));
	if (argument === undefined)
		return commands.filter((each) => each.name.startsWith(name.toLowerCase())).map(commandEntry);
	if (!command) return [];
	if (!command.argument) return [commandEntry(command)];

	const folder = folderIn(mode) ?? '';
	const start = argument.slice(folder.length);
	const entryOf = (label: string, help: string): Entry => ({
		label,
		help,
		line: `${command.name} ${folder}${label}`,
		isPartial: label.endsWith('/'),
	});
	const {offers, takesPath} = command.argument;
	const names = takesPath && mode.listing?.folder === folder ? mode.listing.names : [];
	// A file of the user's own comes before a bundled one of the same name.
	const offered = folder === '' ? offers(state).filter((label) => !names.includes(label)) : [];
	return [
		...offered.map((label) => entryOf(label, takesPath ? 'bundled' : '')),
		...names.map((label) => entryOf(label, '')),
	]
		.filter(
			({label}) =>
				label.toLowerCase().startsWith(start.toLowerCase()) &&
				(start !== '' || !label.startsWith('.')),
		)
		.sort((a, b) => Number(b.label === start) - Number(a.label === start));
}
