// Every command. Each loads only when it runs, so that only two of them ever load Ink.
import type {FlagName, Flags} from './flags.js';

export type Run = (operands: readonly string[], flags: Flags) => Promise<void>;

export interface Command {
	/** Empty for the simulator. */
	readonly name: string;
	/** Optional ones are in brackets. */
	readonly operands: readonly string[];
	readonly summary: string;
	readonly flags: readonly FlagName[];
	readonly examples: readonly string[];
	readonly load: () => Promise<{run: Run}>;
}

const fontFlags = ['font', 'proportional', 'height'] as const;
const signFlags = [
	...fontFlags,
	'width',
	'minGap',
	'maxGap',
	'from',
	'fromSpacings',
	'flipEnergy',
] as const;
const animationFlags = ['animation', 'speed'] as const;

export const simulator: Command = {
	name: '',
	operands: ['[PROBLEM]'],
	summary: 'Open the simulator',
	flags: [...signFlags, 'to', ...animationFlags],
	examples: ['caption', 'caption sample', 'caption --font bold --from Harbour --to Airport'],
	load: () => import('./simulate.js'),
};

export const commands: readonly Command[] = [
	{
		name: 'solve',
		operands: ['[PROBLEM]'],
		summary: 'Print the spacings that flip the fewest dots',
		flags: [...signFlags, 'to', 'json', 'output', 'show', 'gif'],
		examples: [
			'caption solve sample\n19 2 2 1 1',
			'caption solve --from "Malmö C" --to "Lund C" --show',
		],
		load: () => import('./solve.js'),
	},
	{
		name: 'check',
		operands: ['PROBLEM', 'ANSWER'],
		summary: 'Judge a file of spacings',
		flags: [...signFlags, 'to', 'json'],
		examples: ['echo 19 2 2 1 1 | caption check sample -\nOptimal: 61 flips (27 on, 34 off).'],
		load: () => import('./check.js'),
	},
	{
		name: 'sweep',
		operands: ['[PROBLEM]'],
		summary: 'Map the fewest flips for each pair of gap limits',
		flags: [...signFlags, 'to', 'upTo', 'json'],
		examples: ['caption sweep sample --up-to 8'],
		load: () => import('./sweep.js'),
	},
	{
		name: 'font',
		operands: ['[FONT]'],
		summary: 'Show a font, or list the bundled ones',
		flags: [...fontFlags, 'to', 'json', 'output'],
		examples: ['caption font bold', 'caption font 7-row -o my-font.txt'],
		load: () => import('./font.js'),
	},
	{
		name: 'plan',
		operands: ['PLAYLIST'],
		summary: 'Lay out a list of captions as a whole',
		flags: [...signFlags, 'loop', 'effort', 'dwell', 'json', 'output', 'gif'],
		examples: ['caption plan bus --loop --dwell 10'],
		load: () => import('./plan.js'),
	},
	{
		name: 'play',
		operands: ['[PLAYLIST]'],
		summary: 'Race that plan against an ordinary sign',
		flags: [...signFlags, 'loop', 'effort', ...animationFlags],
		examples: ['caption play shop'],
		load: () => import('./play.js'),
	},
];

export function usageOf({name, operands}: Command): string {
	return ['caption', name, ...operands].filter(Boolean).join(' ');
}
