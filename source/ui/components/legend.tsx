import {useContext, type ReactElement} from 'react';
import type {DotSize, View} from '../dots/cells.js';
import {looks, type Look} from '../dots/looks.js';
import {OverlayContext} from '../dots/overlay.js';
import {boxWidth} from '../dots/viewport.js';
import {Styled} from './styled.js';

export function Swatch({look, size}: {readonly look: Look; readonly size?: DotSize}): ReactElement {
	const {hasColour} = useContext(OverlayContext);
	if (!hasColour) return <Styled>{size === 'big' ? look.bigMark : look.mark}</Styled>;
	if (size !== 'big') return <Styled as={{ink: look.colour}}>■</Styled>;
	return <Styled as={{ink: look.bigColour ?? look.colour}}>{look.shape}</Styled>;
}

export function ChangeLegend({view}: {readonly view: View}): ReactElement {
	const [gap, turns] = boxWidth(view) < 48 ? [' ', ''] : ['  ', 'turns '];
	return (
		<>
			<Swatch look={looks.lit} size={view.size} /> stays{gap}
			<Swatch look={looks.turnsOn} size={view.size} /> {turns}on{gap}
			<Swatch look={looks.turnsOff} size={view.size} /> {turns}off
		</>
	);
}
