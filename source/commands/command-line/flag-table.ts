// Every flag, once. The parser, the help, the commands, and the sign file
// all read this table, so a new flag needs only its entry and the code that uses it.
import type {Limit} from '../../core/base/limits.js';
import {defaultFlipEnergy} from '../../core/savings/energy.js';
import {defaultSweepLimit} from '../../core/solver/sweep.js';
import {alignChoices, alignments, valignChoices} from '../../core/typesetting/alignment.js';

export const defaults = {font: '7-row', width: 84, minGap: 1, maxGap: 2} as const;

/**
 * Flags that commands take together. Each is also a key of the sign file, and so a setting that can be saved.
 *
 * - `font` and `sign` describe the sign and its fonts.
 * - `spacing` flags become fields of `SpacingRules`, under the same names, and so reach the solver.
 * - `plan` flags become fields of `PlanOptions`, under the same names, and so reach the planner.
 * - `list` and `year` flags become fields of the simulator's `ListSettings`.
 * - `layout` can put plain text in the place of the plan.
 * - `link` flags say how to reach a real sign.
 * - `drive` flags say how it runs unattended.
 */
export type FlagGroup =
	'font' | 'sign' | 'spacing' | 'plan' | 'list' | 'year' | 'layout' | 'link' | 'drive';

export interface FlagDefinition {
	/** `whole` and `seconds` are 0 or more, and `positive` above 0. A switch may be negated with `no-`. */
	readonly kind: 'switch' | 'text' | 'whole' | 'positive' | 'seconds' | 'choice' | 'fonts';
	readonly choices?: readonly string[];
	/** As the help shows it. */
	readonly usage: string;
	readonly short?: string;
	readonly help: string;
	readonly group?: FlagGroup;
	/** The value of a `plan` or `list` setting that nothing gives. */
	readonly default?: boolean | number;
	/** The limit that its number must keep. */
	readonly limit?: Limit;
	/** A switch that it turns on when it is given on the command line. */
	readonly implies?: string;
	/** The advice of `plan` adds this flag to a command that may have it already. The last one counts. */
	readonly mayRepeat?: boolean;
}

export const flagDefinitions = {
	sign: {
		kind: 'text',
		usage: '--sign FILE',
		help: 'A JSON file of the flags that describe one sign',
	},
	font: {
		kind: 'fonts',
		group: 'font',
		mayRepeat: true,
		usage: '--font NAME|FILE,...',
		help: `Fonts in order of preference (${defaults.font})`,
	},
	proportional: {
		kind: 'switch',
		group: 'font',
		usage: '--proportional',
		help: 'Trim each glyph to its ink',
	},
	width: {
		kind: 'whole',
		group: 'sign',
		limit: 'columns',
		usage: '--width N',
		help: `Columns of dots (${defaults.width}, or what fits)`,
	},
	height: {
		kind: 'whole',
		group: 'font',
		limit: 'rows',
		usage: '--height N',
		help: 'Rows of dots (what the fonts and lines need)',
	},
	lines: {
		kind: 'whole',
		group: 'sign',
		limit: 'lines',
		usage: '--lines N',
		help: 'The most lines that a caption may take (1)',
	},
	minGap: {
		kind: 'whole',
		group: 'spacing',
		limit: 'gap',
		usage: '--min-gap N',
		help: `Fewest blank columns between glyphs (${defaults.minGap})`,
	},
	maxGap: {
		kind: 'whole',
		group: 'spacing',
		limit: 'gap',
		usage: '--max-gap N',
		help: `Most blank columns between glyphs (${defaults.maxGap})`,
	},
	wordGap: {
		kind: 'whole',
		group: 'spacing',
		limit: 'gap',
		usage: '--word-gap N',
		help: 'Most blank columns after a space (the maximum gap)',
	},
	even: {
		kind: 'switch',
		group: 'spacing',
		usage: '--even',
		help: 'Keep letters even, and move only whole words',
	},
	elastic: {
		kind: 'switch',
		group: 'spacing',
		usage: '--elastic',
		help: 'Let letters be one column wider; best with --even',
	},
	align: {
		kind: 'choice',
		group: 'spacing',
		choices: alignChoices,
		usage: '--align NAME',
		help: 'Keep each line left, centre or right (free)',
	},
	drift: {
		kind: 'whole',
		group: 'spacing',
		limit: 'drift',
		usage: '--drift N',
		help: 'Columns that a line may stray (centre 4, else 0)',
	},
	valign: {
		kind: 'choice',
		group: 'spacing',
		choices: valignChoices,
		mayRepeat: true,
		usage: '--valign NAME',
		help: 'Put text at the top, middle or bottom (middle)',
	},
	stuck: {
		kind: 'text',
		group: 'sign',
		usage: '--stuck FILE',
		help: "Lay out around the sign's stuck dots",
	},
	flipEnergy: {
		kind: 'positive',
		group: 'sign',
		usage: '--flip-energy N',
		help: `Millijoules a flip, an estimate (${defaultFlipEnergy})`,
	},
	from: {kind: 'text', usage: '--from TEXT', help: 'The caption on the sign now'},
	fromSpacings: {
		kind: 'text',
		usage: '--from-spacings "3 1 1"',
		help: 'Its left margin and gaps (centred)',
	},
	to: {kind: 'text', usage: '--to TEXT', help: 'The next caption'},
	json: {kind: 'switch', usage: '--json', help: 'Print JSON'},
	output: {
		kind: 'text',
		usage: '-o, --output FILE',
		short: 'o',
		help: 'Write to a file: text or .json',
	},
	show: {
		kind: 'switch',
		usage: '--show',
		help: 'Draw before and after, and compare with baselines',
	},
	gif: {kind: 'text', usage: '--gif FILE', help: 'Write the animation as a GIF'},
	upTo: {
		kind: 'whole',
		limit: 'gap',
		usage: '--up-to N',
		help: `The largest gap limit to try (${defaultSweepLimit})`,
	},
	playlist: {kind: 'text', usage: '--playlist FILE', help: 'Map the gap limits for a whole list'},
	fields: {
		kind: 'text',
		usage: '--fields Name,Price',
		help: 'The fields of a table to show, by name or number',
	},
	template: {
		kind: 'text',
		usage: '--template TEXT',
		help: "A row's caption, such as '{Name}\\n{Price} €'",
	},
	reorder: {
		kind: 'switch',
		group: 'plan',
		default: false,
		usage: '--reorder',
		help: 'Let the plan choose the order of the captions',
	},
	loop: {
		kind: 'switch',
		group: 'list',
		usage: '--loop, --no-loop',
		help: 'Repeat the playlist (on in the simulator and play)',
	},
	effort: {
		kind: 'positive',
		group: 'plan',
		default: 1,
		usage: '--effort N',
		help: 'Search N times as hard (1)',
	},
	dwell: {
		kind: 'seconds',
		group: 'year',
		usage: '--dwell SECONDS',
		help: 'Time on each caption; gives the saving a year',
	},
	hours: {
		kind: 'positive',
		group: 'year',
		usage: '--hours N',
		help: 'Hours a day that the captions change (24)',
	},
	signs: {
		kind: 'whole',
		group: 'year',
		limit: 'signs',
		usage: '--signs N',
		help: 'Signs that show the list, for the year (1)',
	},
	wrap: {
		kind: 'switch',
		group: 'list',
		default: false,
		usage: '--wrap',
		help: 'Split long captions into pages (drive always does)',
	},
	protocol: {
		kind: 'choice',
		group: 'link',
		choices: ['alfazeta', 'hanover', 'pbm'],
		usage: '--protocol NAME',
		help: 'alfazeta, hanover or pbm',
	},
	port: {
		kind: 'text',
		group: 'link',
		usage: '--port PORT',
		help: 'Serial device, tcp://HOST:PORT, udp://HOST:PORT or -',
	},
	baud: {
		kind: 'whole',
		group: 'link',
		limit: 'baud',
		usage: '--baud N',
		help: 'Speed of the wire (AlfaZeta 57600, Hanover 4800)',
	},
	addresses: {
		kind: 'text',
		group: 'link',
		usage: '--addresses "1 2/3 4"',
		help: 'The controllers as you see them, with / between rows',
	},
	upsideDown: {
		kind: 'switch',
		group: 'link',
		usage: '--upside-down',
		help: "Turn each controller's dots half round",
	},
	state: {
		kind: 'text',
		group: 'link',
		usage: '--state FILE',
		help: "Where the sign's dots are remembered between runs",
	},
	layout: {
		kind: 'choice',
		group: 'layout',
		choices: ['optimal', ...alignments],
		usage: '--layout NAME',
		help: 'optimal, or plain left, centred or right text,\nwhich saves no flips and overrides --align',
	},
	clock: {kind: 'switch', usage: '--clock', help: 'Show the time; with -, between the lines'},
	clockFormat: {
		kind: 'text',
		group: 'drive',
		implies: 'clock',
		usage: '--clock-format FORMAT',
		help: 'The clock, in the codes of date (%H:%M)',
	},
	quietHours: {
		kind: 'text',
		group: 'drive',
		usage: '--quiet-hours FROM-TO',
		help: 'Flip nothing in these hours, such as 22:00-07:00',
	},
	testPattern: {
		kind: 'switch',
		usage: '--test-pattern',
		help: "Show all dots, none, then each controller's address",
	},
	latest: {kind: 'switch', usage: '--latest', help: 'Skip to the newest line that is waiting'},
	animation: {kind: 'switch', usage: '--no-animation', help: 'Change captions at once'},
	speed: {kind: 'positive', usage: '--speed N', help: 'Animate N times as fast (1)'},
	help: {kind: 'switch', usage: '-h, --help', short: 'h', help: 'Show help'},
	version: {kind: 'switch', usage: '-v, --version', short: 'v', help: 'Show the version'},
} as const satisfies Record<string, FlagDefinition>;
