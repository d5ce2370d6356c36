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

/** The columns at which an ordinary sign with this alignment starts and ends a text. */
function ordinaryPlace({glyphs, columns, minGap}, text, align) {
	const width = [...text].reduce(
		(total, character) => total + glyphs[character][0].length + minGap,
		-minGap,
	);
	const start = {left: 0, centre: (columns - width) >> 1, right: columns - width}[align];
	return {start, end: start + width};
}

const driftOf = ({align, drift}) => drift ?? (align === 'centre' ? 4 : 0);

function keepsAlignment(sign, text, {spacings, end}) {
	if (!sign.align || text === '') return true;
	const ordinary = ordinaryPlace(sign, text, sign.align);
	return (
		(sign.align === 'right' || Math.abs(spacings[0] - ordinary.start) <= driftOf(sign)) &&
		(sign.align === 'left' || Math.abs(end - ordinary.end) <= driftOf(sign))
	);
}

/** Twice the column about which a tie is best centred. */
function idealOf(sign, text) {
	const {align, columns} = sign;
	if (align !== 'centre') return {left: 0, right: 2 * columns}[align] ?? columns;
	const {start, end} = ordinaryPlace(sign, text, align);
	return Math.max(0, start - driftOf(sign)) + Math.min(columns, end + driftOf(sign));
}

export function everyLayout(sign, text) {
	const {glyphs, wide, columns, minGap, maxGap, wordGap = maxGap} = sign;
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

	return layouts.filter((layout) => keepsAlignment(sign, text, layout));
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
	const ideal = idealOf(sign, text);
	const rank = ({spacings: [margin = 0, ...gaps], widened, end, flips, wrong}) => [
		wrong,
		flips,
		widened.length,
		end - margin,
		Math.abs(ideal - end - margin),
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
