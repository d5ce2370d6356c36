import type {ForegroundColorName} from 'chalk';

/** A colour, chosen by eye for each depth: automatic conversion merges the ones that matter. */
export interface Colour {
	readonly hex: string;
	readonly ansi256: number;
	readonly ansi16: ForegroundColorName;
}

export interface Style {
	readonly ink?: Colour;
	readonly paper?: Colour;
	readonly bold?: boolean;
	readonly inverse?: boolean;
}

function colour(hex: string, ansi256: number, ansi16: ForegroundColorName): Colour {
	return {hex, ansi256, ansi16};
}

/**
 * Colours on the sign's own dark panel, whatever the terminal's theme. Each sign mixes yellow with only one
 * other colour, and both are bright, so that its caption reads as one shape. Colour-blind readers can tell
 * the blue from the yellow by hue, and the red because it is darker.
 */
export const panel = {
	dark: colour('#1b1b20', 234, 'black'),
	/** An unlit dot, where it is big enough to see. */
	disc: colour('#4a4a54', 239, 'blackBright'),

	frame: colour('#63636e', 241, 'blackBright'),
	label: colour('#c8c8d0', 252, 'white'),
	lit: colour('#ffcc33', 220, 'yellowBright'),
	turnsOn: colour('#8fdcff', 117, 'cyanBright'),
	turnsOff: colour('#d45d4f', 167, 'redBright'),
	stuckDark: colour('#6b3fa0', 55, 'magenta'),
	stuckLit: colour('#ff7ad9', 212, 'magentaBright'),
	refused: colour('#ff6b5e', 203, 'redBright'),
	saved: colour('#2f9e5f', 35, 'green'),
	/** A disc part of the way round, from nearly dark to nearly lit. Edge on, it catches the light. */
	turning: [
		colour('#5c4c22', 58, 'blackBright'),
		colour('#a8842a', 136, 'yellow'),
		colour('#fffbe8', 231, 'whiteBright'),
		colour('#ffe38a', 228, 'yellowBright'),
	],
	/** From few to many. */
	heat: [
		colour('#33408f', 25, 'blue'),
		colour('#7446a8', 97, 'magenta'),
		colour('#bd4a86', 132, 'red'),
		colour('#f0785a', 209, 'redBright'),
		colour('#fbb64b', 215, 'yellow'),
		colour('#fdf3a0', 229, 'yellowBright'),
	],
	white: colour('#ffffff', 231, 'whiteBright'),
} as const;

// Text on the terminal's own background uses middle tones, which read on light and dark themes.
const amber = colour('#c98200', 172, 'magenta');
const blue = colour('#2b8fe0', 32, 'cyan');
const green = colour('#22a055', 35, 'green');
const red = colour('#e5484d', 167, 'red');
const grey = colour('#85858f', 244, 'blackBright');

export const styles = {
	plain: {},
	strong: {bold: true},
	faint: {ink: grey},
	cursor: {inverse: true},
	accent: {ink: amber, bold: true},
	badge: {ink: panel.dark, paper: panel.lit},
	key: {ink: blue, bold: true},
	good: {ink: green},
	bad: {ink: red},
	flagged: {ink: panel.white, paper: red, bold: true},
	frame: {ink: panel.frame, paper: panel.dark},
	label: {ink: panel.label, paper: panel.dark},
	title: {ink: panel.white, paper: panel.dark, bold: true},
	thumb: {ink: panel.lit, paper: panel.dark},
} as const satisfies Record<string, Style>;

export type Tone = keyof typeof styles;
