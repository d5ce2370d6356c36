// Draws change.svg, the README's picture of one change, from the built library.
import {readFileSync, writeFileSync} from 'node:fs';
import {drawLayout, evenGaps, parseFont, solve, toRows} from '../../dist/index.js';
import {panel} from '../../source/ui/palette.js';

const font = parseFont(readFileSync('fonts/7-row.txt'));
const rules = {font, columns: 48, ...evenGaps(1), elastic: true, align: 'centre'} as const;
const pitch = 5;
const stripWidth = (rules.columns + 4) * pitch;

const blank = {text: '', spacings: []};

/** With no drift and no choice of gaps, the solver can only give the ordinary sign's layout. */
const centred = (text: string) =>
	solve({...rules, wordGap: 1, elastic: false, drift: 0, from: blank, to: text});

// Both signs are centred and start with the same caption, so each changes from its own dots.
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
			const [lit, unlit] = hasFlipped ? [panel.turnsOn, panel.turnsOff] : [panel.lit, panel.disc];
			const paint =
				hasFlipped && dot !== '*'
					? `r="1.7" fill="none" stroke="${unlit.hex}"`
					: `r="2.2" fill="${(dot === '*' ? lit : unlit).hex}"`;
			return `<circle cx="${(x + 2.5) * pitch}" cy="${(y + 6.5) * pitch}" ${paint}/>`;
		}),
	);
	const label = `<text x="${2 * pitch}" y="${4 * pitch}">${name}${index > 0 ? `: ${flips} flips` : ''}</text>`;
	return `<g transform="translate(${index * stripWidth})">${label}${dots.join('')}</g>`;
});

writeFileSync(
	'change.svg',
	`<svg xmlns="http://www.w3.org/2000/svg" width="${3 * stripWidth}" height="${15 * pitch}" font-family="sans-serif" font-size="13" fill="${panel.label.hex}"><rect width="100%" height="100%" rx="6" fill="${panel.dark.hex}"/>${strips.join('')}</svg>\n`,
);
