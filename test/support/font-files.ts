// Writers of small BDF and PSF files, from glyphs drawn in dots and stars.

const rowBytes = (row) =>
	(row.match(/.{1,8}/g) ?? []).map((dots) =>
		Number.parseInt(dots.padEnd(8, '.').replaceAll('.', '0').replaceAll('*', '1'), 2),
	);

export function bdf(glyphs, header = []) {
	return [
		'STARTFONT 2.1',
		...header,
		`CHARS ${glyphs.length}`,
		...glyphs.flatMap(({code, rows, left = 0, bottom = 0, advance}) => [
			'STARTCHAR glyph',
			`ENCODING ${code}`,
			`DWIDTH ${advance} 0`,
			`BBX ${rows[0]?.length ?? 0} ${rows.length} ${left} ${bottom}`,
			'BITMAP',
			...rows.map((row) => Buffer.from(rowBytes(row)).toString('hex')),
			'ENDCHAR',
		]),
		'ENDFONT',
		'',
	].join('\n');
}

export const proportionalGlyphs = [
	{code: 65, advance: 4, rows: ['.*.', '***', '*.*']},
	{code: 106, advance: 2, left: -1, bottom: -1, rows: ['.*', '.*', '*.']},
	{code: 196, advance: 4, rows: ['*.*', '.*.', '***', '*.*']},
];

/** Each glyph has `rows`, and `names`: a string of single characters, then any sequences. */
export function psf2(glyphs) {
	const [{rows}] = glyphs;
	const header = Uint32Array.of(
		0x864ab572,
		0,
		32,
		1,
		glyphs.length,
		rows.flatMap(rowBytes).length,
		rows.length,
		rows[0].length,
	);
	const table = glyphs.flatMap(({names: [singles, ...sequences]}) => [
		...Buffer.from(singles),
		...sequences.flatMap((sequence) => [0xfe, ...Buffer.from(sequence)]),
		0xff,
	]);
	return Buffer.from([
		...new Uint8Array(header.buffer),
		...glyphs.flatMap((glyph) => glyph.rows.flatMap(rowBytes)),
		...table,
	]);
}

/** One glyph at `index` among 256. With `name`, the font has a Unicode table. */
export function psf1(index, rows, name) {
	const bitmaps = Buffer.alloc(256 * rows.length);
	bitmaps.set(rows.flatMap(rowBytes), index * rows.length);
	const table = name ? '\uFFFF'.repeat(index) + name + '\uFFFF'.repeat(256 - index) : '';
	return Buffer.concat([
		Buffer.of(0x36, 0x04, name ? 2 : 0, rows.length),
		bitmaps,
		Buffer.from(table, 'utf16le'),
	]);
}

export const wideGlyphs = [
	{names: ['AА'], rows: ['.*********.', '.*.......*.']},
	{names: ['', 'e\u0301'], rows: ['....*......', '...***.....']},
];
