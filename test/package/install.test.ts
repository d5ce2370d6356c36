// Installs the package outside the checkout, as a user would. It needs the npm registry.
import {execFileSync} from 'node:child_process';
import {readdirSync, readFileSync} from 'node:fs';
import {join, resolve} from 'node:path';
import {pathToFileURL} from 'node:url';
import {expect, test} from 'vitest';
import {folderWith, inTerminal} from '../support/command.js';

const program = `
import {parseProblem, solve, type Solution} from 'flip-caption';
const solution: Solution = solve(parseProblem(${JSON.stringify(readFileSync('examples/sample.in', 'utf8'))}));
// @ts-expect-error A count is not text, which only real types can know.
const wrong: string = solution.flips;
console.log(wrong);
`;

const run = (cwd, file, ...args) =>
	execFileSync(file, args, {cwd, encoding: 'utf8', stdio: 'pipe'});

function tarball() {
	const folder = folderWith();
	run('.', 'npm', 'pack', '--pack-destination', folder);
	return join(folder, readdirSync(folder)[0]);
}

test.each([
	['npm pack', tarball],
	['a git URL', () => `git+${pathToFileURL('.').href}`],
])(
	'installed from %s, the command finds its files and the library has its types',
	async (_, source) => {
		const cwd = folderWith({
			'package.json': '{"type": "module"}',
			'use.ts': program,
			'list.txt': Buffer.from('Malm\xF6', 'latin1'),
		});
		run(cwd, 'npm', 'install', source());

		const command = join(cwd, 'node_modules/.bin/caption');
		expect(run(cwd, command, 'solve', 'sample', '--font', '5x5')).toBe('19 2 2 1 1\n');
		expect(run(cwd, command, 'plan', 'list.txt')).toContain('Malmö');
		expect(
			run(cwd, command, 'drive', '--sign', 'hanover-96x16', '--to', 'Hi', '--port', '-'),
		).toHaveLength(392);
		const dejaVu = resolve('node_modules/dejavu-fonts-ttf/ttf/DejaVuSansMono.ttf');
		expect(run(cwd, command, 'solve', '--font', dejaVu, '--to', 'Hi')).toMatch(/^\d+ 1\n$/);
		// Only serialport itself can tell that a file is no port.
		expect(() =>
			run(cwd, command, 'drive', '--protocol', 'pbm', '--to', 'Hi', '--port', 'list.txt'),
		).toThrow('not a serial port');
		await inTerminal([], {file: command}).waitFor('7-row font');
		const simulator = inTerminal(['shop'], {file: command, cwd, columns: 48, rows: 14});
		await simulator.waitFor('In all');
		simulator.write('/save race.gif\r');
		await simulator.waitFor('Saved race.gif');

		run(cwd, resolve('node_modules/.bin/tsc'), 'use.ts', '--strict', '--module', 'nodenext');
		expect(run(cwd, process.execPath, 'use.js')).toBe('61\n');
	},
	600_000,
);
