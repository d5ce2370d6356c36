import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import {expect, test} from 'vitest';
import {caption, captionJson, captionOnScreen, folderWith} from '../support/command.js';

const list = ['shop', '--loop', '--width', '76', '--effort', '0.01'];

test.each([
	[['--signs', '300', '--hours', '18', '--dwell', '30'], 300 * 18 * 120],
	[['--signs', '7'], 7 * 24 * 360],
	[['--hours', '0.5'], 0.5 * 360],
])(
	'with %j, JSON, the text, the report and the screen agree on the year',
	async (flags, changesPerDay) => {
		const cwd = folderWith();
		const {flips, ordinary, perDay, perYear, savedPerYear} = await captionJson([
			'plan',
			...list,
			...flags,
		]);
		const saved = ((ordinary.flips - flips) / 8) * changesPerDay * 365;
		expect([perDay.flips, perYear.flips, savedPerYear.flips]).toEqual(
			[(flips / 8) * changesPerDay, (flips / 8) * changesPerDay * 365, saved].map(Math.round),
		);

		const wattHours = (saved * 0.0067) / 3600;
		const energy =
			wattHours < 1000
				? `${wattHours.toPrecision(3)} Wh`
				: `${(wattHours / 1000).toPrecision(3)} kWh`;
		expect((await caption(['plan', ...list, ...flags])).stdout).toContain(`flips, or ${energy}`);
		await caption(['plan', ...list, ...flags, '-o', 'r.html'], {cwd});
		const page = readFileSync(join(cwd, 'r.html'), 'utf8');
		expect(page).toContain(`data-figure="energy">${energy}<`);
		expect(page).toMatch(new RegExp(`name="${flags[0].slice(2)}" value="${flags[1]}"`));
		expect(page).not.toContain('data-figure="money">0.00<');
		await captionOnScreen([...list, ...flags]).waitFor(` ${energy} (`);
	},
);

test.each([
	['--signs', '0', 1],
	['--signs', '1000001', 1],
	['--signs', '2.5', 2],
	['--signs', '-3', 2],
	['--hours', '0', 2],
	['--hours', '24.5', 1],
	['--hours', 'all', 2],
])('%s %s is refused', async (flag, value, status) => {
	expect(await caption(['plan', 'shop', flag, value])).toMatchObject({
		status,
		stderr: expect.stringContaining(flag),
	});
});

test('a report heads each caption without the bar that divides its zones', async () => {
	const cwd = folderWith({list: '|Pause\n12|Quay\n'});
	await caption(['plan', 'list', '--sign', 'bus-front', '--effort', '0.01', '-o', 'r.html'], {cwd});
	const page = readFileSync(join(cwd, 'r.html'), 'utf8');
	expect(page.match(/(?<=<bdi>)[^<]*/g)).toEqual(['Pause', '12 · Quay']);
	expect(page).not.toContain('|Pause');
});
