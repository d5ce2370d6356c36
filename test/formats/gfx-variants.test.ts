// GFX headers as converters and people write them.
import {expect, test} from 'vitest';
import {caption, captionJson, folderWith} from '../support/command.js';

const header = (name, bitmap, fields) => `
const uint8_t ${name}Bitmaps[] PROGMEM = {${bitmap}, 0x90};
const GFXglyph ${name}Glyphs[] PROGMEM = {{0, 2, 2, 3, 0, -2}, {1, 2, 2, 3, 0, -2}};
const GFXfont ${name} PROGMEM = {${fields ?? `(uint8_t *)${name}Bitmaps, (GFXglyph *)${name}Glyphs, 0x41, 0x42, 3`}};`;

test.each([
	['a last code that is one too high', 'MyBitmaps, MyGlyphs, 0x41, 0x43, 3'],
	[
		'named fields in any order',
		'.last = 0x42, .first = 0x41, .glyph = (GFXglyph *)MyGlyphs, .bitmap = MyBitmaps,',
	],
])('a header with %s opens', async (_, fields) => {
	const cwd = folderWith({'my.h': header('My', '0xE0', fields)});
	expect((await captionJson(['font', 'my.h'], {cwd})).glyphs).toMatchObject({
		A: ['**', '*.'],
		B: ['*.', '.*'],
	});
});

test('of two fonts in a header the first is taken with a notice, and a name picks the other', async () => {
	const cwd = folderWith({'my.h': header('Light', '0xE0') + header('Heavy', '0xF0')});
	const read = (name) => caption(['font', name, '--json'], {cwd});
	const first = await read('my.h');
	const second = await read('my.h@Heavy');
	expect(first.stderr).toMatch(/"Light" and "Heavy".*FILE@Heavy/);
	expect(JSON.parse(first.stdout).glyphs.A).toEqual(['**', '*.']);
	expect(second.stderr).toBe('');
	expect(JSON.parse(second.stdout).glyphs.A).toEqual(['**', '**']);
	expect((await read('my.h@Bold')).stderr).toContain('no font "Bold", only "Light" and "Heavy"');
});
