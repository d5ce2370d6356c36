import {expect, test} from 'vitest';
import {parseFont} from '../../source/formats/fonts/font.js';
import {paginate} from '../../source/index.js';

const rules = {font: parseFont('A * B * \u00E9 *\n'), columns: 9, minGap: 1, maxGap: 2};

test.each([
	['A  B', ['A  B']],
	['AB AB   ABA B', ['AB AB', 'ABA B']],
	['A BBBBBe\u0301A B', ['A', 'BBBBB', 'e\u0301A B']],
	['AB A\u00A0BB', ['AB', 'A\u00A0BB']],
	['', ['']],
])('%j is paged as %j', (text, pages) => {
	expect(paginate(rules, text)).toEqual(pages);
});

test('a glyph wider than the sign is refused', () => {
	expect(() => paginate({...rules, font: parseFont('A **********')}, 'AA')).toThrow('does not fit');
});
