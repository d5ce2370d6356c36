import {Chalk, type BackgroundColorName, type ChalkInstance, type ColorSupportLevel} from 'chalk';
import {memoizePairs} from '../core/memoize.js';
import type {Line} from './line.js';
import {styles, type Colour, type Style} from './palette.js';

/** 0 for no colour or other styling, then 16, 256 and 16 million colours. */
export type ColourLevel = ColorSupportLevel;

export type Painter = (line: Line) => string;

function inkBrush(chalk: ChalkInstance, {hex, ansi256, ansi16}: Colour): ChalkInstance {
	if (chalk.level === 3) return chalk.hex(hex);
	return chalk.level === 2 ? chalk.ansi256(ansi256) : chalk[ansi16];
}

function paperBrush(chalk: ChalkInstance, {hex, ansi256, ansi16}: Colour): ChalkInstance {
	if (chalk.level === 3) return chalk.bgHex(hex);
	const name = `bg${ansi16[0]!.toUpperCase()}${ansi16.slice(1)}` as BackgroundColorName;
	return chalk.level === 2 ? chalk.bgAnsi256(ansi256) : chalk[name];
}

/** The codes that open and close each attribute of a style. */
function attributeCodes(chalk: ChalkInstance, {ink, paper, bold, inverse}: Style): string[][] {
	const brushes = [
		ink && inkBrush(chalk, ink),
		paper && paperBrush(chalk, paper),
		bold && chalk.bold,
		inverse && chalk.inverse,
	];
	return brushes.map((brush) => (brush ? brush(' ').split(' ') : []));
}

/** Between two spans it writes only the attributes that differ: about half the bytes, for dots. */
export function createPainter(level: ColourLevel): Painter {
	const chalk = new Chalk({level});
	const transition = memoizePairs((from: Style, to: Style) => {
		const old = attributeCodes(chalk, from);
		const changes = attributeCodes(chalk, to).map(([open], index) => {
			const [oldOpen, oldClose] = old[index]!;
			return open === oldOpen ? '' : (open ?? oldClose);
		});
		return changes.join('');
	});

	return (line) => {
		let painted = '';
		let current: Style = styles.plain;
		for (const {text, style} of line) {
			painted += style === current ? text : transition(current, style) + text;
			current = style;
		}

		return painted + transition(current, styles.plain);
	};
}
