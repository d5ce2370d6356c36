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
	/** Set for the entry that only repeats what was typed. */
	readonly isAsTyped?: boolean;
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
export function folderIn({hasWindowsPaths}: State, {prompt}: MenuMode): string | undefined {
	const {command, argument} = parseLine(textOf(prompt));
	const lastName = hasWindowsPaths ? /[^/\\]*$/ : /[^/]*$/;
	return command?.argument?.takesPath ? argument?.replace(lastName, '') : undefined;
}

/** A command that needs no argument runs once its whole name is typed. Until then, Enter shows what it offers. */
function commandEntry({name, help, argument}: Command, typed = ''): Entry {
	return {
		label: `/${name} ${argument?.usage ?? ''}`,
		help,
		line: argument ? `${name} ` : name,
		isPartial: argument !== undefined && !(argument.isOptional && typed === name),
	};
}

/** Hidden files are offered only once something is typed. */
function completes(label: string, start: string): boolean {
	if (start === '') return !label.startsWith('.');
	return label.toLowerCase().startsWith(start.toLowerCase());
}

export function entriesOf(state: State, mode: MenuMode): Entry[] {
	const {name, command, argument} = parseLine(textOf(mode.prompt));
	const typed = name.toLowerCase();
	if (argument === undefined)
		return commands
			.filter((each) => each.name.startsWith(typed))
			.map((each) => commandEntry(each, typed));
	if (!command) return [];
	if (!command.argument) return [commandEntry(command)];

	const folder = folderIn(state, mode) ?? '';
	const start = argument.slice(folder.length);
	const entryOf = (label: string, help: string): Entry => ({
		label,
		help,
		line: `${command.name} ${folder}${folder.endsWith('\\') ? label.replace('/', '\\') : label}`,
		isPartial: label.endsWith('/'),
	});
	const {offers, takesPath, takesAnyText} = command.argument;
	const names = takesPath && mode.listing?.folder === folder ? mode.listing.names : [];
	// Where a file is to be read, one of the user's own comes before a bundled one of the same name.
	const isHiddenByFile = (label: string): boolean => !takesAnyText && names.includes(label);
	const offered = folder === '' ? offers(state).filter(({label}) => !isHiddenByFile(label)) : [];
	const files = names.filter((file) => offered.every(({label}) => label !== file));
	const entries = [
		...offered.map(({label, help}) => entryOf(label, help)),
		...files.map((label) => entryOf(label, '')),
	];
	const matches = entries.filter(({label}) => completes(label, start));
	const exactFirst = [
		...matches.filter(({label}) => label === start),
		...matches.filter(({label}) => label !== start),
	];
	const isNew = takesAnyText && start !== '' && exactFirst[0]?.label !== start;
	return isNew ? [{...entryOf(start, 'as typed'), isAsTyped: true}, ...exactFirst] : exactFirst;
}
