import {PassThrough, Readable} from 'node:stream';
import {setImmediate as nextTurn} from 'node:timers/promises';
import {gzipSync} from 'node:zlib';
import iconv from 'iconv-lite';
import {expect, test} from 'vitest';
import {range} from '../../source/core/base/numbers.js';
import {Inbox} from '../../source/drive/feeds/inbox.js';
import {readBatches} from '../../source/drive/feeds/input.js';
import {createLineReader} from '../../source/drive/feeds/line-reader.js';
import {templateOf} from '../../source/formats/tables/choice.js';
import {setupOf} from '../../source/library/arguments.js';
import {bundledFont} from '../support/fixtures.js';
import {eventually, startDrive} from '../support/signs.js';
import {needs} from '../support/system.js';

const setup = setupOf({font: bundledFont('7-row'), columns: 120, minGap: 1, maxGap: 2});

/** What each line of the input shows, with the notices in between. */
async function shownBy(chunks, fields) {
	const shown = [];
	const inbox = new Inbox(
		createLineReader(setup, templateOf({fields}, setup.lettering), (message) =>
			shown.push(message.replace('standard input', '!')),
		),
	);
	await inbox.fill(Readable.from([chunks].flat().map((chunk) => Buffer.from(chunk))));
	while (inbox.hasLines) {
		const pages = inbox.take();
		if (pages) shown.push(pages[0].text);
	}

	return shown;
}

test('lines come apart wherever the input is cut, and an endless one is dropped once', async () => {
	const input = Buffer.from(`a\r\nö\r${'x'.repeat(70_000)}\n\nlast\n日`);
	for (const cut of [0, 2, 4, 6, 66_000, 70_007]) {
		expect(await shownBy([input.subarray(0, cut), input.subarray(cut)])).toEqual([
			'a',
			'ö',
			'!:3: the line is over the limit of 65,536 bytes',
			'',
			'last',
			expect.stringContaining('!:6: "日"'),
		]);
	}
});

test.each([
	['utf-8', true],
	['utf-16le', true],
	['utf-16be', true],
	['utf-16le', false],
	['utf-16be', false],
	['utf-32le', true],
	['utf-32be', true],
	['windows-1252', false],
])(
	'a feed in %s (with a mark: %s) is read, in any pieces, packed or not',
	async (encoding, addBOM) => {
		const bytes = iconv.encode('Käse\r\n5 €\nShut', encoding, {addBOM});
		for (const chunks of [bytes, [...bytes].map((byte) => Buffer.of(byte)), gzipSync(bytes)])
			expect(await shownBy(chunks)).toEqual(['Käse', '5 €', 'Shut']);
	},
);

test('a short first line does not wait for more, and a stray zero does not change the encoding', async () => {
	const input = new PassThrough();
	input.write('A\n');
	expect((await readBatches(input).next()).value).toEqual({first: 1, bytes: 'A\n'});
	expect((await shownBy('a\0b\nOpen\n')).at(-1)).toBe('Open');
});

test.each([
	[
		'Cake 🍰 here\n🍰\nMore 🍰',
		undefined,
		['!:1: no font has "🍰", which is left out', 'Cake here', 'More'],
	],
	['{"text": "A",}', undefined, [expect.stringContaining('!:1: the JSON is damaged')]],
	[
		iconv.encode('Сито\nСито', 'cp1251'),
		undefined,
		[expect.stringContaining('not UTF-8'), 'Ñèòî', 'Ñèòî'],
	],
	['We 💚 you ↗ ➡️', undefined, ['We 💚 you ↗ ➡️']],
	['\u001B[1;32mPASS\u001B[0m', undefined, ['PASS']],
	[
		'{"text": "Lunch"}\n{"Caption": "A\\nB", "text": 1}\n{oops}',
		undefined,
		['Lunch', 'A B', '{oops}'],
	],
	[
		'{"room": {"name": "hall"}, "t": 2}',
		undefined,
		[
			'!:1: there is no key "caption" or "text"; the object has "room.name" and "t", so pick keys with --fields',
		],
	],
	[
		'{"room": {"name": "hall"}, "t": [21.4]}\n{"t": [1]}\nPlain',
		['room.name', 't.0'],
		['hall 21.4', '!:2: there is no key "room.name"; the object has "t"', 'Plain'],
	],
	[
		'{"a": {"b": 1}}',
		['a'],
		['!:1: "a" holds a list or an object; pick from it with a dot, as in "a.b"'],
	],
	['{"payload": "Open\\n"}\n{"payload": null}', ['payload'], ['Open', '']],
])('%j with the fields %j shows %j', async (input, fields, shown) => {
	expect(await shownBy(input, fields)).toEqual(shown);
});

test('when skipping to the newest line, the others are never typeset', async () => {
	const read = [];
	const inbox = new Inbox((bytes, line) => {
		read.push([line, bytes]);
		return [];
	}, true);
	await inbox.fill(
		Readable.from(range(50).map((chunk) => Buffer.from(`${chunk}\n`.repeat(10_000)))),
	);
	inbox.take();
	expect(read).toEqual([[500_000, '49']]);
	expect(inbox.hasLines).toBe(false);
});

test('the end of a long input is seen while none of it is taken', async () => {
	const inbox = new Inbox(() => []);
	void inbox.fill(Readable.from(range(20).map(() => Buffer.from('A\n'.repeat(30_000)))));
	for (let turn = 0; turn < 100; turn++) await nextTurn();
	expect(inbox.hasEnded).toBe(true);
});

test('an endless input with --latest keeps sending, and obeys a signal', async () => {
	needs('signals');
	const run = startDrive(['-', '--latest']);
	const chunk = '1\n'.repeat(30_000);
	Readable.from({[Symbol.iterator]: () => ({next: () => ({value: chunk})})}).pipe(run.child.stdin);
	await eventually(() => expect(run.texts().length).toBeGreaterThan(20));
	run.child.kill('SIGTERM');
	expect(await run.exited).toBe(143);
});
