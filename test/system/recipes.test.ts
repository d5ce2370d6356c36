// The manual's recipes as they are written, with the real curl and jq, against a server on loopback.
import {spawn} from 'node:child_process';
import {once} from 'node:events';
import {readFileSync, writeFileSync} from 'node:fs';
import {createServer} from 'node:http';
import {join} from 'node:path';
import {expect, onTestFinished, test} from 'vitest';
import {cli} from '../../scripts/terminal-session.js';
import {folderWith} from '../support/command.js';
import {eventually} from '../support/signs.js';

const manual = readFileSync('docs/signs.md', 'utf8');

async function startRecipe(title) {
	const service = {answer: [200, '[]']};
	const server = createServer((_, response) =>
		response.writeHead(service.answer[0]).end(service.answer[1]),
	);
	await once(server.listen(0, '127.0.0.1'), 'listening');
	onTestFinished(() => void server.close());

	// The sign has no port, and a minute passes in a fifth of a second.
	const cwd = folderWith({'hall.json': '{"width": 120, "dwell": 0}'});
	writeFileSync(
		join(cwd, 'caption'),
		`#!/bin/sh\nexec '${process.execPath}' '${cli}' "$@" --json`,
		{mode: 0o755},
	);
	writeFileSync(join(cwd, 'sleep'), '#!/bin/sh\nexec /bin/sleep 0.2', {mode: 0o755});
	const [, script] = new RegExp(`\`\`\`bash title="${title}"\\n([^]*?)\`\`\``).exec(manual);
	const env = {
		PATH: `${cwd}:${process.env.PATH}`,
		URL: `http://127.0.0.1:${server.address().port}/`,
	};
	const child = spawn('sh', ['-c', script], {cwd, env, detached: true});
	onTestFinished(() => void process.kill(-child.pid, 'SIGKILL'));

	let output = '';
	child.stdout.on('data', (text) => (output += text));
	const texts = () =>
		output
			.split('\n')
			.slice(0, -1)
			.map((line) => JSON.parse(line).text);
	return {
		texts,
		async answer(status, body, ...expected) {
			const seen = texts().length;
			service.answer = [status, body];
			await eventually(() => expect(texts().slice(seen).slice(-expected.length)).toEqual(expected));
		},
	};
}

test('the departures follow the service, and no error page or old train stays up', async () => {
	const {answer, texts} = await startRecipe('departures.sh');
	const trains =
		'{"departures": [{"line": {"name": "S1"}, "to": "Quay"}, {"line": {"name": "U8"}, "to": "Zoo"}]}';
	await answer(200, trains, 'S1 Quay', 'U8 Zoo');
	await answer(502, '<html>\n<body>Bad gateway</body>\n</html>', '');
	await answer(200, `${trains}\n`, 'U8 Zoo', 'S1 Quay', 'U8 Zoo');
	await answer(200, '{"departures": []}', '');
	expect(new Set(texts())).toEqual(new Set(['', 'S1 Quay', 'U8 Zoo']));
});

test('jq rounds a number, adds its unit, and counts the minutes', async () => {
	const {answer} = await startRecipe('minutes.sh');
	const time = new Date(Date.now() + 7.9 * 60_000).toISOString().replace(/\.\d+/, '');
	await answer(
		200,
		JSON.stringify({temperature: 7.56, departures: [{to: 'Ystad', time}]}),
		'8°C',
		'Ystad 7 min',
	);
	await answer(503, 'Busy', '');
});

test.each([
	['departures.sh', '{"d":[{"line":{"name":"S1"},"to":"A"}]}', 'S1 A'],
	['minutes.sh', '{"temperature":7,"departures":[]}', '7°C'],
])('%s clears the sign wherever an answer is cut off', async (title, whole, shown) => {
	const {answer, texts} = await startRecipe(title);
	for (let end = 1; end < whole.length; end++) {
		await answer(200, whole, shown);
		await answer(200, whole.slice(0, end), '');
	}

	expect(new Set(texts())).toEqual(new Set(['', shown]));
});
