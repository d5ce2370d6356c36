import {panel} from '../palette.js';
import type {Piece} from '../pieces.js';
import type {Look} from './looks.js';

export function swatchOf(look: Look, hasColour: boolean): Piece {
	return hasColour ? ['■', {ink: look.colour, paper: panel.dark}] : [look.mark, 'label'];
}
