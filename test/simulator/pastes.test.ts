import {expect, test} from 'vitest';
import {keys} from '../../scripts/terminal-session.js';
import {captionOnScreen, senderTo} from '../support/command.js';

// Quotation marks and Markdown in pasted text.
const tickTwo = ` ${keys.down} ${keys.enter}`;
const joined = 'quotation marks join';

async function paste(text, input) {
	const session = captionOnScreen(['--sign', 'hanover-96x16', '--effort', '0.01'], {
		columns: 180,
		rows: 45,
	});
	await session.waitFor(' quit');
	const send = senderTo(session);
	await send(keys.paste(text), input ? 'Which fields' : 'Added');
	await send(input, 'In all');
	const captions = session
		.lines()
		.flatMap((line) => /^ +[›↑↓]? +\d+ {2}(\S.*?) {2}/.exec(line)?.[1] ?? []);
	const hasNotice = session.text().includes(joined);
	await session.close();
	return {captions, hasNotice};
}

test.each([
	['"Hamlet"\nTonight at 8\n"Macbeth"\n', '', ['"Hamlet"', 'Tonight at 8', '"Macbeth"'], false],
	['"Best in town\nPizza 12"\nSale\n', '', ['Best in town\\nPizza 12', 'Sale'], true],
	['"Open\n12" Pizza\n', '', ['"Open', '12" Pizza'], false],
	['"Open\t1\n"Lear"\t2\n', tickTwo, ['"Open\\n1', '"Lear"\\n2'], false],
	['1\t"A\nB"\n2\t"C ""D"""\n', keys.down + keys.enter, ['A\\nB', 'C "D"'], false],
	['1\t"A\n2\tB 12"\n3\tC\n', keys.down + keys.enter, ['A\\n2 B 12', 'C'], true],
	[
		'| Item | Price |\n|---|---|\n| **Soup** | 4.20 |\n| Pie | 3 |\n',
		tickTwo,
		['Soup\\n4.20', 'Pie\\n3.00'],
		false,
	],
	['| Item |\n|---|\n| Soup |\n| `Pie` |\n', '', ['Soup', 'Pie'], false],
])('the paste %j, and then %j, gives %j', async (text, input, captions, hasNotice) => {
	expect(await paste(text, input)).toEqual({captions, hasNotice});
});
