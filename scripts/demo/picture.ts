// Draws change.svg, the README's picture of one change, from the built library.
import {readFileSync, writeFileSync} from 'node:fs';
import {drawLayout, evenGaps, parseFont, solve, toRows} from '../../dist/index.js';
import {panel} from '../../source/ui/palette.js';

const font = parseFont(readFileSync('fonts/7-row.txt'));
const rules = {font, columns: 48, ...evenGaps(1), elastic: true, align: 'centre'} as const;
const pitch = 5;
const stripWidth = (rules.columns + 4) * pitch;

function centred(text: string): {text: string; spacings: number[]} {
	const gaps = Array.from(text.slice(1), () => rules.minGap);
	const rows = toRows(drawLayout(rules, {text, spacings: [0, ...gaps]}));
	const width = Math.max(...rows.map((row) => row.lastIndexOf('*') + 1));
	return {text, spacings: [(rules.columns - width) >> 1, ...gaps]};
}

const from = centred('Malmö C');
const to = 'Lund C';
const before = toRows(drawLayout(rules, from));
const layouts = [
	['Before', from],
	['After, ordinary', centred(to)],
	['After, planned', solve({...rules, from, to})],
] as const;

const strips = layouts.map(([name, layout], index) => {
	let flips = 0;
	const dots = toRows(drawLayout(rules, layout)).flatMap((row, y) =>
		Array.from(row, (dot, x) => {
			const hasFlipped = dot !== before[y][x];
			if (hasFlipped) flips++;
			const [lit, unlit] = hasFlipped ? [panel.white, panel.heat[2]] : [panel.lit, panel.disc];
			const colour = dot === '*' ? lit : unlit;
			const radius = hasFlipped && dot !== '*' ? 1.2 : 2.2;
			return `<circle cx="${(x + 2.5) * pitch}" cy="${(y + 6.5) * pitch}" r="${radius}" fill="${colour.hex}"/>`;
		}),
	);
	const label = `<text x="${2 * pitch}" y="${4 * pitch}">${name}${index > 0 ? `: ${flips} flips` : ''}</text>`;
	return `<g transform="translate(${index * stripWidth})">${label}${dots.join('')}</g>`;
});

writeFileSync(
	'change.svg',
	`<svg xmlns="http://www.w3.org/2000/svg" width="${3 * stripWidth}" height="${15 * pitch}" font-family="sans-serif" font-size="13" fill="${panel.label.hex}"><rect width="100%" height="100%" rx="6" fill="${panel.dark.hex}"/>${strips.join('')}</svg>\n`,
);
