// Sign files and tables at and past their limits.
import {expect, test} from 'vitest';
import {caption, folderWith} from '../support/command.js';

const driveWith = (sign) =>
	caption(['drive', '--sign', 'my.json', '--to', 'A'], {cwd: folderWith({'my.json': sign})});
const many = (count, item, between) =>
	Array.from({length: count}, (_, index) => item(index)).join(between);

test('a sign file with a great deal of white space is read', async () => {
	expect((await driveWith(`{${' '.repeat(100_000)}"width": 20}`)).status).toBe(0);
});

test.each([
	['unknown keys', `{${many(100_000, (index) => `"k${index}":1`, ',')}}`, 'unknown key "k0"'],
	[
		'addresses',
		`{"addresses": "${many(200_000, String, ' ')}"}`,
		'addresses is over the limit of 1,000',
	],
	['escaped quotes', `{"port": "${'\\"'.repeat(100_000)}`, 'unterminated string'],
	[
		'brackets',
		`{"zones": [{"left": ${'['.repeat(10_000)}${']'.repeat(10_000)}}]}`,
		'depth of the JSON is over the limit of 100',
	],
	['clock codes', `{"clockFormat": "${'%H'.repeat(101)}"}`, 'the limit is 200'],
	['quiet hours', `{"quietHours": "${'22-7'.repeat(51)}"}`, 'the limit is 200'],
	['fonts', `{"font": [${many(65, () => '"bold"', ',')}]}`, 'the limit is 64'],
	['bytes', `{${' '.repeat(34_000_000)}}`, 'over the limit of 32 MiB'],
	['captions', `{"captions": [${many(10_001, () => '"A"', ',')}]}`, 'over the limit of 10,000'],
])('a sign file with too many %s is refused in a few lines', async (_, sign, words) => {
	const {status, stderr} = await driveWith(sign);
	expect(status).toBe(1);
	expect(stderr).toContain(words);
	expect(stderr.split('\n').length).toBeLessThan(50);
});

test('a table may end in any number of empty rows, but not hold them', async () => {
	const cwd = folderWith({
		'end.csv': `text,b\nA,\n${',\n'.repeat(1_000_000)}`,
		'inside.csv': `text\n${'\n'.repeat(100_000)}A`,
	});
	expect((await caption(['plan', 'end.csv'], {cwd})).status).toBe(0);
	expect((await caption(['plan', 'inside.csv'], {cwd})).stderr).toContain(
		'over the limit of 100,000',
	);
});
