import {packed} from '../../core/base/lists.js';
import {commands, isSimulator, simulator, usageOf, type Command} from './catalogue.js';
import {flagDefinitions} from './flag-table.js';
import type {FlagName} from './flags.js';

function section(title: string, lines: readonly string[]): string {
	return [title, ...lines.map((line) => `  ${line}`)].join('\n');
}

function columns(rows: readonly (readonly [string, string])[]): string[] {
	const width = Math.max(...rows.map(([left]) => left.length));
	return rows.map(
		([left, right]) =>
			`${left.padEnd(width)}  ${right.replace('\n', `\n${' '.repeat(width + 4)}`)}`,
	);
}

/** Each starts at a flag, and runs on through the table of flags to the next. */
const headings: Partial<Record<FlagName, string>> = {
	sign: 'Options for the sign (defaults in brackets)',
	from: 'Options for the text',
	json: 'Options for the output',
	playlist: 'Options for a playlist',
	protocol: 'Options for a real sign',
	animation: 'Other options',
};

function optionLines(flags: readonly FlagName[], {flagHelp}: Command): string[] {
	return columns(
		flags.map((name) => [
			flagDefinitions[name].usage,
			flagHelp?.[name] ?? flagDefinitions[name].help,
		]),
	);
}

function optionSections(flags: readonly FlagName[], command: Command): string[] {
	const lines = optionLines(flags, command);
	const groups = packed(
		Object.keys(flagDefinitions) as FlagName[],
		(group) => !headings[group.at(-1)!],
	);
	return groups.flatMap((group) => {
		const shown = group.flatMap((name) => lines[flags.indexOf(name)] ?? []);
		return shown.length > 0 ? section(headings[group[0]!]!, shown) : [];
	});
}

function exampleLines(examples: readonly string[]): string[] {
	return examples.flatMap((example) => `$ ${example}`.split('\n'));
}

export const firstExamples = [
	'caption play shop',
	'caption plan shop --loop --even --elastic --align centre -o report.html',
	'caption drive --clock',
];

/** It fits a screen of 80 x 24. */
export function overview(): string {
	return (
		[
			'Finds the letter spacing that flips the fewest dots on a flip-dot sign.',
			section(
				'Usage',
				columns([simulator, ...commands].map((each) => [usageOf(each), each.summary])),
			),
			section('Examples', exampleLines(firstExamples)),
			section(
				'Options of the simulator (add --help to any command to see all of its own)',
				optionLines(['sign', 'font', 'width', 'even', 'align'], simulator),
			),
		].join('\n\n') + '\n'
	);
}

export function helpFor(command: Command): string {
	const flags = (Object.keys(flagDefinitions) as FlagName[]).filter((name) =>
		command.flags.includes(name),
	);
	return [
		section('Usage', columns([[usageOf(command), command.summary]])),
		section('Examples', exampleLines(command.examples)),
		...optionSections(flags, command),
		...(isSimulator(command) ? ['"caption last" opens the work that you last left unsaved.'] : []),
		'A file may be - for standard input. Bundled: the problem "sample", the\nplaylists "bus", "routes" and "shop", and the signs "alfazeta-28x14",\n"bus-front" and "hanover-96x16".\nExit codes: 0 done, 1 bad input, 2 bad usage.\n',
	].join('\n\n');
}
