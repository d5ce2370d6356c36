// Builds dist/: the command, the library with its types, the workers that plan and export, the child process that runs FreeType, and the
// script and style of a report. With --dev it leaves out the types, which take the longest, and adds source maps.
import {execFile} from 'node:child_process';
import {chmodSync, rmSync, writeFileSync} from 'node:fs';
import {createRequire} from 'node:module';
import process from 'node:process';
import {promisify} from 'node:util';
import {build, type Plugin} from 'esbuild';
import manifest from '../package.json' with {type: 'json'};
import {compileWat} from './compile-wat.js';
import {bundledLicences} from './licences.js';

const webAssemblyText: Plugin = {
	name: 'wat',
	setup(bundler) {
		bundler.onLoad({filter: /\.wat$/}, async ({path}) => ({contents: await compileWat(path)}));
	},
};

const isDev = process.argv.includes('--dev');

rmSync('dist', {recursive: true, force: true});

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const types = isDev
	? undefined
	: promisify(execFile)(process.execPath, [tsc, '--project', 'tsconfig.types.json']);

// What is in devDependencies is bundled: Ink, React and their tree, which halves the time to the first
// frame, and the small packages, which take longer to find than to run.
const {metafile} = await build({
	// The tests call main.ts in their own process.
	entryPoints: [
		'source/cli.ts',
		'source/commands/main.ts',
		'source/commands/simulate/workers/plan-worker.ts',
		'source/commands/simulate/workers/export-worker.ts',
		'source/index.ts',
		'source/formats/freetype/convert.ts',
	],
	outdir: 'dist',
	chunkNames: 'chunks/[name]-[hash]',
	bundle: true,
	splitting: true,
	format: 'esm',
	platform: 'node',
	target: 'node20',
	metafile: true,
	sourcemap: isDev,
	external: [
		...Object.keys({...manifest.dependencies, ...manifest.optionalDependencies}),
		'react-devtools-core',
	],
	// React's development build leaks, and Ink would load its developer tools whenever DEV is set.
	define: {'process.env.NODE_ENV': '"production"', 'process.env.DEV': '"false"'},
	// The CommonJS packages in that tree require Node's modules.
	banner: {
		js: "import {createRequire as requireFrom} from 'node:module'; const require = requireFrom(import.meta.url);",
	},
	plugins: [webAssemblyText],
});
chmodSync('dist/cli.js', 0o755);
writeFileSync('dist/LICENSES.txt', bundledLicences(Object.keys(metafile.inputs)));

// A report's page holds these two whole.
await build({
	entryPoints: ['source/report/browser/report.ts', 'source/report/browser/report.css'],
	outdir: 'dist/browser',
	bundle: true,
	minify: true,
	target: 'es2022',
});

await types;
