import {expect, test} from 'vitest';
import {openSimulator} from '../../source/commands/simulate/opening.js';
import {sceneOf} from '../../source/simulator/screen/scene.js';
import {captionOnScreen, folderWith, senderTo} from '../support/command.js';
import {display, textOfLines} from '../support/fixtures.js';
import {listState} from '../support/lists.js';

// A flag cannot be given inside the simulator, so its messages must not advise one.

test.each([
	[
		'hall.json',
		'{"width": 40, "height": 7, "stuck": ["o."]}',
		/the stuck dots are for[^;\n]*\.\s*\n/,
	],
	['keys.json', '[{"a,b": 1}]', 'there is no key "caption" or "text".'],
	[
		'lists.json',
		'{"a,": [{"text": "A"}], "b,": [{"text": "B"}]}',
		'several lists have those keys: "a," and "b,".',
	],
	['bare.csv', 'Name,Price\n', /Which fields|the table has the fields[^;\n]*\.\s*\n/],
	['files.zip', Buffer.from('PK\u0003\u0004\0\0'), /zip file; unpack[^]*copy\s+its\s+cells/],
])('opening %s advises no flag', async (name, content, expected) => {
	const cwd = folderWith({[name]: content});
	const session = captionOnScreen([], {cwd, columns: 140, rows: 45});
	await session.waitFor(' quit');
	await senderTo(session)(`/open ${name}\r`, expected);
	expect(session.text()).not.toMatch(/--[a-z]/);
});

test.each([
	[{}, 'A\nB', 'a caption is one line, but this has a line break'],
	[{}, 'A ☃ ☂', 'the font has no "☃"'],
	[{width: 20}, 'HARBOUR', /^× does not fit, by \d+ columns$/],
	[{width: 20, wrap: true}, '1234567', /^× the number .* and there are 20$/],
	[{width: 20, wrap: true, reorder: true}, 'AB CD EF', /which reordering would part$/],
	[{zones: [{width: 20}, {left: 22}]}, 'A|B|C', '× has 3 parts, but the sign has 2 zones'],
])('with %j, the row %j has a short note, and no flag is advised', async (flags, text, note) => {
	const roomy = {...display, terminal: {columns: 200, rows: 60}};
	const opened = await openSimulator(
		undefined,
		{width: 60, height: 7, protocol: 'pbm', ...flags},
		roomy,
	);
	const {table, message} = sceneOf(listState([text], opened.stateOn())).panel;
	expect(table.rows[0].note[0]).toMatch(note);
	expect(table.rows[0].note[0]).not.toMatch(/[;(]/);
	expect(textOfLines(message)).toMatch(/\./);
	expect(textOfLines(message)).not.toMatch(/--[a-z]/);
});
