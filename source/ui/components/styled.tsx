import chalk from 'chalk';
import {Box, Text, type TextProps} from 'ink';
import {Children, type ReactElement} from 'react';
import {printable} from '../../core/base/text.js';
import {styles, type Colour, type Style, type Tone} from '../palette.js';
import {spotIn, type Piece, type Pieces} from '../pieces.js';
import {useTarget} from '../program/mouse.js';

interface Props extends Pick<TextProps, 'wrap' | 'children'> {
	readonly as?: Tone | Style;
}

export function colourName(colour: Colour | undefined): string | undefined {
	if (chalk.level === 3) return colour?.hex;
	return colour && (chalk.level === 2 ? `ansi256(${colour.ansi256})` : colour.ansi16);
}

function textProps(as: Props['as'] = 'plain'): TextProps {
	const {ink, paper, bold, inverse}: Style = typeof as === 'string' ? styles[as] : as;
	return {color: colourName(ink), backgroundColor: colourName(paper), bold, inverse};
}

/** Text in one of the palette's styles, cut to fit. Control characters in it are spelled out. */
export function Styled({as, wrap = 'truncate', children}: Props): ReactElement {
	return (
		<Text {...textProps(as)} wrap={wrap}>
			{Children.map(children, (child) => (typeof child === 'string' ? printable(child) : child))}
		</Text>
	);
}

export function Lines({as, lines}: Props & {readonly lines: readonly string[]}): ReactElement {
	return <Text {...textProps(as)}>{lines.map(printable).join('\n')}</Text>;
}

/** Pieces of text in a line. Neighbours of one tone are joined: each colour code costs Ink as much as a word. */
export function Runs({pieces}: {readonly pieces: readonly Piece[]}): ReactElement[] {
	const runs: {text: string; tone: Piece[1]}[] = [];
	for (const [text, tone] of pieces) {
		const last = runs.at(-1);
		if (last?.tone === tone) last.text += text;
		else runs.push({text, tone});
	}

	return runs.map(({text, tone}, index) => (
		<Styled key={index} as={tone}>
			{text}
		</Styled>
	));
}

/** Lines of pieces, each cut to fit. An empty one is a blank line. */
export function Paragraph({lines}: {readonly lines: readonly Pieces[]}): ReactElement {
	const box = useTarget((cell) => spotIn(lines, cell));
	return (
		<Box ref={box} flexDirection="column" flexShrink={0}>
			{lines.map((pieces, index) => (
				<Box key={index} height={1}>
					<Styled>
						<Runs pieces={pieces} />
					</Styled>
				</Box>
			))}
		</Box>
	);
}

/** Lines of pieces for the scrollback, where none may be cut. */
export function WrappedLines({lines}: {readonly lines: readonly Pieces[]}): ReactElement[] {
	return lines.map((pieces, line) => (
		<Styled key={line} wrap="wrap">
			<Runs pieces={pieces} />
		</Styled>
	));
}
