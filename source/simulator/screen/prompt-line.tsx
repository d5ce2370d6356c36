import {Box, type DOMElement} from 'ink';
import {useContext, type ReactElement} from 'react';
import {Runs, Styled} from '../../ui/components/styled.js';
import {OverlayContext} from '../../ui/dots/overlay.js';
import type {PromptScene} from '../geometry/mode-scene.js';

/** Holds the terminal's cursor, where input methods look for it. Ink's useCursor needs Ink's own writer. */
function Caret(): ReactElement {
	const overlay = useContext(OverlayContext);
	const hold = (box: DOMElement | null): void => {
		overlay.caret = box ?? undefined;
	};

	return <Box ref={hold} />;
}

export function PromptLine({
	prompt,
	width,
}: {
	readonly prompt: PromptScene;
	readonly width: number;
}): ReactElement {
	const {pieces, cursor, invitation} = prompt;
	return (
		<Box paddingRight={1}>
			<Box flexShrink={0}>
				<Styled as="accent">› </Styled>
			</Box>
			<Styled wrap="truncate-start">
				<Runs pieces={pieces.slice(Math.max(0, cursor - width), cursor)} />
			</Styled>
			<Caret />
			<Box flexGrow={1} flexBasis={Math.min(pieces.length - cursor, width >> 2)} flexShrink={0}>
				<Styled>
					<Runs pieces={pieces.slice(cursor, cursor + width)} />
					<Styled as="faint">{pieces.length === 0 && invitation}</Styled>
				</Styled>
			</Box>
		</Box>
	);
}
