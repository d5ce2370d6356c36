import {useContext, type ReactElement} from 'react';
import type {View} from '../dots/cells.js';
import {looks, type Look} from '../dots/looks.js';
import {OverlayContext} from '../dots/overlay.js';
import {boxWidth} from '../dots/viewport.js';
import {Styled} from './styled.js';

export function Swatch({look}: {readonly look: Look}): ReactElement {
	const {hasColour} = useContext(OverlayContext);
	return hasColour ? <Styled as={{ink: look.colour}}>■</Styled> : <Styled>{look.mark}</Styled>;
}

export function ChangeLegend({view}: {readonly view: View}): ReactElement {
	const [gap, turns] = boxWidth(view) < 48 ? [' ', ''] : ['  ', 'turns '];
	return (
		<>
			<Swatch look={looks.lit} /> stays{gap}
			<Swatch look={looks.turnsOn} /> {turns}on{gap}
			<Swatch look={looks.turnsOff} /> {turns}off
		</>
	);
}
