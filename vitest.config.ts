import {availableParallelism} from 'node:os';
import {configDefaults, defineConfig} from 'vitest/config';
import {compileWat} from './scripts/compile-wat.js';

// Projects do not extend the root, since each would then run its build again.
const project = (name: string, include: string, exclude: string[] = []) => ({
	oxc: {jsx: {development: false}},
	plugins: [
		{name: 'wat', load: (id: string) => (id.endsWith('.wat') ? compileWat(id) : undefined)},
	],
	test: {
		name,
		include: [include],
		exclude,
		// Only a guard against hangs: speed is the benchmark's business.
		testTimeout: 120_000,
		// Many tests wait for a process, a socket or a timer, so more files than cores can run at once.
		maxWorkers: availableParallelism() + 1,
		// Loading the source and Ink again for each file would take a sixth of the run.
		isolate: false,
		// React's production build is the one that ships, and it renders faster.
		env: {NODE_ENV: 'production'},
		// The built command is loaded by Node itself, as it is for a user.
		server: {deps: {external: [/\/dist\//]}},
		setupFiles: ['test/support/setup.ts'],
	},
});

export default defineConfig({
	// A build must not start another run.
	server: {watch: {ignored: ['**/dist/**']}},
	test: {
		globalSetup: ['test/support/build-first.ts'],
		// Vitest cannot see which source files a test reaches through dist/.
		forceRerunTriggers: [...configDefaults.forceRerunTriggers, '**/source/**', '**/fonts/*'],
		projects: [
			project('own', 'test/**/*.test.{ts,tsx}', [
				'test/outside/**',
				'test/package/**',
				'test/system/**',
				'test/report/in-browser.test.ts',
			]),
			project('outside', 'test/outside/*.test.ts'),
			project('package', 'test/package/*.test.ts'),
			project('system', 'test/system/*.test.ts'),
			project('browser', 'test/report/in-browser.test.ts'),
		],
	},
});
