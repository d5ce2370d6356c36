import type {Tone} from './palette.js';

/** The spacing that is being adjusted, and those that are pinned. */
export interface Marks {
	readonly selected?: number;
	readonly pinned?: ReadonlySet<number>;
}

export function spacingLabel(
	word: string,
	index: number,
	{selected, pinned}: Marks,
): {text: string; tone: Tone} {
	const text = `${word}${pinned?.has(index) ? '•' : ''}`;
	if (index === selected) return {text: `[${text}]`, tone: 'accent'};
	return {text, tone: pinned?.has(index) ? 'key' : 'plain'};
}
