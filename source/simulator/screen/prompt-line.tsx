import {Box, type DOMElement} from 'ink';
import {useContext, type ReactElement} from 'react';
import {InputError} from '../../core/base/errors.js';
import {isInvisible} from '../../core/typesetting/characters.js';
import {Runs, Styled} from '../../ui/components/styled.js';
import {OverlayContext} from '../../ui/dots/overlay.js';
import type {Tone} from '../../ui/palette.js';
import {draftOf, fittingLength} from '../draft.js';
import {proposalOf, revisitedChange} from '../proposal.js';
import type {State} from '../state.js';

/** In a refused caption, a character that the font lacks is flagged, and those that do not fit are red. */
function piecesOf(state: State): [string, Tone][] {
	const {
		prompt: {characters},
		hasColour,
	} = state;
	const isRefused = proposalOf(state) instanceof InputError;
	const draft = isRefused ? draftOf(state, characters) : [];
	const fitting = isRefused
		? fittingLength(
				state,
				characters.map((character, index) => (draft[index]!.glyph ? character : '')),
			)
		: Infinity;
	return characters.map((character, index) => {
		if (isInvisible(character)) return ['', 'strong'];
		const shown = /^[\p{M}\p{Cf}]/u.test(character) ? `◌${character}` : character;
		const drafted = draft[index];
		if (drafted && !drafted.glyph) return [hasColour ? shown : `«${shown}»`, 'flagged'];
		return [shown, index >= fitting ? 'bad' : 'strong'];
	});
}

/** Holds the terminal's cursor, where input methods look for it. Ink's useCursor needs Ink's own writer. */
function Caret(): ReactElement {
	const overlay = useContext(OverlayContext);
	const hold = (box: DOMElement | null): void => {
		overlay.caret = box ?? undefined;
	};

	return <Box ref={hold} />;
}

export function PromptLine({
	state,
	width,
}: {
	readonly state: State;
	readonly width: number;
}): ReactElement {
	const {cursor, characters} = state.prompt;
	const isTyping = state.mode.name === 'type';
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
