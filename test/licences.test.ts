import {mkdirSync, readFileSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {expect, test} from 'vitest';
import {bundledLicences} from '../scripts/licences.js';
import {folderWith} from './support/command.js';

test('every bundled package has the terms of its licence', () => {
	const notices = readFileSync('dist/LICENSES.txt', 'utf8').split('-'.repeat(80));
	expect(
		notices.filter((notice) =>
			/^\s*(yoga-layout|strftime) [^]*Copyright[^]*Permission is hereby/.test(notice),
		),
	).toHaveLength(2);
});

test('a package without a licence text fails the build', () => {
	const folder = join(folderWith(), 'node_modules/bare').replaceAll('\\', '/');
	mkdirSync(folder, {recursive: true});
	writeFileSync(`${folder}/package.json`, '{"name": "bare", "license": "MIT"}');
	expect(() => bundledLicences([`${folder}/index.js`])).toThrow(
		'bare is bundled, but has no licence text',
	);
});
