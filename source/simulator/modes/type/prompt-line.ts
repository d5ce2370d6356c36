// The line on which a caption is typed.
import {InputError} from '../../../core/base/errors.js';
import {isInvisible} from '../../../core/typesetting/characters.js';
import type {Pieces} from '../../../ui/pieces.js';
import type {PromptScene} from '../../geometry/mode-scene.js';
import {proposalOf} from '../../model/next-change.js';
import {draftOf, fittingLength} from '../../model/refused-caption.js';
import type {State} from '../../model/state.js';

/** In a refused caption, a character that the font lacks is flagged, and those that do not fit are red. */
function piecesOf(state: State): Pieces {
	const {characters} = state.document.prompt;
	const isRefused = proposalOf(state) instanceof InputError;
	const draft = isRefused ? draftOf(state.document, characters) : [];
	const fitting = isRefused
		? fittingLength(
				state.document,
				characters.map((character, index) => (draft[index]!.glyph ? character : '')),
			)
		: Infinity;
	return characters.map((character, index) => {
		if (isInvisible(character)) return ['', 'strong'];
		const shown = /^[\p{M}\p{Cf}]/u.test(character) ? `◌${character}` : character;
		const drafted = draft[index];
		if (drafted && !drafted.glyph) return [state.hasColour ? shown : `«${shown}»`, 'flagged'];
		return [shown, index >= fitting ? 'bad' : 'strong'];
	});
}

export function promptScene(state: State): PromptScene {
	return {
		pieces: piecesOf(state),
		cursor: state.document.prompt.cursor,
		invitation: ' Type a caption, then press Enter',
	};
}
