// Usage: npm run bench [-- PROBLEM]. PROBLEM stands in for the generated 30 x 2,000 one.
// BENCH=solver,drive runs only those parts.
import {writeFileSync} from 'node:fs';
import {cpus} from 'node:os';
import {join} from 'node:path';
import {driveResults} from './drive.js';
import {fontResults} from './fonts.js';
import {longCaptionResults} from './long-captions.js';
import {plannerResults} from './planner.js';
import {scratch} from './probed.js';
import {generateProblem} from './problems.js';
import {memoryResults, simulatorResults} from './simulator.js';
import {solverResults} from './solver.js';

function generated(columns: number, letters: number): string {
	const path = join(scratch, `${columns}.in`);
	writeFileSync(path, generateProblem(columns, letters));
	return path;
}

const large = process.argv[2] ?? generated(2000, 30);

console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0].model}\n`);
console.log('| What | Measured | Target |\n|---|---|---|');
const parts = {
	solver: () => solverResults(large, generated(20_000, 300)),
	simulator: () => simulatorResults(large),
	memory: memoryResults,
	drive: driveResults,
	fonts: fontResults,
	planner: plannerResults,
	search: longCaptionResults,
};

for (const [name, results] of Object.entries(parts)) {
	if (process.env.BENCH && !process.env.BENCH.includes(name)) continue;
	for await (const {what, measured, target, isMet} of results()) {
		console.log(`| ${what} | ${measured} | ${target}${isMet ? '' : ' (MISSED)'} |`);
		if (!isMet) process.exitCode = 1;
	}
}
