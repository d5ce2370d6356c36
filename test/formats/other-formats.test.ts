import {readdirSync, readFileSync} from 'node:fs';
import {expect, test} from 'vitest';
import {parsePlaylistFile} from '../../source/commands/settings/playlist.js';
import {doubtAboutFormat} from '../../source/formats/other-formats.js';

const read = (name, text, options = {}) => parsePlaylistFile(name, Buffer.from(text), options);

test.each([
	['bullets.md', '# Today\n\n- Leek soup\n- **Bean stew**\n* Apple tart\n', 'a Markdown list'],
	['menu.txt', 'items:\n  - name: Soup\n    price: 4.20\n', 'YAML'],
	['menu.txt', '- name: Soup\n  price: 4.20\n', 'YAML'],
	['menu.yml', 'soup: 4.20\nsalad: 5.00\n', 'YAML'],
	['messages.ino', 'const char* messages[] = {\n  "OPEN",\n};\n', 'source code'],
	['messages.py', 'messages = [\n  "OPEN",\n]\n', 'source code'],
	['events.ics', 'BEGIN:VCALENDAR\nSUMMARY:Quiz night\nEND:VCALENDAR\n', 'an iCalendar file'],
	['staff.vcf', 'BEGIN:VCARD\nFN:Ann\nEND:VCARD\n', 'a vCard file'],
	['menu.html', '<!DOCTYPE html>\n<p>Soup</p>\n', 'HTML'],
])('%s, which holds %j, keeps its lines and is said to look like %s', (name, text, format) => {
	const {entries, notices} = read(name, text);
	expect(entries.map((entry) => entry.text)).toEqual(text.trim().split(/\s*\n\s*/));
	expect(notices[0]).toContain(`${name}: this looks like ${format}`);
});

test.each([
	'-20% Tea\n- 2.50 Cake\n- €1 Pie\n',
	'- EUR 2\n- CHF 3.50\n',
	'* SALE *\n- Today only -\n',
	'Monday: closed\nTuesday: 9-17\n',
	'Today:\n  - Soup\nWelcome\nMind the step\nOpen late\n',
	'Welcome\n- Ann\n- Bob\nOpen\nClosed\nSale\nLunch\n',
	'let it snow\nString quartet at 8\n',
])('the list %j gets no notice', (text) => {
	expect(read('list.txt', text).notices).toEqual([]);
});

test('a table is not judged by its lines', () => {
	const page = '- Hot\n- Fresh\n\n| Item |\n|---|\n| Soup |\n';
	expect(read('menu.md', page, {fields: ['Item']}).notices).toEqual([]);
});

test.each(readdirSync('examples').filter((name) => !name.endsWith('.c')))(
	'examples/%s looks like no other format',
	(name) => {
		expect(doubtAboutFormat(readFileSync(`examples/${name}`, 'utf8'), name)).toBeUndefined();
	},
);
