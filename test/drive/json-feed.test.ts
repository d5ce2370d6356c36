// JSON as services send it.
import fc from 'fast-check';
import {expect, test} from 'vitest';
import {attempt} from '../../source/core/base/errors.js';
import {rowsOfJson} from '../../source/formats/tables/json-rows.js';
import {templateOfFields} from '../../source/formats/tables/template.js';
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
	['[\nOpen\n[]\n', ['[', 'Open', '']],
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

const answers = {
	'on one line': (to) => JSON.stringify({at: 1, d: [{to}, {to: null}]}),
	'as a list': (to) => JSON.stringify([{to}, {to: null}]),
	indented: (to) => pretty({d: [{to}, {to: null}]}).trim(),
	'with an item on each line': (to) => `{"d":[{"to":"${to}"},\n{"to":null}\n]}`,
};

test.each(Object.keys(answers))(
	'wherever an answer %s is cut off, failed requests clear the sign and the next answer shows',
	async (form) => {
		const [a, b, c] = [...'ABC'].map(answers[form]);
		for (let end = 1; end < b.length; end++) {
			const cut = b.slice(0, end).trimEnd();
			const {texts, messages} = await feed(
				`${a}\n${cut}\n\n${c}\n${cut}\n${a}\n`,
				'--fields',
				'to',
			);
			expect(texts, cut).toEqual(['A', '', 'C', 'A']);
			expect(messages.length, cut).toBeGreaterThanOrEqual(2);
			for (const message of messages) expect(message, cut).toContain('JSON is damaged');
		}
	},
);

test('a failed request after a cut-off answer clears the sign at once', async () => {
	const run = await driveAt('2027-01-05T12:00:00Z', '-', {fields: 'to'});
	run.stdin.write('{"d":[{"to":"A"}]}\n{"d":[{"to":"B"},\n');
	expect(await run.wait(60)).toEqual(['12:00:00 A']);
	run.stdin.write('\n');
	expect(await run.wait(60)).toEqual([expect.stringContaining('JSON is damaged'), '12:01:00 ']);
	run.stdin.write('{"d":[{"to":"C"}]}\n');
	expect(await run.wait(1)).toEqual(['12:02:00 C']);
});

test.each([
	'{"to": "all", "d": [\n\n{"name": "x", "to": "A"}\n\n]}',
	'{\n\n  "d": [\n\n    {"to": "A"}\n  ]\n}',
	'[\n{\n"via": [\n\n"x"],\n"to": "A"\n}\n]',
])('%j is read, however slowly it comes', async (json) => {
	const run = await driveAt('2027-01-05T12:00:00Z', '-', {
		fields: json.includes('all') ? 'd.to' : 'to',
	});
	const events = [];
	for (const piece of `${json}\n`.split(/(?<=\n)(?!\n)/)) {
		run.stdin.write(piece);
		events.push(...(await run.wait(30)));
	}

	expect(events).toEqual([expect.stringMatching(/ A$/)]);
});

test.each([
	['{"updated": "08:00", "messages": ["One", "Two"]}', 'messages'],
	['{"board": {"messages": ["One", {"text": "Two"}]}}', 'board.messages'],
	['[{"messages": ["One"]}, {"messages": ["Two"]}]', 'messages'],
	['{"messages": ["One"]}\n{"messages": "Two"}', 'messages'],
	['{"text": ["One", "Two"]}', undefined],
])('in %j, the field %s gives a caption for each item of its list', async (json, field) => {
	expect(parsePlaylist(json, {table: 'json', fields: field && [field]})).toEqual(['One', 'Two']);
	expect((await feed(`${json}\n`, ...(field ? ['--fields', field] : []))).texts).toEqual([
		'One',
		'Two',
	]);
});

test('a message names a list of strings, rather than its first item', () => {
	expect(() => parsePlaylist('{"messages": ["One", "Two"]}', {table: 'json'})).toThrow(
		'the object has "messages", so',
	);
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

const train = '{"departures": {"all": [{"to": "Ystad"}]}}\n';

test.each([
	'[]',
	'null',
	'{"departures": {"all": []}, "station": "Lund"}',
	'{"departures": null}',
	'[{"to": null}, {"to": ""}]',
])('%s clears the sign, without a message', async (empty) => {
	expect(await feed(`${train}${empty}\n`, '--fields', 'to')).toEqual({
		texts: ['Ystad', ''],
		messages: [],
	});
});

test.each([
	'{}',
	'{"error": "busy"}',
	'{"errors": ["busy"], "data": null}',
	'{"to": "Zoo", "via": []}',
])('%s gets a message, and the sign stays', async (other) => {
	const {texts, messages} = await feed(
		`{"time": 5, "to": "Ystad"}\n${other}\n`,
		'--fields',
		'time,to',
	);
	expect([texts, messages]).toEqual([
		['5 Ystad'],
		[expect.stringContaining('standard input:2: there is no key')],
	]);
});

test.each([
	[
		'<html>\n<head><title>502</title></head>\n<body>\nTry again\n\nlater</body>\n</html>\nClosed\n',
		['Closed'],
	],
	['<!DOCTYPE html>\r\n<HTML><script>\r\n{"to": "x"}\r\n</script></HTML>{"to": "Zoo"}\n', ['Zoo']],
	['<?xml version="1.0"?>\n<Error>\nBusy\n</Error>\n<closed>\n', ['<closed>']],
	['<error>\n  <code>7</code>\n</error>\nClosed\n', ['Closed']],
	['<!doctype html>\n<title>404</title>\n<p>Not found\nat all\n{"to": "Zoo"}\n', ['Zoo']],
])('with --fields, the page in %j is dropped with one message', async (input, after) => {
	const {texts, messages} = await feed(train + input, '--fields', 'to');
	expect([texts, messages]).toEqual([
		['Ystad', ...after],
		[expect.stringMatching(/^standard input:2: this is an HTML or XML page/)],
	]);
});

test('a page without closing tags is over when a plain line comes later', async () => {
	const run = await driveAt('2027-01-05T12:00:00Z', '-', {fields: 'to'});
	run.stdin.write('<!doctype html>\n<p>Not found\n');
	expect(await run.wait(5)).toEqual([expect.stringContaining('HTML or XML page')]);
	run.stdin.write('Closed\n');
	expect(await run.wait(1)).toEqual(['12:00:05 Closed']);
});

test('fields from outside a list and inside it take its first item', () => {
	const weather =
		'{"weather": [{"description": "light rain"}, {"description": "mist"}], "main": {"temp": 7.46}}';
	expect(parsePlaylist(weather, {fields: ['main.temp', 'weather.description']})).toEqual([
		'7.46 light rain',
	]);
	expect(parsePlaylist(weather, {fields: ['weather.description']})).toEqual(['light rain', 'mist']);
});

test('every key that a message lists works when it is typed back', () => {
	const key = fc.constantFrom('a', 'b', 'A', 'a.b', '0', 'length', 'x,y', ' z', 'k'.repeat(50));
	const {object} = fc.letrec((tie) => ({
		object: fc.dictionary(key, tie('value'), {minKeys: 1, maxKeys: 3}),
		value: fc.oneof(
			{maxDepth: 6},
			fc.constant('text'),
			tie('object'),
			fc.array(tie('value'), {maxLength: 2}),
		),
	}));
	let typed = 0;
	fc.assert(
		fc.property(object, (value) => {
			const read = (field) =>
				attempt(() => rowsOfJson(JSON.stringify(value), templateOfFields([field], {})));
			const listed = /the object has (.*)/.exec(read('missing').reason)?.[1] ?? '';
			for (const [, name] of listed.matchAll(/"([^"]*)"/g)) {
				expect(name).toBe(name.split(',')[0].trim());
				expect(read(name), name).toBeInstanceOf(Array);
				typed++;
			}
		}),
	);
	expect(typed).toBeGreaterThan(300);
});

test.each(['// exported on Monday\n', '/* a\nlist */\n', '# list\n'])(
	'a JSON file that starts with %j is refused for its comment',
	(comment) => {
		expect(() => parsePlaylist(`${comment}[\n"Pears"\n]`, {table: 'json'})).toThrow(
			/^line 1: .*comments are not allowed/,
		);
		expect(parsePlaylist(`${comment}Pears`, {table: 'json'}).at(-1)).toBe('Pears');
	},
);
