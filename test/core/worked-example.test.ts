// The table in docs/how-it-works.md is the solver's own.
import {readFileSync} from 'node:fs';
import {expect, test} from 'vitest';
import {fromRows} from '../../source/core/dots/bitmap.js';
import {scorerFor} from '../../source/core/solver/gains.js';
import {leewayOf} from '../../source/core/solver/leeway.js';
import {accumulate, tableOfGains} from '../../source/core/solver/solve-line.js';
import {typeset} from '../../source/core/typesetting/typeset.js';
import {parseFont, solveFrom} from '../../source/index.js';
import {setupOf} from '../../source/library/arguments.js';

const page = readFileSync('docs/how-it-works.md', 'utf8');
const blockOf = (title) => new RegExp(`title="${title}"\\n([^]*?)\\n\`\`\``).exec(page)[1];
const rowOf = (name) =>
	new RegExp(`^\\| ${name} +\\|(.*)`, 'm').exec(page)[1].match(/\d+/g).map(Number);

test('the worked example has the gains, the scores and the answer of the solver', () => {
	const before = fromRows(blockOf('old-dots').split('\n'));
	const rules = {
		font: parseFont(blockOf('two-letters')),
		columns: before.columns,
		minGap: 1,
		maxGap: 2,
	};
	const {sign, lettering} = setupOf(rules);
	const [line] = typeset(sign, lettering, 'LI').lines;
	const leeway = leewayOf(line);
	const table = tableOfGains(scorerFor(before, undefined).gains, line, leeway, 1);
	const rows = () =>
		[0, 1].map((glyph) => [...table.subarray(glyph * leeway.shifts, (glyph + 1) * leeway.shifts)]);

	expect(rows()).toEqual([rowOf('Gain of L'), rowOf('Gain of I')]);
	accumulate(leeway, table);
	expect(rows()).toEqual([rowOf('Score of L'), rowOf('Score of I')]);
	const {spacings, flips} = solveFrom(rules, before, 'LI');
	expect(page.replace(/\s+/g, ' ')).toContain(
		`The spacings are \`${spacings.join(' ')}\`, for 7 + 7 - ${Math.max(...rows()[0])} = ${flips} flips`,
	);
});
