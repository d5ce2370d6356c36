// An independent solver that shares no code with the product: strings of dots, and every layout.

/** A sign as one string a row. `glyphs` maps a character to its rows. */
export function draw({glyphs, columns}, text, spacings) {
	return glyphs[' '].map((_, row) =>
		[...text]
			.map((character, index) => '.'.repeat(spacings[index]) + glyphs[character][row])
			.join('')
			.padEnd(columns, '.'),
	);
}

export function flipsBetween(before, after) {
	const old = before.join('');
	return [...after.join('')].filter((dot, index) => dot !== old[index]).length;
}

export function everyLayout({glyphs, columns, minGap, maxGap}, text) {
	let layouts = [{spacings: [], end: 0}];
	for (const [index, character] of [...text].entries()) {
		const [least, most] = index === 0 ? [0, columns] : [minGap, maxGap];
		layouts = layouts.flatMap(({spacings, end}) =>
			Array.from({length: most - least + 1}, (_, extra) => ({
				spacings: [...spacings, least + extra],
				end: end + least + extra + glyphs[character][0].length,
			})).filter((layout) => layout.end <= columns),
		);
	}

	return layouts;
}

/** Every layout, best first: fewest flips, then tightest, most central and leftmost. */
export function rankLayouts(sign, before, text) {
	const rank = ({spacings: [margin = 0, ...gaps], end, flips}) => [
		flips,
		end - margin,
		Math.abs(sign.columns - end - margin),
		margin,
		...gaps,
	];
	return everyLayout(sign, text)
		.map((layout) => ({...layout, flips: flipsBetween(before, draw(sign, text, layout.spacings))}))
		.sort(
			(a, b) =>
				rank(a)
					.map((value, index) => value - rank(b)[index])
					.find(Boolean) ?? 0,
		);
}

/** The fewest flips for a playlist. Without `start`, it loops. */
export function fewestFlipsOfPlaylist(sign, captions, start) {
	const pictures = captions.map((text) =>
		everyLayout(sign, text).map(({spacings}) => draw(sign, text, spacings)),
	);
	const from = (first, lists) => {
		let costs = [[first, 0]];
		for (const list of lists) {
			costs = list.map((after) => [
				after,
				Math.min(...costs.map(([before, cost]) => cost + flipsBetween(before, after))),
			]);
		}

		return Math.min(...costs.map(([, cost]) => cost));
	};

	return start
		? from(start, pictures)
		: Math.min(...pictures[0].map((first) => from(first, [...pictures.slice(1), [first]])));
}
