import {readFileSync} from 'node:fs';
import {dirname, join} from 'node:path';
import {expect, test} from 'vitest';
import * as library from '../../dist/index.js';

test('the built library exports just what we promise to keep', () => {
	expect(Object.keys(library).sort()).toEqual([
		'InputError',
		'baselines',
		'bestFixed',
		'drawLayout',
		'encodeAlfaZeta',
		'encodeHanover',
		'encodePbm',
		'evenGaps',
		'fitHeight',
		'formatStuck',
		'formatTable',
		'formatTextFont',
		'fromRows',
		'makeProportional',
		'paginate',
		'parseFont',
		'parsePlaylist',
		'parseProblem',
		'parseStuck',
		'plan',
		'solve',
		'solveFrom',
		'standIns',
		'sweep',
		'sweepPlaylist',
		'toRows',
		'yearlySaving',
	]);
});

function codeOf(path) {
	const code = readFileSync(path, 'utf8');
	return (
		code +
		[...code.matchAll(/"(\.\/.*\.js)"/g)].map(([, name]) => codeOf(join(dirname(path), name)))
	);
}

test('it loads neither Ink nor React', () => {
	expect(codeOf('dist/index.js')).toContain('function solveLine');
	expect(codeOf('dist/index.js')).not.toMatch(/node_modules\/(ink|react)/);
});
