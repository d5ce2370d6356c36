// Bundles source/ into dist/: the library with its types, and the command as source/cli.ts loads it.
import {execFileSync} from 'node:child_process';
import {chmodSync, readdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {createRequire} from 'node:module';
import {build, type BuildOptions, type Plugin} from 'esbuild';
import {compileWat} from './compile-wat.js';
import {fastStart, saveCompiledForm} from './fast-start.js';

const webAssemblyText: Plugin = {
	name: 'wat',
	setup(bundler) {
		bundler.onLoad({filter: /\.wat$/}, async ({path}) => ({contents: await compileWat(path)}));
	},
};

const withoutInk: Plugin = {
	name: 'without-ink',
	setup(bundler) {
		bundler.onLoad({filter: /source.commands.(simulate|play)\.ts$/}, () => ({contents: ''}));
	},
};

const common: BuildOptions = {bundle: true, format: 'esm', platform: 'node', target: 'node20'};

/** Gives the paths of the files that went in. */
async function buildCommand(outfile: string, ...plugins: Plugin[]): Promise<string[]> {
	const {metafile} = await build({
		...common,
		entryPoints: ['source/commands/main.ts'],
		outfile,
		minifyWhitespace: true,
		minifySyntax: true,
		// Node prints the whole line of a crash.
		lineLimit: 160,
		legalComments: 'none',
		metafile: true,
		banner: {js: '(async function (require, importMeta) {"use strict";'},
		footer: {js: '})'},
		define: {
			'import.meta': 'importMeta',
			// React's development build leaks, and Ink would load its developer tools whenever DEV is set.
			'process.env.NODE_ENV': '"production"',
			'process.env.DEV': '"false"',
		},
		// One copy for all, rather than a second major version for wrap-ansi.
		alias: {'string-width': 'string-width'},
		plugins: [...plugins, webAssemblyText, fastStart],
	});
	saveCompiledForm(outfile);
	return Object.keys(metafile.inputs);
}

/** The packages inside the bundles ask that their licences travel with them. */
function bundledLicences(inputs: string[]): string {
	const folders = inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []);
	const notices = [...new Set(folders)].sort().map((folder) => {
		const {name, version, license, author} = JSON.parse(
			readFileSync(`${folder}/package.json`, 'utf8'),
		);
		const texts = readdirSync(folder, {recursive: true, encoding: 'utf8'})
			.filter((file) => /^(build[/\\])?licen[cs]e/i.test(file))
			.map((file) => readFileSync(`${folder}/${file}`, 'utf8'));
		return [`${name} ${version} (${license}) ${author?.name ?? author ?? ''}`, ...texts].join(
			'\n\n',
		);
	});
	return notices.join(`\n\n${'-'.repeat(80)}\n\n`);
}

rmSync('dist', {recursive: true, force: true});

await build({
	...common,
	entryPoints: ['source/cli.ts', 'source/index.ts'],
	outdir: 'dist',
	plugins: [webAssemblyText],
});
chmodSync('dist/cli.js', 0o755);

await buildCommand('dist/batch.js', withoutInk);
writeFileSync('dist/LICENSES.txt', bundledLicences(await buildCommand('dist/full.js')));

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
execFileSync(process.execPath, [tsc, '--project', 'tsconfig.types.json'], {stdio: 'inherit'});
