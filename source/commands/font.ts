import process from 'node:process';
import {at, InputError} from '../core/base/errors.js';
import {largest} from '../core/base/numbers.js';
import {counted} from '../core/base/text.js';
import {toRows, type Bitmap} from '../core/dots/bitmap.js';
import {fitHeight} from '../core/fonts/fitting.js';
import type {Font} from '../core/fonts/font.js';
import {wideFormOf} from '../core/fonts/wide-forms.js';
import {glyphsOf, setCharacters, standInsOf} from '../core/typesetting/characters.js';
import {bundledFonts} from '../formats/files/bundled.js';
import {sourceName} from '../formats/files/read.js';
import {formatTextFont} from '../formats/fonts/text-font.js';
import {toJson} from '../formats/json.js';
import {loadWithInk} from '../ui/terminal/load-ink.js';
import {warn} from '../ui/terminal/notices.js';
import {defaults} from './command-line/flag-table.js';
import type {Options, Run} from './command-line/options.js';
import {suggestsOtherFontFormat} from './command-line/outputs.js';
import {UsageError} from './command-line/usage-error.js';
import {flagPlace} from './command-line/value.js';
import {readBundledFont, readFont, shapeFont} from './settings/fonts.js';
import {noteStandIns} from './settings/problem.js';
import {writeResult} from './write-result.js';

/** Enough for every bundled font. Unifont would fill thousands of lines. */
const mostShown = 500;

const loadReport = (): Promise<typeof import('../report/font.js')> =>
	loadWithInk(() => import('../report/font.js'));

function fitted(font: Font, options: Options): Font {
	const shaped = shapeFont(font, options);
	return at(flagPlace('height'), () => fitHeight(shaped, options.height ?? shaped.height));
}

function visibleCharacters({glyphs}: Font): string[] {
	return [...glyphs.keys()].filter((character) => !/^[\p{C}\p{Z}\p{M}]/u.test(character));
}

function sampleOf(font: Font, text: string | undefined): Bitmap[] {
	if (text !== undefined) {
		return at(flagPlace('to'), () => {
			noteStandIns(standInsOf(setCharacters(font, text)));
			return glyphsOf(font, text);
		});
	}
	return visibleCharacters(font)
		.slice(0, mostShown)
		.map((character) => font.glyphs.get(character)!);
}

async function listFonts(options: Options): Promise<void> {
	if (options.output !== undefined)
		throw new UsageError(
			'--output needs a font to write, as in "caption font 7-row -o my-font.txt"',
		);

	const fonts = await Promise.all(
		bundledFonts.map(async (name) => ({name, font: fitted(await readBundledFont(name), options)})),
	);
	if (options.json) {
		process.stdout.write(
			toJson({
				fonts: fonts.map(({name, font}) => ({
					name,
					height: font.height,
					glyphCount: font.glyphs.size,
				})),
			}),
		);
		return;
	}

	const {showListed} = await loadReport();
	for (const {name, font} of fonts) {
		showListed(
			name === defaults.font ? `${name} (the default)` : name,
			font,
			sampleOf(font, options.to ?? 'Flip 123'),
		);
	}
}

export const run: Run = async ([operand], options) => {
	if (operand !== undefined && options.font !== undefined && options.sign === undefined)
		throw new UsageError('name the font once, without --font');
	// Of a list of fonts, the first is shown.
	const named = operand === undefined ? options.font?.[0] : {name: operand, path: operand};
	if (!named) return listFonts(options);

	const font = fitted(await readFont(named, options.height), options);
	// A specimen is of the whole font, so here even a glyph that no caption uses must fit.
	if (font.tooTall?.size && options.to === undefined) {
		const reason = `a height of ${font.height} would cut off ink in ${counted(font.tooTall.size, 'glyph')}; the whole font needs ${largest(font.tooTall.values())} rows`;
		throw new InputError(reason, flagPlace('height'));
	}

	if (options.json) {
		const glyphs = Object.fromEntries(
			[...font.glyphs].map(([character, glyph]) => [character, toRows(glyph)]),
		);
		const wide = Object.fromEntries(
			[...font.glyphs.keys()].flatMap((character) => {
				const form = wideFormOf(font, character);
				return form ? [[character, toRows(form)]] : [];
			}),
		);
		writeResult(options.output ?? '-', toJson({height: font.height, glyphs, wide}));
	} else if (options.output === undefined) {
		const characters = visibleCharacters(font);
		(await loadReport()).showFont(sourceName(named.name), font, sampleOf(font, options.to), {
			listed: characters.slice(0, mostShown),
			unlisted: Math.max(0, characters.length - mostShown),
		});
	} else {
		writeResult(options.output, formatTextFont(font));
		if (suggestsOtherFontFormat(options.output))
			warn(
				`${options.output}: this is a text font, whatever its name; caption writes no other kind`,
			);
	}
};
