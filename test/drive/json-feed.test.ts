// JSON as services send it.
import {expect, test} from 'vitest';
import {parsePlaylist} from '../../source/index.js';
import {caption} from '../support/command.js';
import {driveAt} from '../support/fake-time.js';

async function feed(input, ...flags) {
	const {stdout, stderr} = await caption(
		['drive', '-', '--json', '--dwell', '0', '--width', '120', ...flags],
		{input},
	);
	const lines = (text) => text.split('\n').slice(0, -1);
	return {texts: lines(stdout).map((line) => JSON.parse(line).text), messages: lines(stderr)};
}

const pretty = (value) => `${JSON.stringify(value, undefined, 2)}\n`;
const departures = [
	{line: {name: 'S1'}, to: 'Quay'},
	{line: {name: 'U8'}, to: 'Zoo'},
];

test.each([
	[
		`${pretty([{text: 'Tea'}, 'Cake'])}Open\n${pretty({text: 'Shut'})}`,
		['Tea', 'Cake', 'Open', 'Shut'],
	],
	[
		'[closed]\n[12]\n[12:30] Lunch\n{oops\n["a" b]\n',
		['[closed]', '[12]', '[12:30] Lunch', '{oops', '["a" b]'],
	],
	['[\nOpen\n[]\n', ['[', 'Open']],
	['{"text":\r\n2.50}', ['2.50']],
	['\uFEFF{\n\u00A0\u001B[34m"text"\u001B[0m: "Käse"\n}\n', ['Käse']],
])('the feed %j shows %j', async (input, texts) => {
	expect(await feed(input)).toEqual({texts, messages: []});
});

test.each([
	['is cut short', '{"text": "Tea",\n'],
	['is cut short inside a string', '{"text": "Te\n'],
	['has a fault in its middle', '{\n  "a": oops,\n  "text": "Tea"\n}\n'],
	['never ends', `[\n${'{"text": "Tea"},\n'.repeat(70_000)}`],
	['is nested too deep', `${'['.repeat(200)}{"text":\n1}${']'.repeat(200)}\n`],
])('a value that %s gets one message, and the feed goes on', async (_, damaged) => {
	const {texts, messages} = await feed(`One\n${damaged}{"text": "Two"}\nThree\n`);
	expect(texts).toEqual(['One', 'Two', 'Three']);
	expect(messages).toEqual([expect.stringMatching(/^standard input:2: .*JSON/)]);
});

test('a value is shown as soon as it ends, and the items of a list take turns', async () => {
	const run = await driveAt('2027-01-05T12:00:00Z', '-');
	run.stdin.write(pretty(['Tea', 'Cake']));
	expect(await run.wait(11)).toEqual(['12:00:00 Tea', '12:00:05 Cake', '12:00:10 Tea']);
});

test('the fields are looked up in the one list that has them, in a feed and in a playlist', async () => {
	const json = pretty({at: '12:00', result: {notes: [{title: 'x'}], departures}});
	expect((await feed(json, '--fields', 'line.name,to')).texts).toEqual(['S1 Quay', 'U8 Zoo']);
	expect(parsePlaylist(json, {table: 'json', fields: ['line.name', 'to']})).toEqual([
		'S1 Quay',
		'U8 Zoo',
	]);
});

test('of several such lists, a path picks one', () => {
	const json = JSON.stringify({result: {departures, arrivals: [{to: 'Here'}]}});
	const read = (...fields) => parsePlaylist(json, {table: 'json', fields});
	expect(() => read('to')).toThrow('"result.departures" and "result.arrivals"');
	expect(read('result.arrivals.to')).toEqual(['Here']);
	expect(read('result.departures.to', 'line.name')).toEqual(['Quay S1', 'Zoo U8']);
	expect(read('result.departures.1.to')).toEqual(['Zoo']);
});

test('a number is shown as it was written', () => {
	const json = '[2.50, 3.00, -0.0, 1e3, 12345678901234567890, "a 1.0", 7]';
	expect(parsePlaylist(json, {table: 'json'})).toEqual([
		'2.50',
		'3.00',
		'-0.0',
		'1e3',
		'12345678901234567890',
		'a 1.0',
		'7',
	]);
});
