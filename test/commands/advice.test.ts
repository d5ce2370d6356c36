// The advice of `plan`.
import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import {describe, expect, test} from 'vitest';
import {caption, captionJson, folderWith} from '../support/command.js';

describe('advice', () => {
	const list = [
		'Quay',
		'Quay Road and Market Square North',
		'Harbour',
		'Harbour Road and Market Square',
	].join('\n');
	const args = ['plan', 'list', '--sign', 'hanover-96x16', '--effort', '0.001'];

	test.each([
		[['--loop']],
		[['--from', 'Zoo']],
		[['--font', 'tall,7-row', '--valign', 'bottom', '--loop']],
	])('with %j gives exactly what its flags then do', async (more) => {
		const cwd = folderWith({list});
		const {advice, ordinary} = await captionJson([...args, ...more], {cwd});
		expect(advice.map(({flags}) => flags[0])).toContain('--font');
		for (const {flags, ordinaryFlips} of advice) {
			expect(ordinaryFlips).toBeLessThanOrEqual(0.95 * ordinary.flips);
			expect((await captionJson([...args, ...more, ...flags], {cwd})).ordinary.flips).toBe(
				ordinaryFlips,
			);
		}
	});

	test('names the rows, says what it costs, and stands in the report', async () => {
		const cwd = folderWith({list});
		const small = [...args, '--loop', '--font', '7-row'];
		expect((await captionJson(small, {cwd})).advice).toMatchObject([{flags: ['--valign', 'top']}]);
		expect((await caption(small, {cwd})).stdout).toMatch(
			/With --valign top the ordinary sign takes [\d,]+ flips, not [\d,]+\.\s+The\s+text/,
		);
		await caption([...args, '--loop', '-o', 'r.html'], {cwd});
		expect(readFileSync(join(cwd, 'r.html'), 'utf8')).toMatch(
			/<li>With no font larger than 7-row, the .*? smaller letters\./,
		);
	});

	test('for a sign without a height counts on the height that the new fonts give it', async () => {
		const cwd = folderWith({list});
		const free = [
			'plan',
			'list',
			'--font',
			'bold,small',
			'--lines',
			'2',
			'--width',
			'96',
			'--loop',
			'--effort',
			'0.001',
		];
		const {advice} = await captionJson(free, {cwd});
		const {flags, ordinaryFlips} = advice.find((each) => each.flags[0] === '--font');
		expect((await captionJson([...free, ...flags], {cwd})).ordinary.flips).toBe(ordinaryFlips);
	});

	/** Each font has fewer dots and more letters than the one before it. */
	const adviceFor = async (list, rows, ...flags) => {
		const drawn = (letters, dots) =>
			letters
				.map(
					(letter, index) =>
						`${letter} ${index === 0 ? '*.' : '.*'}${'\n  ..'.repeat(rows - dots)}${`\n  ${index === 0 ? '*.' : '.*'}`.repeat(dots - 1)}`,
				)
				.join('\n\n');
		const cwd = folderWith({
			big: drawn(['A'], rows),
			middle: drawn(['A', 'C'], rows - 1),
			little: drawn(['A', 'B', 'C'], rows - 2),
			list,
		});
		return (
			await captionJson(['plan', 'list', '--width', '2', '--loop', '--effort', '0.001', ...flags], {
				cwd,
			})
		).advice;
	};

	test.each([
		[8, [{flags: ['--font', 'middle']}]],
		[20, []],
	])('needs a saving of 5%: one dot of a letter of %i', async (rows, expected) => {
		expect(await adviceFor('A\nC', rows, '--font', 'big,middle')).toMatchObject(expected);
	});

	test.each([
		[1, 'middle,little'],
		[2, 'little'],
	])(
		'starts from the font that nine captions in ten fit: with %i of ten left out, %s',
		async (count, fonts) => {
			const texts = [...'ACACACACAC'].fill('B', 10 - count).join('\n');
			expect(await adviceFor(texts, 6, '--font', 'big,middle,little')).toMatchObject([
				{flags: ['--font', fonts]},
			]);
		},
	);

	test('is not given where it would turn a whole caption into pages', async () => {
		// The first font is narrow and heavy, and has only the letter of the last caption.
		const cwd = folderWith({
			heavy: `A *${'\n *'.repeat(8)}`,
			light: 'A *.. B .*.',
			list: `${'B\n'.repeat(9)}AAAA`,
		});
		const adviceAt = async (width) => {
			const flags = [
				'--font',
				'heavy,light',
				'--wrap',
				'--width',
				width,
				'--loop',
				'--effort',
				'0.001',
			];
			return (await captionJson(['plan', 'list', ...flags], {cwd})).advice;
		};

		expect(await adviceAt('15')).toMatchObject([{flags: ['--font', 'light']}]);
		expect(await adviceAt('14')).toEqual([]);
	});
});
