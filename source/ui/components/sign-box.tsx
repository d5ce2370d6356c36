// Signs in a frame, one under another:
//
//     ╭ Now ───────────── aside ╮
//     │ dots                    │
//     ├ Next ──────────── aside ┤
//     │ dots                    │
//     ╰────━━━━──── 20–45 of 99 ╯    a position bar, when only part is on show
import {Box} from 'ink';
import {Fragment, useContext, type ReactElement, type ReactNode} from 'react';
import {clamp, range} from '../../core/base/numbers.js';
import {grouped} from '../../core/base/text.js';
import type {Sign} from '../../core/dots/sign.js';
import {cellsFor, linesFor, type View} from '../dots/cells.js';
import {swatchOf} from '../dots/legend.js';
import {looks, withMarker, withStuck} from '../dots/looks.js';
import {OverlayContext} from '../dots/overlay.js';
import type {Pane} from '../dots/pane.js';
import {boxWidth, frameColumns} from '../dots/viewport.js';
import {panel} from '../palette.js';
import type {Pieces} from '../pieces.js';
import {Dots} from './dots.js';
import {colourName, Lines, Runs, Styled} from './styled.js';

interface Props {
	/** Gives the frame that an animation has reached at this very moment. */
	readonly frame?: () => number;
	/** The part of the sign that is on show. */
	readonly view: View;
	readonly sign: Sign;
}

/** Where the thumb of a position bar starts and how long it is. */
function thumb(start: number, shown: number, total: number, track: number): [number, number] {
	if (shown >= total) return [0, 0];
	const length = clamp(Math.round((shown / total) * track), 1, track);
	return [Math.round((start / (total - shown)) * (track - length)), length];
}

function Border({
	ends,
	view,
	children,
}: {
	readonly ends: string;
	readonly view: View;
	readonly children: ReactNode;
}): ReactElement {
	const width = boxWidth(view) - frameColumns;
	return (
		<Box>
			<Styled as="frame">{ends[0]}</Styled>
			<Styled as="frame">{'─'.repeat(width)}</Styled>
			<Styled as="frame">{ends[1]}</Styled>
			<Box position="absolute" marginLeft={1} width={width} justifyContent="space-between">
				{children}
			</Box>
		</Box>
	);
}

function PaneDots({
	pane: {picture, banner, marker, target},
	view,
	sign,
	frame,
}: Props & {readonly pane: Pane}): ReactElement {
	const {size} = view;
	const lines = linesFor(view.rows, size);
	const [start, length] = thumb(view.top, view.rows, sign.rows, lines);
	const width = cellsFor(view.columns, size);
	const side = <Lines as="frame" lines={range(lines).map(() => '│')} />;
	return (
		<Box>
			{side}
			{banner !== undefined && size !== 'big' && banner.length < width ? (
				<Box
					width={width}
					paddingTop={(lines - 1) >> 1}
					justifyContent="center"
					backgroundColor={colourName(panel.dark)}
				>
					<Styled as="label">{banner}</Styled>
				</Box>
			) : (
				<Dots
					picture={() => withMarker(withStuck(picture(frame?.() ?? 0), sign.stuck), marker)}
					target={target}
					view={view}
				/>
			)}
			{side}
			<Box position="absolute" marginLeft={width + 1} marginTop={start}>
				<Lines as="thumb" lines={range(length).map(() => '┃')} />
			</Box>
		</Box>
	);
}

function PositionBar({view: {left, columns}, sign}: Props): ReactElement {
	const position = ` ${grouped(left)}–${grouped(left + columns - 1)} of ${grouped(sign.columns)} `;
	const [start, length] = thumb(left, columns, sign.columns, columns - position.length);
	return (
		<>
			<Box marginLeft={start}>
				<Styled as="thumb">{'━'.repeat(length)}</Styled>
			</Box>
			<Styled as="label">{position}</Styled>
		</>
	);
}

export function SignBox({
	panes,
	view,
	sign,
	frame,
}: Props & {readonly panes: readonly Pane[]}): ReactElement {
	const {hasColour} = useContext(OverlayContext);
	const stuckLegend: Pieces = [
		swatchOf(looks.stuckDark, hasColour),
		[boxWidth(view) > 30 ? ' stuck dark ' : ' dark ', 'label'],
		swatchOf(looks.stuckLit, hasColour),
		[' stuck lit', 'label'],
	];
	return (
		<Box flexDirection="column" width={boxWidth(view)}>
			{panes.map((pane, index) => (
				<Fragment key={index}>
					<Border ends={index === 0 ? '╭╮' : '├┤'} view={view}>
						{pane.title.length + 2 <= cellsFor(view.columns, view.size) && (
							<Box flexShrink={0}>
								<Styled as="title"> {pane.title} </Styled>
							</Box>
						)}
						{(pane.aside ?? (view.size === 'big' && pane.banner)) && (
							<Styled as="label">
								{' '}
								{pane.aside ? <Runs pieces={pane.aside} /> : pane.banner}{' '}
							</Styled>
						)}
					</Border>
					<PaneDots {...{pane, view, sign, frame}} />
				</Fragment>
			))}
			<Border ends="╰╯" view={view}>
				{view.columns < sign.columns ? (
					<PositionBar {...{view, sign}} />
				) : (
					sign.stuck && (
						<Styled as="label">
							{' '}
							<Runs pieces={stuckLegend} />{' '}
						</Styled>
					)
				)}
			</Border>
		</Box>
	);
}
