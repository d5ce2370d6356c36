import {panel} from '../palette.js';
import type {Piece, Pieces} from '../pieces.js';
import type {DotSize, View} from './cells.js';
import {looks, type Look} from './looks.js';
import {boxWidth} from './viewport.js';

export function swatchOf(look: Look, hasColour: boolean, size?: DotSize): Piece {
	if (!hasColour) return [size === 'big' ? look.bigMark : look.mark, 'label'];
	if (size !== 'big') return ['■', {ink: look.colour, paper: panel.dark}];
	return [look.shape, {ink: look.bigColour ?? look.colour, paper: panel.dark}];
}

export function changeLegend(view: View, hasColour: boolean): Pieces {
	const [gap, turns] = boxWidth(view) < 48 ? [' ', ''] : ['  ', 'turns '];
	return [
		swatchOf(looks.lit, hasColour, view.size),
		[` stays${gap}`, 'label'],
		swatchOf(looks.turnsOn, hasColour, view.size),
		[` ${turns}on${gap}`, 'label'],
		swatchOf(looks.turnsOff, hasColour, view.size),
		[` ${turns}off`, 'label'],
	];
}
