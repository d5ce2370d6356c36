// Signs as SVG, in round dots.
import type {ReactElement, ReactNode} from 'react';
import {range} from '../../core/base/numbers.js';
import {isLit, type Bitmap, type Size} from '../../core/dots/bitmap.js';

/**
 * The chosen dots as a path. Each is a very short line, which its round ends make a dot. A PDF keeps such a line in
 * a few bytes, while it would store each dash of a dashed line as a circle of curves.
 */
export function dotPath(
	{rows, columns}: Size,
	isChosen: (row: number, column: number) => boolean,
): string {
	let path = '';
	for (let row = 0; row < rows; row++) {
		for (let column = 0; column < columns; column++)
			if (isChosen(row, column)) path += `M${column} ${row}h.01`;
	}

	return path;
}

export function litPath(dots: Bitmap): string {
	return dotPath(dots, (row, column) => isLit(dots, row, column));
}

/** The unlit dots of the whole sign, which every picture on the page refers to. Each row is one dashed line. */
export function PanelDefinition({sign}: {readonly sign: Size}): ReactElement {
	// A line ends a little past its last dot, or that dot would not be drawn.
	const lines = range(sign.rows).map((row) => `M0 ${row}h${sign.columns - 1}.1`);
	return (
		<svg className="definitions" aria-hidden>
			<defs>
				<path id="panel" d={lines.join('')} />
			</defs>
		</svg>
	);
}

export function Panel({
	sign: {rows, columns},
	label,
	children,
}: {
	readonly sign: Size;
	readonly label: string;
	readonly children: ReactNode;
}): ReactElement {
	const width = columns + 2;
	const height = rows + 2;
	return (
		<svg viewBox={`-1.5 -1.5 ${width} ${height}`} role="img" aria-label={label}>
			<rect x={-1.5} y={-1.5} width={width} height={height} rx={0.6} />
			<use href="#panel" />
			{children}
		</svg>
	);
}

export function SignPicture({
	dots,
	label,
}: {
	readonly dots: Bitmap;
	readonly label: string;
}): ReactElement {
	return (
		<Panel sign={dots} label={label}>
			<path className="lit" d={litPath(dots)} />
		</Panel>
	);
}
