// Every example in the README, the docs and the help runs as printed.
import {spawnSync} from 'node:child_process';
import {cpSync, readdirSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import process from 'node:process';
import {split} from 'shlex';
import {expect, test} from 'vitest';
import {cli, keys} from '../scripts/terminal-session.js';
import {commands, simulator} from '../source/commands/command-line/catalogue.js';
import {firstExamples} from '../source/commands/command-line/help.js';
import {
	caption,
	captionInTerminal,
	captionOnScreen,
	folderWith,
	senderTo,
} from './support/command.js';
import {eventually} from './support/signs.js';
import {needs} from './support/system.js';

const pages = [
	'README.md',
	'CONTRIBUTING.md',
	...readdirSync('docs').map((name) => `docs/${name}`),
];
const blocks = pages.flatMap((page) =>
	[...readFileSync(page, 'utf8').matchAll(/^```(\w+)(?: title="(.+)")?\n([^]*?)^```/gm)].map(
		([, kind, title, body]) => ({page, kind, title, body}),
	),
);
const helpExamples = [
	...firstExamples,
	...[simulator, ...commands].flatMap(({examples}) => examples),
];
const isInteractive = (example) =>
	/^caption($| sample| shop| --| play| drive --clock$)/.test(example);

const needsShell = (command) => /[|<>$;&#]/.test(command.replace(/"[^"$]*"|'[^']*'/g, ''));

const wordsOf = (command) => split(command).slice(1);

/** A folder with the files that a page shows. */
function workplace(page) {
	const files = blocks
		.filter((block) => block.page === page && block.title)
		.map(({title, body}) => [title, body]);
	return folderWith(Object.fromEntries(files));
}

function runInShell(command, cwd) {
	needs('POSIX shell');
	if (command.startsWith('jq ')) needs('jq');
	const script = `node=$0 cli=$1; caption() { "$node" "$cli" "$@"; }; ${command}`;
	return spawnSync('sh', ['-c', script, process.execPath, cli], {cwd, encoding: 'utf8'});
}

const usagePage = 'docs/usage.md';

/** Presses the keys of the walk-through, which saves the file that the commands after it take. */
async function followWalkThrough(cwd) {
	const [, before, after] = /falls\s+from\s+(\S+)\s+flips\s+to\s+(\S+)\./.exec(
		readFileSync(usagePage, 'utf8'),
	);
	const opening = blocks.find(({page}) => page === usagePage).body;
	cpSync('examples', join(cwd, 'examples'), {recursive: true});
	const session = captionOnScreen(wordsOf(opening), {cwd});
	const send = senderTo(session);
	await session.waitFor('Which fields');
	await send(` ${keys.down} ${keys.down} `, '[3]  via');
	await send(`e${keys.left.repeat(5)}via `, '\\nvia {via}');
	await send(keys.enter, `In any order: ${before} flips`);
	await send(keys.shiftTab + keys.down.repeat(5), '› Drift');
	await send(keys.right.repeat(2), `In any order: ${after} flips`);
	await send(keys.shiftTab, 'Drag a letter');
	await send(keys.right.repeat(2), 'with "H"');
	await send('>', '"H" is pinned');
	await send(`/save front.json${keys.enter}`, 'Saved your work');
	session.write('q');
	expect(await session.exited).toBe(0);
}

const transcripts = [
	...pages.map((page) => [
		page,
		blocks
			.filter((block) => block.page === page && block.kind === 'console')
			.flatMap(({body}) => body.split(/^\$ /m).slice(1)),
	]),
	['--help', helpExamples.filter((example) => !isInteractive(example))],
].filter(([, examples]) => examples.length > 0);

test.each(transcripts)(
	'the commands in %s succeed, with the output shown',
	async (page, examples) => {
		const cwd = workplace(page);
		if (page === usagePage) await followWalkThrough(cwd);
		for (const example of examples) {
			const [command, ...shown] = example.trimEnd().split('\n');
			const {status, stdout, stderr} = needsShell(command)
				? runInShell(command, cwd)
				: await caption(wordsOf(command), {cwd});
			expect({status, stderr}, command).toEqual({status: 0, stderr: ''});
			if (shown.length > 0) expect(stdout.trimEnd().split('\n'), command).toEqual(shown);
		}
	},
);

test('the recipe for a price list leaves out what is sold out, and turns cents into a price', () => {
	const page = 'docs/formats.md';
	const cwd = workplace(page);
	const recipe = blocks.find((block) => block.page === page && block.body.startsWith('$ jq '));
	for (const command of recipe.body.split(/^\$ /m).slice(1)) runInShell(command, cwd);
	const [, ...rows] = readFileSync(join(cwd, 'today.csv'), 'utf8').trim().split('\n');
	expect(rows.map((row) => row.split(',')[0])).toEqual(['Tea 2.50']);
});

test("the README's claim is what its command says", async () => {
	const [, claim] = /\*\*The bundled `shop` list takes (\d+%) fewer flips than right-aligned/.exec(
		readFileSync('README.md', 'utf8'),
	);
	const {stdout} = await caption(['plan', 'shop', '--loop']);
	expect(stdout.replaceAll('\n', ' ')).toContain(`${claim} fewer than right-aligned`);
});

const openings = new Set([
	...blocks.filter(({kind}) => kind === 'sh').flatMap(({body}) => body.match(/^caption.*/gm) ?? []),
	...helpExamples.filter(isInteractive),
]);

test.each([...openings])('%s opens', async (command) => {
	// Only a signal ends `drive`, so it needs a process of its own.
	const open = command.includes(' drive ') ? captionInTerminal : captionOnScreen;
	const session = open(wordsOf(command));
	await session.waitFor(' quit');
	await eventually(() => expect(session.text()).toMatch(/[█●]/));
});

test.each(blocks.filter(({kind}) => kind === 'js'))(
	'library example %# prints what it says',
	({body}) => {
		const {stdout, stderr} = spawnSync(process.execPath, ['--input-type=module'], {
			input: body,
			encoding: 'utf8',
			env: {},
		});
		expect({stdout, stderr}).toEqual({
			stdout: [...body.matchAll(/; \/\/ (.*\n)/g)].map(([, line]) => line).join(''),
			stderr: '',
		});
	},
);
