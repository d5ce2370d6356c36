// Every flag, once: the parser, the help and the commands all read this table.
import {defaultFlipEnergy} from '../core/energy.js';
import {defaultSweepLimit} from '../core/sweep.js';

export const defaults = {font: '7-row', width: 84, minGap: 1, maxGap: 2} as const;

export interface FlagDefinition {
	/** `whole` is 0 or more, and `positive` any number above 0. A switch may be negated with `no-`. */
	readonly kind: 'switch' | 'text' | 'whole' | 'positive';
	/** As the help shows it. */
	readonly usage: string;
	readonly short?: string;
	readonly help: string;
}

export const flagDefinitions = {
	font: {
		kind: 'text',
		usage: '--font NAME|FILE',
		help: `5x5, 7-row, bold, or a text, BDF or PSF file (${defaults.font})`,
	},
	proportional: {kind: 'switch', usage: '--proportional', help: 'Trim each glyph to its ink'},
	width: {
		kind: 'whole',
		usage: '--width N',
		help: `Columns of dots (${defaults.width}; the simulator fits the terminal)`,
	},
	height: {kind: 'whole', usage: '--height N', help: "Rows of dots (the font's height)"},
	minGap: {
		kind: 'whole',
		usage: '--min-gap N',
		help: `Fewest blank columns between glyphs (${defaults.minGap})`,
	},
	maxGap: {
		kind: 'whole',
		usage: '--max-gap N',
		help: `Most blank columns between glyphs (${defaults.maxGap})`,
	},
	from: {kind: 'text', usage: '--from TEXT', help: 'The caption on the sign now'},
	fromSpacings: {
		kind: 'text',
		usage: '--from-spacings "3 1 1"',
		help: 'Its left margin and gaps (centred)',
	},
	to: {kind: 'text', usage: '--to TEXT', help: 'The next caption'},
	flipEnergy: {
		kind: 'positive',
		usage: '--flip-energy N',
		help: `Millijoules a flip, an estimate (${defaultFlipEnergy})`,
	},
	json: {kind: 'switch', usage: '--json', help: 'Print JSON'},
	output: {
		kind: 'text',
		usage: '-o, --output FILE',
		short: 'o',
		help: 'Write the result to a file',
	},
	show: {
		kind: 'switch',
		usage: '--show',
		help: 'Draw before and after, and compare with baselines',
	},
	gif: {kind: 'text', usage: '--gif FILE', help: 'Write the animation as a GIF'},
	upTo: {
		kind: 'whole',
		usage: '--up-to N',
		help: `The largest gap limit to try (${defaultSweepLimit})`,
	},
	loop: {
		kind: 'switch',
		usage: '--loop, --no-loop',
		help: 'Repeat the playlist (play does, plan does not)',
	},
	effort: {kind: 'positive', usage: '--effort N', help: 'Search N times as hard (1)'},
	dwell: {
		kind: 'positive',
		usage: '--dwell SECONDS',
		help: 'Time on each caption, for daily and yearly figures',
	},
	animation: {kind: 'switch', usage: '--no-animation', help: 'Change captions at once'},
	speed: {kind: 'positive', usage: '--speed N', help: 'Animate N times as fast (1)'},
	help: {kind: 'switch', usage: '-h, --help', short: 'h', help: 'Show help'},
	version: {kind: 'switch', usage: '-v, --version', short: 'v', help: 'Show the version'},
} as const satisfies Record<string, FlagDefinition>;

export type FlagName = keyof typeof flagDefinitions;

interface Values {
	switch: boolean;
	text: string;
	whole: number;
	positive: number;
}

export type Flags = {readonly [Name in FlagName]?: Values[(typeof flagDefinitions)[Name]['kind']]};

export function longFlag(name: FlagName): string {
	return `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

/** A flag and its value as words. A value that starts with "-" must be attached, or it reads as a flag. */
export function flagWithValue(name: FlagName, value: string): string[] {
	return value.startsWith('-') ? [`${longFlag(name)}=${value}`] : [longFlag(name), value];
}
