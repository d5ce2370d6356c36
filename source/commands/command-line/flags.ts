// The flags of one run, as values, and ways to pick and spell them.
import type {StuckDots} from '../../core/dots/sign.js';
import type {Zone} from '../../core/typesetting/lettering.js';
import type {SavedSimulator} from '../../formats/saved-simulator.js';
import {flagDefinitions, type FlagDefinition, type FlagGroup} from './flag-table.js';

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

/** One zone of a sign file. */
export type ZoneFlags = Omit<Zone, 'fonts'> & Pick<FlagValues, 'font'>;

export type Flags = FlagValues & {
	/** Only a sign file can give these. */
	readonly zones?: readonly ZoneFlags[];
	readonly captions?: readonly string[];
	readonly simulator?: SavedSimulator;
	/** Set if the sign file holds the stuck dots itself. `stuck` is then the name of that file. */
	readonly stuckDots?: StuckDots;
	/** The flags that the sign file gave, so that a message can name the file. */
	readonly fromSignFile?: readonly string[];
};

export function definitionOf(name: FlagName): FlagDefinition {
	return flagDefinitions[name];
}

export function flagsIn(...groups: FlagGroup[]): FlagName[] {
	return (Object.keys(flagDefinitions) as FlagName[]).filter((name) =>
		groups.some((group) => definitionOf(name).group === group),
	);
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
