// Reports are the app's own components, rendered once.
import process from 'node:process';
import chalk from 'chalk';
import {renderToString} from 'ink';
import {useLayoutEffect, type ReactElement} from 'react';
import sliceAnsi from 'slice-ansi';
import stringWidth from 'string-width';
import {createOverlay, OverlayContext, placeDots} from './dots/overlay.js';
import {createPainter} from './dots/painter.js';
import {drawnInLocale, shownInLocale} from './terminal/ascii.js';
import {colourLevelOf, hasColour, reportWidth} from './terminal/capabilities.js';

export interface Page {
	readonly columns?: number;
	/** Where it will be shown. Without one it has no colour. */
	readonly stream?: NodeJS.WriteStream;
}

export function toText(report: ReactElement, {columns = reportWidth(), stream}: Page = {}): string {
	chalk.level = stream ? colourLevelOf(stream) : 0;
	const overlay = createOverlay(stream !== undefined && hasColour(stream));
	const paint = createPainter();
	let dots = placeDots(overlay);

	// Ink's layout is gone by the time that it gives the text.
	function Report(): ReactElement {
		useLayoutEffect(() => {
			dots = placeDots(overlay);
		});
		return <OverlayContext value={overlay}>{report}</OverlayContext>;
	}

	const lines = renderToString(<Report />, {columns})
		.split('\n')
		.map((text, top) =>
			(dots.get(top) ?? []).reduce(
				(line, {left, cells}) =>
					sliceAnsi(line, 0, left) + paint(cells) + sliceAnsi(line, left + cells.length),
				text,
			),
		);
	const text = lines.map((line) => `${line.trimEnd()}\n`).join('');
	if (!stream) return text;
	return stream.isTTY ? shownInLocale(text, stringWidth) : drawnInLocale(text);
}

export function print(report: ReactElement, {stream = process.stdout, columns}: Page = {}): void {
	stream.write(toText(report, {stream, columns}));
}
