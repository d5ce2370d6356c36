// Bundled packages do work as they load that this program rarely or never needs. Left in, it doubles
// the time to the first frame. The build fails if an upgrade moves the code that is patched here.

import {readFileSync, writeFileSync} from 'node:fs';
import {readFile} from 'node:fs/promises';
import {isBuiltin} from 'node:module';
import {setFlagsFromString} from 'node:v8';
import {Script} from 'node:vm';
import type {Plugin} from 'esbuild';

type Patch = (source: string) => string;

const lazySegmenter: Patch = (source) =>
	source.replace(
		/const (\w+) = (new Intl\.Segmenter\(.*\));/,
		'let made; const $1 = {segment: (text) => (made ??= $2).segment(text)};',
	);

const lazyEmojiPattern: Patch = (source) =>
	source.replace(
		String.raw`/^\p{RGI_Emoji}$/v;`,
		() =>
			String.raw`{test: (text) => (emoji ??= new RegExp('^\\p{RGI_Emoji}$', 'v')).test(text)}; let emoji;`,
	);

const patches: [file: RegExp, ...Patch[]][] = [
	// meow prepares to find, parse and validate package.json, which it is never asked to read.
	[
		/meow.build.dependencies\.js$/,
		(source) => source.replace('= requireNormalize();', '= () => {};'),
		(source) => source.replace('= requireLib$1();', '= {};'),
		(source) =>
			source.replace(
				"import { execFile } from 'node:child_process';",
				'const execFile = () => {};',
			),
	],
	// Yoga loads Node's whole HTTP client to read its own inline WebAssembly, if it finds `fetch`.
	[/yoga-wasm-base64-esm\.js$/, (source) => source.replaceAll('typeof fetch', '"undefined"')],
	// Ink's developer tools need a package that is not installed.
	[/ink.build.devtools\.js$/, () => ''],
	// These load Unicode tables that Latin text does without.
	[/string-width.index\.js$/, lazySegmenter, lazyEmojiPattern],
	[/(ansi-tokenize.build.tokenize|slice-ansi.tokenize-ansi)\.js$/, lazySegmenter],
];

export const fastStart: Plugin = {
	name: 'fast-start',
	setup(bundler) {
		for (const [filter, ...filePatches] of patches) {
			bundler.onLoad({filter}, async ({path}) => {
				let contents = await readFile(path, 'utf8');
				for (const patch of filePatches) {
					if (patch(contents) === contents) throw new Error(`A patch no longer fits ${path}`);
					contents = patch(contents);
				}

				return {contents};
			});
		}

		// Importing one of Node's modules evaluates all its lazy exports; requiring it does not.
		bundler.onResolve({filter: /^[a-z]/}, ({path, namespace}) => {
			if (!isBuiltin(path)) return undefined;
			return namespace === 'required' ? {external: true} : {path, namespace: 'required'};
		});
		bundler.onLoad({filter: /./, namespace: 'required'}, ({path}) => ({
			contents: `module.exports = require('${path}');`,
		}));
	},
};

/** Compiles every function of a bundle ahead of time, for source/cli.ts to load. */
export function saveCompiledForm(path: string): void {
	// ASCII needs no decoding. esbuild escapes everything else, except in regular expressions.
	const source = readFileSync(path, 'utf8').replace(
		/[^\0-\x7F]/g,
		(unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
	);
	writeFileSync(path, source);

	setFlagsFromString('--no-lazy');
	const script = new Script(source, {filename: path});
	// V8 accepts a compiled form only under the flags that it was saved with.
	setFlagsFromString('--lazy');
	writeFileSync(
		`${path}.${process.version}-${process.platform}-${process.arch}.cache`,
		script.createCachedData(),
	);
}
