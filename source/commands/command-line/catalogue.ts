// Every command, as the parser and the help know it.
import {flagsIn, type FlagName} from './flags.js';

/** Empty for the simulator. */
export type CommandName = '' | 'solve' | 'check' | 'sweep' | 'font' | 'plan' | 'play' | 'drive';

export interface Command {
	readonly name: CommandName;
	/** Optional ones are in brackets. */
	readonly operands: readonly string[];
	readonly summary: string;
	readonly flags: readonly FlagName[];
	/** For the flags that mean something else here than their usual help says. */
	readonly flagHelp?: Partial<Record<FlagName, string>>;
	readonly examples: readonly string[];
}

const fontFlags = ['sign', ...flagsIn('font')] as const;
const signFlags = [...fontFlags, ...flagsIn('sign', 'spacing'), 'from', 'fromSpacings'] as const;
const linkFlags = flagsIn('link');
export const listFlags = ['fields', 'template', ...flagsIn('list', 'plan')] as const;
const yearFlags = flagsIn('year');
const animationFlags = ['animation', 'speed'] as const;

export const simulator: Command = {
	name: '',
	operands: ['[FILE]'],
	summary: 'Open the simulator on a list, sign or font',
	flags: [...signFlags, 'to', ...listFlags, ...yearFlags, ...animationFlags, ...linkFlags],
	examples: ['caption', 'caption shop', 'caption --font bold --from Harbour --to Airport'],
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
	},
	{
		name: 'check',
		operands: ['PROBLEM', 'ANSWER'],
		summary: 'Judge a file of spacings',
		flags: [...signFlags, 'to', 'json'],
		examples: ['echo 19 2 2 1 1 | caption check sample -\nOptimal: 61 flips (27 on, 34 off).'],
	},
	{
		name: 'sweep',
		operands: ['[PROBLEM]'],
		summary: 'Map the fewest flips for each pair of gap limits',
		flags: [...signFlags, 'to', 'upTo', 'playlist', ...listFlags, 'json'],
		examples: ['caption sweep sample --up-to 8'],
	},
	{
		name: 'font',
		operands: ['[FONT]'],
		summary: 'Show a font, or list the bundled ones',
		flags: [...fontFlags, 'to', 'json', 'output'],
		flagHelp: {
			to: 'Show this text, in place of every glyph',
			output: 'Write the font as a text font, or as .json',
		},
		examples: ['caption font bold', 'caption font 7-row -o my-font.txt'],
	},
	{
		name: 'plan',
		operands: ['[PLAYLIST]'],
		summary: 'Lay out a list of captions as a whole',
		flags: [...signFlags, ...listFlags, ...yearFlags, 'json', 'output', 'gif'],
		flagHelp: {output: 'Write to a file: text, .json, .csv, .html or C (.h)'},
		examples: ['caption plan bus --loop --dwell 10', 'caption plan bus --loop -o report.html'],
	},
	{
		name: 'play',
		operands: ['[PLAYLIST]'],
		summary: 'Play that plan in the simulator',
		flags: [...signFlags, ...listFlags, ...yearFlags, ...animationFlags, ...linkFlags, 'layout'],
		examples: ['caption play shop'],
	},
	{
		name: 'drive',
		operands: ['[PLAYLIST|-]'],
		summary: 'Drive a real sign, or one in the terminal',
		flags: [
			...signFlags,
			'to',
			...listFlags,
			'dwell',
			...animationFlags,
			...linkFlags,
			'layout',
			'clock',
			...flagsIn('drive'),
			'testPattern',
			'latest',
			'json',
		],
		examples: [
			'caption drive --clock',
			'date +%A | caption drive -',
			'caption drive --sign hanover-96x16 --to "Gate 4" --port - > frame.bin',
		],
	},
];

export function isSimulator(command: Command): boolean {
	return command === simulator;
}

export function usageOf({name, operands}: Command): string {
	return ['caption', name, ...operands].filter(Boolean).join(' ');
}
