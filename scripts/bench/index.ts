// Usage: npm run bench [-- PROBLEM]. PROBLEM stands in for the generated 30 x 2,000 one.
// BENCH=solver,fonts runs those parts in place of the usual ones.
import {writeFileSync} from 'node:fs';
import {cpus} from 'node:os';
import {join} from 'node:path';
import process from 'node:process';
import {driveMemoryResults, driveResults} from './drive.js';
import {editResults} from './edits.js';
import {fontResults} from './fonts.js';
import {listResults} from './list.js';
import {longCaptionResults} from './long-captions.js';
import {anyOrderResults, longListResults, plannerResults} from './planner.js';
import {scratch} from './probed.js';
import {generateProblem} from './problems.js';
import {scoreboardResults} from './scoreboard.js';
import {memoryResults, simulatorResults} from './simulator.js';
import {solverResults} from './solver.js';
import {tableResults} from './tables.js';

function generated(columns: number, letters: number): string {
	const path = join(scratch, `${columns}.in`);
	writeFileSync(path, generateProblem(columns, letters));
	return path;
}

const large = process.argv[2] ?? generated(2000, 30);

console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0].model}\n`);
console.log('| What | Measured | Target |\n|---|---|---|');
const usualParts = {
	solver: () => solverResults(large, generated(20_000, 300)),
	simulator: () => simulatorResults(large),
	list: listResults,
	drive: driveResults,
	planner: plannerResults,
};
const parts = {
	...usualParts,
	edits: editResults,
	fonts: fontResults,
	lists: longListResults,
	order: anyOrderResults,
	search: longCaptionResults,
	scoreboard: scoreboardResults,
	tables: tableResults,
	async *memory() {
		yield* memoryResults();
		yield* driveMemoryResults();
	},
};

// A miss is a result like any other, so only a part that fails to run gives an exit code.
let misses = 0;
for (const name of process.env.BENCH?.split(',') ?? Object.keys(usualParts)) {
	if (!Object.hasOwn(parts, name)) throw new Error(`BENCH takes ${Object.keys(parts).join(', ')}`);
	for await (const {what, measured, target = '', isMet = true} of parts[name]()) {
		console.log(`| ${what} | ${measured} | ${target}${isMet ? '' : ' (MISSED)'} |`);
		if (!isMet) misses++;
	}
}

console.log(`\nTargets missed: ${misses}`);
