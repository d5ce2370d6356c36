import {readFileSync} from 'node:fs';
import {expect, test} from 'vitest';
import * as library from '../dist/index.js';

test('the built library exports just what we promise to keep', () => {
	expect(Object.keys(library).sort()).toEqual([
		'InputError',
		'baselines',
		'drawLayout',
		'fitHeight',
		'formatTextFont',
		'makeProportional',
		'parseFont',
		'parsePlaylist',
		'parseProblem',
		'plan',
		'solve',
		'sweep',
		'toRows',
	]);
});

test('it holds and imports no package, so neither Ink nor React', () => {
	expect(readFileSync('dist/index.js', 'utf8')).not.toMatch(
		/node_modules|from "(?!node:)|import\(/,
	);
});
