// Signs in a frame, one under another:
//
//     ╭ Now ───────────── aside ╮
//     │ dots                    │
//     ├ Next ──────────── aside ┤
//     │ dots                    │
//     ╰────━━━━──── 20–45 of 99 ╯    a position bar, when only part is on show
import type {Box} from '../core/bitmap.js';
import {clamp} from '../core/numbers.js';
import {grouped} from '../core/text.js';
import {cellsPerDot, dotLines, type DotSize, type View} from './dots.js';
import {clip, lineWidth, spaces, span, type Line} from './line.js';
import type {Picture} from './looks.js';
import {styles} from './palette.js';
import type {Size} from './viewport.js';

export interface Pane {
	readonly title: string;
	readonly aside?: Line;
	readonly picture: Picture;
	readonly size: DotSize;
	/** Words across the middle of the dots. */
	readonly banner?: string;
}

const side = span('│', styles.frame);
const sideThumb = span('┃', styles.thumb);

function rule(count: number): Line {
	return [span('─'.repeat(Math.max(0, count)), styles.frame)];
}

function padded(line: Line): Line {
	return line.length === 0 ? [] : [spaces(1, styles.frame), ...line, spaces(1, styles.frame)];
}

/** An aside with no room in the border of a narrow sign goes beside it. */
function border([left, right]: string, {title, aside = []}: Pane, width: number): Line {
	const heading = width < 4 ? [] : padded(clip([span(title, styles.title)], width - 2));
	const note = padded(aside);
	const room = width - lineWidth(heading);
	const [inside, outside] = lineWidth(note) <= room ? [note, []] : [[], note];
	return [
		span(left!, styles.frame),
		...heading,
		...rule(room - lineWidth(inside)),
		...inside,
		span(right!, styles.frame),
		...outside,
	];
}

/** Where the thumb of a position bar starts and how long it is. */
function thumb(start: number, shown: number, total: number, track: number): [number, number] {
	const length = clamp(Math.round((shown / total) * track), 1, track);
	return [Math.round((start / (total - shown)) * (track - length)), length];
}

function bottomBorder({left, columns}: Box, sign: Size, width: number): Line {
	const ends = (middle: Line): Line => [
		span('╰', styles.frame),
		...middle,
		span('╯', styles.frame),
	];
	if (columns >= sign.columns) return ends(rule(width));

	const position = padded([
		span(
			`${grouped(left)}–${grouped(left + columns - 1)} of ${grouped(sign.columns)}`,
			styles.label,
		),
	]);
	const track = width - lineWidth(position);
	const [start, length] = thumb(left, columns, sign.columns, track);
	return ends([
		...rule(start),
		span('━'.repeat(length), styles.thumb),
		...rule(track - start - length),
		...position,
	]);
}

function paneLines(
	{picture, size, banner}: Pane,
	view: Box,
	sign: Size,
	hasColour: boolean,
): Line[] {
	const lines = dotLines(picture, {...view, size}, hasColour);
	const cells = cellsPerDot(size);
	const dotsCovered = Math.ceil(((banner?.length ?? Infinity) + 2) / cells);
	if (banner && dotsCovered <= view.columns) {
		const middle = (lines.length - 1) >> 1;
		const words = span(` ${banner}`.padEnd(dotsCovered * cells), styles.label);
		lines[middle] = lines[middle]!.toSpliced((view.columns - dotsCovered) >> 1, dotsCovered, words);
	}

	const [start, length] =
		view.rows < sign.rows ? thumb(view.top, view.rows, sign.rows, lines.length) : [0, 0];
	return lines.map((line, index) => [
		side,
		...line,
		index >= start && index < start + length ? sideThumb : side,
	]);
}

/** The part of each pane that lies in `view`, on a sign of the given size. */
export function signBox(
	panes: readonly Pane[],
	view: View,
	sign: Size,
	hasColour: boolean,
): Line[] {
	const width = view.columns * cellsPerDot(view.size);
	return [
		...panes.flatMap((pane, index) => [
			border(index === 0 ? '╭╮' : '├┤', pane, width),
			...paneLines(pane, view, sign, hasColour),
		]),
		bottomBorder(view, sign, width),
	];
}
