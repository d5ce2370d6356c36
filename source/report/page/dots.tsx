// Signs as SVG, in round dots.
import type {ReactElement, ReactNode} from 'react';
import {isLit, type Bitmap, type Size} from '../../core/dots/bitmap.js';

/** The chosen dots as a path, with one line for each run of them in a row. The style draws the dots. */
export function dotPath(
	{rows, columns}: Size,
	isChosen: (row: number, column: number) => boolean,
): string {
	let path = '';
	for (let row = 0; row < rows; row++) {
		for (let column = 0; column < columns; column++) {
			const first = column;
			while (column < columns && isChosen(row, column)) column++;
			// The line ends a little past its last dot, or that dot would not be drawn.
			if (column > first) path += `M${first} ${row}h${column - first - 1 || ''}.1`;
		}
	}

	return path;
}

export function litPath(dots: Bitmap): string {
	return dotPath(dots, (row, column) => isLit(dots, row, column));
}

/** The unlit dots of the whole sign, which every picture on the page refers to. */
export function PanelDefinition({sign}: {readonly sign: Size}): ReactElement {
	return (
		<svg className="definitions" aria-hidden>
			<defs>
				<path id="panel" d={dotPath(sign, () => true)} />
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
