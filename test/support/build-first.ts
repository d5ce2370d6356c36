// Many tests run dist/, so it is built before every run, and again before each rerun in watch mode.
import {execFileSync} from 'node:child_process';
import {rmSync} from 'node:fs';
import {scratchStates} from '../../scripts/terminal-session.js';

function build() {
	execFileSync(process.execPath, ['--import', 'tsx', 'scripts/build.ts'], {stdio: 'inherit'});
}

export default function setup(project) {
	build();
	project.onTestsRerun(build);
	return () => rmSync(scratchStates, {recursive: true, force: true});
}
