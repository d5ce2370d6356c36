import {Box} from 'ink';
import type {ReactElement} from 'react';
import {isInvisible, setCharacter} from '../../core/typesetting/characters.js';
import type {Tone} from '../../display/palette.js';
import {revisitedChange} from '../../simulator/proposal.js';
import type {State} from '../../simulator/state.js';
import {Caret} from '../components/caret.js';
import {Runs} from '../components/runs.js';
import {Styled} from '../components/styled.js';

/** A character that the font lacks is flagged, and those past the sign's edge are red. */
function piecesOf({prompt, rules: {font, columns, minGap}, hasColour}: State): [string, Tone][] {
	let end = -minGap;
	return prompt.characters.map((character) => {
		if (isInvisible(character)) return ['', 'strong'];
		const glyph = setCharacter(font, character)?.glyph;
		const shown = /^[\p{M}\p{Cf}]/u.test(character) ? `◌${character}` : character;
		if (!glyph) return [hasColour ? shown : `«${shown}»`, 'flagged'];
		if (end >= 0 || character !== ' ') end += minGap + glyph.columns;
		return [shown, end > columns ? 'bad' : 'strong'];
	});
}

export function PromptLine({
	state,
	width,
}: {
	readonly state: State;
	readonly width: number;
}): ReactElement {
	const {cursor, characters} = state.prompt;
	const isTyping = state.mode === 'type';
	const pieces = piecesOf(state);
	const invitation = isTyping
		? '  Type a caption, then press Enter'
		: revisitedChange(state)
			? 'This is the change just made. Esc to type another.'
			: 'Nothing to lay out yet. Esc, then type a caption.';
	return (
		<Box paddingRight={1}>
			<Box flexShrink={0}>
				<Styled as={isTyping ? 'accent' : 'faint'}>› </Styled>
			</Box>
			<Styled wrap="truncate-start">
				<Runs pieces={pieces.slice(Math.max(0, cursor - width), cursor)} />
			</Styled>
			{isTyping && <Caret />}
			<Box flexGrow={1} flexBasis={Math.min(characters.length - cursor, width >> 2)} flexShrink={0}>
				<Styled>
					<Runs pieces={pieces.slice(cursor, cursor + width)} />
					<Styled as="faint">{characters.length === 0 && invitation}</Styled>
				</Styled>
			</Box>
		</Box>
	);
}
