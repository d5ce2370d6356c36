import type {ReactElement} from 'react';
import type {Style, Tone} from '../palette.js';
import {Styled} from './styled.js';

export type Piece = readonly [text: string, tone: Tone | Style];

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
