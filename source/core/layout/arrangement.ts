// What the solver chooses for a text: its spacings, and which letters are wide.

export interface Arrangement {
	/**
	 * One for each glyph, from the left, line after line. A line's first is its margin, counted from the
	 * left of its box. The others are the blank columns before each further glyph.
	 */
	readonly spacings: readonly number[];
	/** With elastic letters: the indices of the glyphs that are drawn one column wider. */
	readonly widened?: readonly number[];
}

/** Leaves out `widened` if it is empty, and every other field. */
export function arrangementOf({spacings, widened}: Arrangement): Arrangement {
	return widened?.length ? {spacings, widened} : {spacings};
}

/** The arrangements of some lines, one after another. */
export function joinArrangements(lines: readonly Arrangement[]): Arrangement {
	let end = 0;
	const widened = lines.flatMap((line) => {
		const first = end;
		end += line.spacings.length;
		return line.widened?.map((index) => first + index) ?? [];
	});
	return arrangementOf({spacings: lines.flatMap(({spacings}) => spacings), widened});
}

/** Each spacing as it is printed and typed: `1+` is a gap of 1 before a wide glyph. */
export function spacingWords({spacings, widened}: Arrangement): string[] {
	const wide = new Set(widened);
	return spacings.map((spacing, index) => `${spacing}${wide.has(index) ? '+' : ''}`);
}

export function formatSpacings(arrangement: Arrangement): string {
	return spacingWords(arrangement).join(' ');
}
