import {basename} from 'node:path';
import type {Font} from '../core/fonts/font.js';

export function fontLabel(fonts: readonly Pick<Font, 'name'>[]): string {
	return fonts.map(({name = ''}) => basename(name)).join(', ');
}
