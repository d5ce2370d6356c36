import process from 'node:process';
import type {Line} from '../display/line.js';
import {createPainter} from '../display/painter.js';
import {colourLevelOf} from './output.js';

export function hasColour(): boolean {
	return colourLevelOf(process.stdout) > 0;
}

/** Lines as text for a stream, or without colour for a file. */
export function toText(lines: readonly Line[], stream?: NodeJS.WriteStream): string {
	const paint = createPainter(stream ? colourLevelOf(stream) : 0);
	return lines.map((line) => `${paint(line).trimEnd()}\n`).join('');
}

export function print(lines: readonly Line[], stream: NodeJS.WriteStream = process.stdout): void {
	stream.write(toText(lines, stream));
}
