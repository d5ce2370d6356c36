// What the flags say about a real sign.
import type {Alignment} from '../../core/layout/layout.js';
import type {Flags} from '../command-line/flags.js';

/** An empty port overrides that of a sign file. */
export function hasPort({port}: Flags): boolean {
	return port !== undefined && port !== '';
}

export function alignmentOf({layout}: Flags): Alignment | undefined {
	return layout === 'optimal' ? undefined : layout;
}
