// The flags of one run, as values, and ways to pick and spell them.
import type {StuckDots} from '../../core/dots/sign.js';
import type {PinnedText} from '../../core/layout/entry-pins.js';
import type {PlanOptions} from '../../core/planner/stages.js';
import type {Zone} from '../../core/typesetting/lettering.js';
import type {SavedSimulator} from '../../formats/saved-simulator.js';
import type {FlagDefinition, FlagGroup} from './flag-definition.js';
import {flagDefinitions} from './flag-table.js';

export type FlagName = keyof typeof flagDefinitions;

/** A font as it was named, and the file or bundled name that this leads to. */
export interface FontName {
	readonly name: string;
	readonly path: string;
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

type FlagValues = {readonly [Name in FlagName]?: ValueOf<(typeof flagDefinitions)[Name]>};

export type FlagIn<Group extends FlagGroup> = {
	[Name in FlagName]: (typeof flagDefinitions)[Name] extends {group: Group} ? Name : never;
}[FlagName];

/** One zone of a sign file. */
export type ZoneFlags = Omit<Zone, 'fonts'> & Pick<FlagValues, 'font'>;

export type Flags = FlagValues & {
	/** Only a sign file can give these. */
	readonly zones?: readonly ZoneFlags[];
	readonly captions?: readonly PinnedText[];
	readonly simulator?: SavedSimulator;
	/** Set if the sign file holds the stuck dots itself. `stuck` is then the name of that file. */
	readonly stuckDots?: StuckDots;
	/** The stamp of the sign file, from before it was read. */
	readonly signStamp?: string;
	/** A port that the sign file names, and that the simulator only saves again. */
	readonly unopenedPort?: string;
	/** The flags that the sign file gave, so that a message can name the file. */
	readonly fromSignFile?: readonly string[];
};

export function definitionOf(name: FlagName): FlagDefinition {
	return flagDefinitions[name];
}

const flagNames = Object.keys(flagDefinitions) as FlagName[];

/** The flags that a sign file can hold. */
export const savedFlags = flagNames.filter((name) => definitionOf(name).group !== undefined);

export function flagsIn<Group extends FlagGroup>(...groups: Group[]): FlagIn<Group>[] {
	return flagNames.filter((name): name is FlagIn<Group> =>
		groups.some((group) => definitionOf(name).group === group),
	);
}

/** The settings of these groups: each as it is given, or else its default. */
export function settingsOf<Group extends FlagGroup>(
	flags: Flags,
	...groups: Group[]
): Pick<FlagValues, FlagIn<Group>> {
	const names: FlagName[] = flagsIn(...groups);
	const entries = names.map((name) => [name, flags[name] ?? definitionOf(name).default] as const);
	return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as FlagValues;
}

/** A `plan` flag that is no field of `PlanOptions` does not compile here. */
export function planOptionsOf(flags: Flags): Pick<PlanOptions, FlagIn<'plan'>> {
	return settingsOf(flags, 'plan');
}

/** Those of these flags that are given. */
export function pickFlags(flags: Omit<Flags, 'zones'>, names: readonly FlagName[]): FlagValues {
	return Object.fromEntries(
		names.flatMap((name) => (flags[name] === undefined ? [] : [[name, flags[name]]])),
	);
}

export function longFlag(name: FlagName): string {
	return `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

/** A flag and its value as words. A value that starts with "-" must be attached, or it reads as a flag. */
export function flagWithValue(name: FlagName, value: string): string[] {
	return value.startsWith('-') ? [`${longFlag(name)}=${value}`] : [longFlag(name), value];
}

/** An empty port overrides that of a sign file. */
export function hasPort({port}: Flags): boolean {
	return port !== undefined && port !== '';
}
