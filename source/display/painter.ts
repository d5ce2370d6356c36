import {Chalk, type BackgroundColorName, type ChalkInstance, type ColorSupportLevel} from 'chalk';
import type {Line} from './line.js';
import type {Colour, Style} from './palette.js';

/** 0 for no colour or other styling, then 16, 256 and 16 million colours. */
export type ColourLevel = ColorSupportLevel;

export type Painter = (line: Line) => string;

function backgroundName({ansi16}: Colour): BackgroundColorName {
	return `bg${ansi16[0]!.toUpperCase()}${ansi16.slice(1)}` as BackgroundColorName;
}

function brushFor(chalk: ChalkInstance, {ink, paper, bold, inverse}: Style): ChalkInstance {
	const {level} = chalk;
	let brush = chalk;
	if (ink)
		brush =
			level === 3
				? brush.hex(ink.hex)
				: level === 2
					? brush.ansi256(ink.ansi256)
					: brush[ink.ansi16];
	if (paper) {
		brush =
			level === 3
				? brush.bgHex(paper.hex)
				: level === 2
					? brush.bgAnsi256(paper.ansi256)
					: brush[backgroundName(paper)];
	}

	if (bold) brush = brush.bold;
	return inverse ? brush.inverse : brush;
}

export function createPainter(level: ColourLevel): Painter {
	const chalk = new Chalk({level});
	const brushes = new WeakMap<Style, ChalkInstance>();
	const paint = (style: Style, text: string): string => {
		let brush = brushes.get(style);
		if (!brush) brushes.set(style, (brush = brushFor(chalk, style)));
		return brush(text);
	};

	// Neighbours of one style share their escape codes.
	return (line) => {
		let [painted, run] = ['', ''];
		line.forEach(({text, style}, index) => {
			run += text;
			if (line[index + 1]?.style === style) return;
			painted += paint(style, run);
			run = '';
		});
		return painted;
	};
}
