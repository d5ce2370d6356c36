import {listed, quoted} from '../../core/base/text.js';
import {isFile} from '../../formats/files/bundled.js';
import {closest} from '../../formats/misspelling.js';
import {warn} from '../../ui/terminal/notices.js';
import {commands, isSimulator, simulator, usageOf, type Command} from './catalogue.js';
import type {FlagDefinition} from './flag-definition.js';
import {flagDefinitions} from './flag-table.js';
import {definitionOf, flagWithValue, longFlag, type FlagName, type Flags} from './flags.js';
import {commandLine} from './shell-words.js';
import {UsageError} from './usage-error.js';
import {parseValue} from './value.js';

export interface Invocation {
	readonly command: Command;
	readonly operands: readonly string[];
	readonly flags: Flags;
}

const definitions = Object.entries(flagDefinitions) as [FlagName, FlagDefinition][];

const spellings = new Map(
	definitions.flatMap(([name, {kind, short}]) =>
		[longFlag(name), kind === 'switch' && `--no${longFlag(name).slice(1)}`, short && `-${short}`]
			.filter((spelling) => typeof spelling === 'string')
			.map((spelling) => [spelling, name] as const),
	),
);

function unknownFlag(spelling: string): UsageError {
	const suggestion = closest(
		spelling,
		[...spellings.keys()].filter((known) => known.startsWith('--')),
	);
	return new UsageError(
		`unknown flag ${quoted(spelling)}${suggestion ? `; did you mean ${suggestion}?` : ''}`,
	);
}

/**
 * Sorts the words into flags and operands, before meow gives the flags their names and values. meow cannot do this part:
 *
 * - It refuses an unknown flag by ending the process, with no advice. `main` must return its exit code instead.
 * - It takes a value such as "-5°C" for a flag if it follows a space, and strips quotes from one that follows "=".
 * - It takes as long to load as Node does, and a command without flags need not wait for it.
 */
function screenFlags(argv: readonly string[]): {
	flagWords: string[];
	operands: string[];
	names: Set<FlagName>;
} {
	const rest = [...argv];
	const words = new Map<FlagName, string[]>();
	const operands: string[] = [];

	for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
		if (word === '--') operands.push(...rest.splice(0));
		else if (word === '-' || !word.startsWith('-')) operands.push(word);
		else {
			const [spelling = '', attached] = word.split(/=(.*)/s);
			const name = spellings.get(spelling);
			if (!name) throw unknownFlag(spelling);
			if (words.has(name)) {
				const repeated = `${longFlag(name)} is given twice`;
				if (!definitionOf(name).mayRepeat) throw new UsageError(repeated);
				warn(`caption: ${repeated}, so the last one counts`);
			}

			words.set(name, spell(name, spelling, attached, rest));
		}
	}

	return {flagWords: [...words.values()].flat(), operands, names: new Set(words.keys())};
}

function spell(
	name: FlagName,
	spelling: string,
	attached: string | undefined,
	rest: string[],
): string[] {
	const {kind, usage} = flagDefinitions[name];
	if (kind === 'switch') {
		if (attached !== undefined) throw new UsageError(`${spelling} takes no value`);
		return [spelling];
	}

	const value = attached ?? (spellings.has(rest[0] ?? '') ? undefined : rest.shift());
	if (value === undefined) throw new UsageError(`${spelling} needs a value: ${usage}`);
	if (name === 'addresses') checkQuoted(value, rest);
	return flagWithValue(name, value);
}

/** Without quotes, the shell makes a word of each address. */
function checkQuoted(first: string, rest: readonly string[]): void {
	const end = rest.findIndex((word) => !/^(?:0x[\da-f]+\b|[\d/,])+$/i.test(word) || isFile(word));
	const others = end === -1 ? rest : rest.slice(0, end);
	if (others.length > 0)
		throw new UsageError(
			`put the addresses in quotes: --addresses ${quoted([first, ...others].join(' '))}`,
		);
}

function convert(name: FlagName, value: unknown): unknown {
	if (typeof value === 'boolean') return value;
	return parseValue(name, String(value), (fault) => new UsageError(`${longFlag(name)} ${fault}`));
}

function checkFits({command, operands, flags}: Invocation): void {
	const stray = (Object.keys(flags) as FlagName[]).find((name) => !command.flags.includes(name));
	if (stray) {
		const users = [simulator, ...commands]
			.filter((other) => other.flags.includes(stray))
			.map(({name}) => name || 'the simulator');
		throw new UsageError(
			`${longFlag(stray)} does not go with ${command.name || 'the simulator'}; it is for ${listed(users, 'and')}`,
		);
	}

	if (flags.reorder && flags.anyOrder)
		throw new UsageError('--reorder does not go with --any-order, which keeps no order');

	const missing = command.operands[operands.length];
	if (missing && !missing.startsWith('['))
		throw new UsageError(`${missing} is missing; use: ${usageOf(command)}`);

	const extra = operands[command.operands.length];
	if (extra !== undefined && isSimulator(command)) {
		throw new UsageError(
			`unexpected ${quoted(extra)}; did you mean: ${commandLine(['caption', ...flagWithValue('to', operands.join(' '))])}`,
		);
	}

	if (extra !== undefined) {
		throw new UsageError(
			`unexpected ${quoted(extra)}; use: ${usageOf(command)}, and quote a caption that has spaces`,
		);
	}
}

async function parseFlags(flagWords: string[], names: ReadonlySet<FlagName>): Promise<Flags> {
	if (names.size === 0) return {};

	const {default: meow} = await import('meow');
	const parsed = meow({
		importMeta: import.meta,
		argv: flagWords,
		// Saves meow the search for package.json.
		pkg: {name: 'caption'},
		autoHelp: false,
		autoVersion: false,
		flags: Object.fromEntries(
			definitions.map(([name, {kind, short}]) => [
				name,
				{type: kind === 'switch' ? 'boolean' : 'string', ...(short && {shortFlag: short})} as const,
			]),
		),
	});
	return Object.fromEntries([...names].map((name) => [name, convert(name, parsed.flags[name])]));
}

export async function parseArguments(argv: readonly string[]): Promise<Invocation> {
	const {flagWords, operands, names} = screenFlags(argv);
	const flags = await parseFlags(flagWords, names);
	const isHelp = operands[0] === 'help' && !isFile('help');
	const [first, ...others] = operands.slice(Number(isHelp));
	const command = commands.find(({name}) => name === first);
	if (!command && first !== undefined && !isFile(first)) {
		const suggestion = closest(
			first,
			commands.map(({name}) => name),
		);
		if (suggestion && !first.includes('.'))
			throw new UsageError(`unknown command ${quoted(first)}; did you mean ${suggestion}?`);
	}

	const invocation = {
		command: command ?? simulator,
		operands: command ? others : operands,
		flags: isHelp ? {help: true} : flags,
	};
	if (!invocation.flags.help && !flags.version) checkFits(invocation);

	const implied = [...names].flatMap((name) => definitionOf(name).implies ?? []);
	return {
		...invocation,
		flags: {...Object.fromEntries(implied.map((name) => [name, true])), ...invocation.flags},
	};
}
