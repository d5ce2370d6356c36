// TTF, OTF and the other formats that FreeType reads, on fonts that these tests draw.
import {spawnSync} from 'node:child_process';
import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import {gzipSync} from 'node:zlib';
import opentype from 'opentype.js';
import {expect, test} from 'vitest';
import {compress} from 'woff2-encoder';
import {cli} from '../../scripts/terminal-session.js';
import {range} from '../../source/core/base/numbers.js';
import {inkBox} from '../../source/core/dots/bitmap.js';
import {toBdf} from '../../source/formats/freetype/to-bdf.js';
import {parseFont} from '../../source/index.js';
import {caption, captionJson, folderWith} from '../support/command.js';
import {bundledFont, drawingsOf} from '../support/fixtures.js';
import {needs} from '../support/system.js';

const dejaVu = 'node_modules/dejavu-fonts-ttf/ttf/DejaVuSansMono-Bold.ttf';
const drawings = Object.fromEntries(
	Object.entries(drawingsOf(bundledFont('7-row'))).filter(([key]) => /[A-Za-z\d]/.test(key)),
);

/** The letters of 7-row as square or round outlines, `pitch` apart, in a font of 1,000 units to the em. */
function outlineFont({
	pitch = 100,
	across = pitch,
	dot = 1,
	bearing = 0,
	isRound = false,
	scatter = 0,
} = {}) {
	const glyphs = Object.entries(drawings).map(([character, rows]) => {
		const path = new opentype.Path();
		rows.forEach((dots, row) => {
			for (const {index} of dots.matchAll(/\*/g)) {
				// With `scatter`, each dot strays from the grid.
				const x = index + bearing + scatter * Math.sin(7 * index + 3 * row + rows[3].length);
				const y = 6 - row + scatter * Math.cos(5 * index + 11 * row + character.charCodeAt(0));
				const square = [
					[0, 0],
					[dot, 0],
					[dot, dot],
					[0, dot],
				];
				const circle = range(24).map((step) =>
					[Math.cos, Math.sin].map((part) => 0.5 + (dot / 2) * part((step * Math.PI) / 12)),
				);
				(isRound ? circle : square).forEach(([right, up], corner) =>
					path[corner === 0 ? 'moveTo' : 'lineTo'](
						Math.round((x + right) * across),
						Math.round((y + up) * pitch),
					),
				);
				path.close();
			}
		});
		return new opentype.Glyph({
			name: `g${character.charCodeAt(0)}`,
			unicode: character.charCodeAt(0),
			advanceWidth: Math.round((rows[0].length + 1) * across),
			path,
		});
	});
	const missing = new opentype.Glyph({
		name: '.notdef',
		advanceWidth: 500,
		path: new opentype.Path(),
	});
	const font = new opentype.Font({
		familyName: 'Test',
		styleName: 'Regular',
		unitsPerEm: 1000,
		ascender: 800,
		descender: -200,
		glyphs: [missing, ...glyphs],
	});
	return Buffer.from(font.toArrayBuffer());
}

/** As `parseFont` reads it, but without the child process. */
async function readHere(file, options = {}) {
	const {bdf, notice} = await toBdf(file, options);
	return {...parseFont(bdf), notice};
}

test.each([
	['on a grid', {}],
	['at 13.33 dots to the em', {pitch: 75}],
	['rounded to whole units', {pitch: 1000 / 12}],
	['half a dot to the side', {bearing: 0.5}],
	['with dots that stand apart', {dot: 0.75}],
	['with dots that overlap', {pitch: 91, dot: 1.12}],
	...[0.6, 0.9, 1, 1.1, 1.25, 1.5].map((dot) => [
		`of round dots ${dot} wide`,
		{pitch: 93, dot, isRound: true},
	]),
	['of round dots, at 62.5 to the em', {pitch: 16, isRound: true}],
	['of round dots, at 2.5 to the em', {pitch: 400, isRound: true}],
	['of square dots, at 100 to the em', {pitch: 10}],
])('a pixel font %s opens dot for dot, with no size', async (_, shape) => {
	expect(drawingsOf(await readHere(outlineFont(shape)))).toMatchObject(drawings);
});

test('a font of dots that keep to no grid says so', async () => {
	const {notice} = await readHere(outlineFont({dot: 0.6, isRound: true, scatter: 0.4}));
	expect(notice).toMatch(/no grid fits them for sure.*FILE@N/);
});

test('WOFF2 and gzip are unpacked', async () => {
	expect(drawingsOf(parseFont(gzipSync(await compress(outlineFont()))))).toMatchObject(drawings);
});

test('a pixel font is never drawn at a wrong size without a word', async () => {
	const doubled = await readHere(outlineFont(), {size: 20});
	const uneven = parseFont(outlineFont(), {size: 14});
	expect(drawingsOf(doubled).I[0]).toBe('******');
	expect(doubled.height).toBe(14);
	expect(doubled.notice).toBeUndefined();
	expect(uneven.notice).toContain('drawn for 10 dots to the em');
	await expect(readHere(outlineFont({pitch: 83, across: 59}))).rejects.toThrow('it needs a size');
});

test("a smooth font takes the largest size at which ASCII fits the sign's rows, or the size asked for", async () => {
	const asciiRows = ({glyphs}) =>
		inkBox(range(94, 33).map((code) => glyphs.get(String.fromCharCode(code)))).rows;
	const file = readFileSync(dejaVu);
	expect(asciiRows(await readHere(file))).toBe(14);
	expect(asciiRows(await readHere(file, {size: 24}))).toBe(26);

	const {stdout} = await caption(['font', dejaVu, '--height', '9', '--to', 'A', '-o', '-']);
	expect(asciiRows(parseFont(stdout))).toBe(9);
});

function withNumber(file, offset, value) {
	file.writeUInt32BE(value, offset);
	return file;
}

test.each([
	['cut short', async () => outlineFont().subarray(0, -40), 'it was cut short'],
	['only a signature', async () => Buffer.from('wOFF'), 'it was cut short'],
	['a damaged PCF', async () => Buffer.from('\x01fcp\x09\0\0\0'), 'the font is damaged'],
	[
		'a damaged WOFF2',
		async () => Buffer.from(await compress(outlineFont())).fill(7, 120, 400),
		'the font is damaged',
	],
	[
		'too large when unpacked',
		async () => withNumber(Buffer.from(await compress(outlineFont())), 16, 2 ** 26),
		'over the limit of 32 MiB',
	],
	[
		'variable',
		async () => Buffer.from(outlineFont().toString('latin1').replace('post', 'fvar'), 'latin1'),
		'static files',
	],
])('a font that is %s is refused', async (_, make, message) => {
	const file = await make();
	expect(() => parseFont(file)).toThrow(message);
});

test.each([
	[
		'crashes',
		'process.kill(process.pid,"SIGSEGV")',
		'FreeType stopped while reading the font (SIGSEGV)',
	],
	[
		'is not installed',
		'process.dlopen=()=>{throw(Error())}',
		'needs the optional package @julusian/freetype2',
	],
])('if FreeType %s, that is an error about the font', (_, fault, message) => {
	if (fault.includes('SIGSEGV')) needs('signals');
	const cwd = folderWith({
		font: outlineFont(),
		'fault.cjs': `if (process.argv[1].includes('freetype')) ${fault}`,
	});
	const {status, stderr} = spawnSync(process.execPath, [cli, 'font', 'font'], {
		cwd,
		encoding: 'utf8',
		env: {NODE_OPTIONS: `--require ${JSON.stringify(join(cwd, 'fault.cjs'))}`},
	});
	expect(status).toBe(1);
	expect(stderr).toContain(message);
});

test('a sign file may name one, with its size', async () => {
	const cwd = folderWith({
		'mine.otf': outlineFont(),
		sign: '{"font": "mine.otf@20,mine.otf", "width": 30}',
	});
	const fontFor = async (text) =>
		(await captionJson(['solve', '--sign', join(cwd, 'sign'), '--to', text])).lines[0].font;
	expect(await fontFor('Hi')).toBe('mine.otf@20');
	expect(await fontFor('Hello')).toBe('mine.otf');
});

const header = `#include <Adafruit_GFX.h>
/* A ; and a } in a comment */
const uint8_t TinyBitmaps[] PROGMEM = {0x5E, 0b10000000, 208};
const GFXglyph TinyGlyphs [ ] PROGMEM = {
  {0, 3, 3, 4, 0, -2}, // '{'
#if (MORE)
  {2, 1, 4, 2, 0, - 2}, // ';'
#endif
};
const GFXfont Tiny PROGMEM = {(uint8_t *)TinyBitmaps, (GFXglyph *)TinyGlyphs, 'A', 0x42, 6};`;

test('an Adafruit GFX header is read', () => {
	expect(drawingsOf(parseFont(header))).toMatchObject({
		A: ['.*.', '***', '*.*', '...'],
		B: ['*', '*', '.', '*'],
	});
});

test.each([
	[header.slice(0, 190), 'expected a GFXfont'],
	[header.slice(0, -8), 'line 10: the file ends inside a GFXfont'],
	[header.replace(', 208', ''), 'line 4: the dots of "B" lie outside'],
	[header.replace('0x42', '0x44'), 'expected 4 glyphs'],
	[header.replace('208', 'B11'), 'line 3: expected a number in this list, but found "B11"'],
])('a damaged header is refused (%#)', (text, message) => {
	expect(() => parseFont(text)).toThrow(message);
});

test.each([
	['0041:183C66667E666600\n', 'a Unifont .hex font'],
	['name: tiny\n\nu+0041:\n    .@.\n    @@@\n', 'a yaff font'],
	['flf2a$ 6 5 16 15 11', 'a FIGlet font'],
	['\x89PNG\r\n\x1A\n\0\0', 'a PNG picture'],
	['static const unsigned char font[][5] PROGMEM = {\n{0x00, 0x3E}};', 'a C array'],
])('%j is named as %s, with the formats that we read', (text, name) => {
	expect(() => parseFont(Buffer.from(text, 'latin1'))).toThrow(
		new RegExp(`this is ${name}.*we read TTF, OTF`),
	);
});

test('a font with one size takes no other', () => {
	expect(() => parseFont(readFileSync('fonts/5x5.txt'), {size: 12})).toThrow('only one size');
});
