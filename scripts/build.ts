// Bundles source/ into dist/. A bundle starts several times faster than Ink's many small files.
import {execFileSync} from 'node:child_process';
import {chmodSync, readdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {createRequire} from 'node:module';
import {build, type Plugin} from 'esbuild';
import {compileWat} from './compile-wat.js';
import {fastStart} from './fast-start.js';

const webAssemblyText: Plugin = {
	name: 'wat',
	setup(bundler) {
		bundler.onLoad({filter: /\.wat$/}, async ({path}) => ({contents: await compileWat(path)}));
	},
};

/** The packages inside the bundle ask that their licences travel with it. */
function bundledLicences(inputs: string[]): string {
	const folders = inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []);
	const notices = [...new Set(folders)].sort().map((folder) => {
		const {name, version, license} = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
		const texts = readdirSync(folder, {recursive: true, encoding: 'utf8'})
			.filter((file) => /^(build[/\\])?licen[cs]e/i.test(file))
			.map((file) => readFileSync(`${folder}/${file}`, 'utf8'));
		return [`${name} ${version} (${license})`, ...texts].join('\n\n');
	});
	return notices.join(`\n\n${'-'.repeat(80)}\n\n`);
}

rmSync('dist', {recursive: true, force: true});

const {metafile} = await build({
	entryPoints: ['source/cli.ts', 'source/index.ts'],
	outdir: 'dist',
	bundle: true,
	splitting: true,
	format: 'esm',
	platform: 'node',
	target: 'node20',
	minifyWhitespace: true,
	minifySyntax: true,
	// Node prints the whole line of a crash.
	lineLimit: 160,
	metafile: true,
	// React's development build leaks, and Ink would load its developer tools whenever DEV is set.
	define: {'process.env.NODE_ENV': '"production"', 'process.env.DEV': '"false"'},
	external: ['react-devtools-core'],
	// One copy for all, rather than a second major version for wrap-ansi.
	alias: {'string-width': 'string-width'},
	// Bundled CommonJS packages require Node's own modules.
	banner: {
		js: "import{createRequire as requireFrom}from'node:module';const require=requireFrom(import.meta.url);",
	},
	plugins: [webAssemblyText, fastStart],
});

chmodSync('dist/cli.js', 0o755);
writeFileSync('dist/LICENSES.txt', bundledLicences(Object.keys(metafile.inputs)));

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
execFileSync(process.execPath, [tsc, '--project', 'tsconfig.types.json'], {stdio: 'inherit'});
