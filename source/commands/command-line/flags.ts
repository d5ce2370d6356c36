// The flags of one run, as values, and ways to pick and spell them.
import {pick} from '../../core/base/lists.js';
import type {Font} from '../../core/fonts/font.js';
import type {PlanOptions} from '../../core/planner/stages.js';
import type {FlagDefinition, FlagGroup} from './flag-definition.js';
import {flagDefinitions} from './flag-table.js';

export type FlagName = keyof typeof flagDefinitions;

/** A font as it was named, and the file or bundled name that this leads to. */
export interface FontName {
	readonly name: string;
	readonly path: string;
	/** Set if it need not be read, as in the simulator's export. Such a font may have no file. */
	readonly loaded?: Font;
}

interface Values {
	fonts: readonly FontName[];
	switch: boolean;
	text: string;
	whole: number;
	positive: number;
	seconds: number;
}

type ValueOf<Definition extends FlagDefinition> = Definition extends {
	choices: readonly (infer Choice)[];
}
	? Choice
	: Values[Exclude<Definition['kind'], 'choice'>];

export type Flags = {readonly [Name in FlagName]?: ValueOf<(typeof flagDefinitions)[Name]>};

export type FlagIn<Group extends FlagGroup> = {
	[Name in FlagName]: (typeof flagDefinitions)[Name] extends {group: Group} ? Name : never;
}[FlagName];

export function definitionOf(name: FlagName): FlagDefinition {
	return flagDefinitions[name];
}

const flagNames = Object.keys(flagDefinitions) as FlagName[];

/** The flags that a sign file can hold. */
export const savedFlags = flagNames.filter(
	(name): name is FlagIn<FlagGroup> => definitionOf(name).group !== undefined,
);

export function flagsIn<Group extends FlagGroup>(...groups: Group[]): FlagIn<Group>[] {
	return flagNames.filter((name): name is FlagIn<Group> =>
		groups.some((group) => definitionOf(name).group === group),
	);
}

/** The settings of these groups: each as it is given, or else its default. */
export function settingsOf<Group extends FlagGroup>(
	flags: Pick<Flags, FlagIn<Group>>,
	...groups: Group[]
): Pick<Flags, FlagIn<Group>> {
	const names = flagsIn(...groups);
	const defaults = Object.fromEntries(names.map((name) => [name, definitionOf(name).default]));
	return pick({...defaults, ...pick(flags, names)}, names);
}

/** A `plan` flag that is no field of `PlanOptions` does not compile here. */
export function planOptionsOf(
	flags: Pick<Flags, FlagIn<'plan'>>,
): Pick<PlanOptions, FlagIn<'plan'>> {
	return settingsOf(flags, 'plan');
}

export function longFlag(name: FlagName): string {
	return `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

/** A flag and its value as words. A value that starts with "-" must be attached, or it reads as a flag. */
export function flagWithValue(name: FlagName, value: string): string[] {
	return value.startsWith('-') ? [`${longFlag(name)}=${value}`] : [longFlag(name), value];
}

/** An empty port overrides that of a sign file. */
export function hasPort({port}: Pick<Flags, 'port'>): boolean {
	return port !== undefined && port !== '';
}
