// An independent solver that shares no code with the product: strings of dots, and every layout.

/** A sign as one string a row. `glyphs` maps a character to its rows, and `wide` to those of its wide form. */
export function draw({glyphs, wide, columns}, text, spacings, widened = []) {
	const forms = [...text].map(
		(character, index) => (widened.includes(index) ? wide : glyphs)[character],
	);
	const gaps = spacings.map((spacing) => '.'.repeat(spacing));
	return glyphs[' '].map((_, row) =>
		forms.reduce((dots, form, index) => dots + gaps[index] + form[row], '').padEnd(columns, '.'),
	);
}

export function flipsBetween(before, after) {
	let flips = 0;
	after.forEach((dots, row) => {
		if (dots === before[row]) return;
		for (let column = 0; column < dots.length; column++)
			if (dots[column] !== before[row][column]) flips++;
	});
	return flips;
}

/** What a sign shows of a picture. `stuck` is rows of `.`, `o` and `*`. */
export function shownOn({stuck}, rows) {
	if (!stuck) return rows;
	return rows.map((dots, row) => {
		if (!/[o*]/.test(stuck[row])) return dots;
		return Array.from(
			stuck[row],
			(mark, column) => ({o: '.', '*': '*'})[mark] ?? dots[column],
		).join('');
	});
}

export function everyLayout({glyphs, wide, columns, minGap, maxGap, wordGap = maxGap}, text) {
	let layouts = [{spacings: [], widened: [], end: 0}];
	for (const [index, character] of [...text].entries()) {
		const [least, most] =
			index === 0
				? [0, columns]
				: [minGap, text[index - 1] === ' ' ? Math.max(minGap, wordGap) : maxGap];
		layouts = layouts
			.flatMap(({spacings, widened, end}) =>
				Array.from({length: most - least + 1}, (_, extra) => ({
					spacings: [...spacings, least + extra],
					widened,
					end: end + least + extra + glyphs[character][0].length,
				})),
			)
			.flatMap((plain) =>
				wide?.[character]
					? [plain, {...plain, widened: [...plain.widened, index], end: plain.end + 1}]
					: [plain],
			)
			.filter((layout) => layout.end <= columns);
	}

	return layouts;
}

function judged(sign, text) {
	return everyLayout(sign, text).map((layout) => {
		const wanted = draw(sign, text, layout.spacings, layout.widened);
		const shown = shownOn(sign, wanted);
		return {...layout, shown, wrong: flipsBetween(wanted, shown)};
	});
}

/** Every layout, best first: fewest wrong dots, fewest flips, fewest wide letters, then tightest, most central and leftmost. */
export function rankLayouts(sign, before, text) {
	const rank = ({spacings: [margin = 0, ...gaps], widened, end, flips, wrong}) => [
		wrong,
		flips,
		widened.length,
		end - margin,
		Math.abs(sign.columns - end - margin),
		margin,
		...[...gaps, 0].flatMap((gap, index) => [Number(widened.includes(index)), gap]),
	];
	const old = shownOn(sign, before);
	return judged(sign, text)
		.map((layout) => ({...layout, flips: flipsBetween(old, layout.shown)}))
		.map((layout) => ({...layout, rank: rank(layout)}))
		.sort((a, b) => {
			const first = a.rank.findIndex((value, index) => value !== b.rank[index]);
			return first === -1 ? 0 : a.rank[first] - b.rank[first];
		});
}

export const everyOrder = (items) =>
	items.length === 0
		? [[]]
		: items.flatMap((item, index) =>
				everyOrder(items.toSpliced(index, 1)).map((rest) => [item, ...rest]),
			);

/** The fewest flips for a playlist, with each caption at its fewest wrong dots. Without `start`, it loops. */
export function fewestFlipsOfPlaylist(sign, captions, start) {
	const pictures = captions.map((text) =>
		judged(sign, text)
			.filter(({wrong}, _, all) => all.every((other) => other.wrong >= wrong))
			.map(({shown}) => shown),
	);
	return fewestFlipsThrough(pictures, start && shownOn(sign, start));
}

/** The fewest flips of showing one picture from each list in turn. Without `start`, it loops. */
export function fewestFlipsThrough(pictures, start) {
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
