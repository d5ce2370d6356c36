// One line of a feed as the pages to show.
import {stripVTControlCharacters} from 'node:util';
import {atCaption, attempt, InputError} from '../../core/base/errors.js';
import {grouped, listed, quoted} from '../../core/base/text.js';
import {zoneSeparator} from '../../core/typesetting/areas.js';
import {standInsIn, type Caption} from '../../core/typesetting/caption.js';
import {charactersOf, setCharacter} from '../../core/typesetting/characters.js';
import type {Lettering, SignSetup} from '../../core/typesetting/lettering.js';
import {paginate} from '../../core/typesetting/typeset.js';
import {decodeText, misreadNotice, seemsMisread} from '../../formats/decode.js';
import {parseJsonObject} from '../../formats/json.js';
import {captionOf} from '../../formats/lines.js';
import {captionOfObject, objectInLine} from '../../formats/tables/json-rows.js';
import {describeStandIns} from '../../ui/figures.js';
import {longestLine} from './input.js';

/** Undefined for a line that cannot be shown. That gets a message, and the feed goes on. */
export type LineReader = (bytes: string, line: number) => Caption[] | undefined;

/** Each character that is replaced or left out gets one notice, up to this many. */
const mostNoted = 1000;
/** Emoji and other signs. A missing letter or digit would change the message, so it still costs the line. */
const symbol = /^(?!\uFFFD)[\p{S}\p{P}\p{Extended_Pictographic}\p{Co}]/u;

/** Whether any font of the sign or of its zones can draw a character. */
function isDrawable({fonts, zones = []}: Lettering, character: string): boolean {
	return [...fonts, ...zones.flatMap((zone) => zone.fonts ?? [])].some(
		(font) => setCharacter(font, character) !== undefined,
	);
}

export function createLineReader(
	{sign, lettering}: SignSetup,
	fields: readonly string[] | undefined,
	notify: (message: string) => void,
): LineReader {
	const noted = new Set<string>();
	const isNews = (character: string): boolean => {
		if (noted.has(character) || noted.size >= mostNoted) return false;
		noted.add(character);
		return true;
	};

	const textOf = (bytes: string, place: string): string => {
		if (bytes.length > longestLine)
			throw new InputError(`the line is over the limit of ${grouped(longestLine)} bytes`);
		const content = Buffer.from(bytes, 'latin1');
		const text = stripVTControlCharacters(decodeText(content)).trim();
		if (seemsMisread(content) && isNews(misreadNotice)) notify(`${place}: ${misreadNotice}`);

		// Damaged JSON gets a message, so that it does not go onto the sign as text.
		const object = /^\{\s*"/.test(text) ? parseJsonObject(text) : objectInLine(text);
		return object
			? stripVTControlCharacters(captionOfObject(object, fields, lettering))
			: captionOf({text});
	};

	const isLeftOut = (character: string): boolean =>
		symbol.test(character) &&
		character !== zoneSeparator &&
		character !== '\\' &&
		!isDrawable(lettering, character);

	const pagesOf = (bytes: string, place: string): Caption[] | undefined => {
		const text = textOf(bytes, place);
		const characters = atCaption({}, text, () => charactersOf(text));
		const leftOut = characters.filter(isLeftOut);
		const kept =
			leftOut.length === 0
				? text
				: characters
						.filter((each) => !leftOut.includes(each))
						.join('')
						.replace(/ {2,}/g, ' ')
						.trim();
		const pages = atCaption({}, text, () => paginate(sign, lettering, kept));

		const names = leftOut.filter(isNews).map(quoted);
		if (names.length > 0) notify(`${place}: no font has ${listed(names, 'or')}, which is left out`);
		const standIns = describeStandIns(
			new Map([...standInsIn(pages)].filter(([character]) => isNews(character))),
		);
		if (standIns !== undefined) notify(`${place}: ${standIns}`);
		// A line of nothing but such symbols is not a request to clear the sign.
		return kept === '' && text !== '' ? undefined : pages;
	};

	return (bytes, line) => {
		const place = `standard input:${line}`;
		const pages = attempt(() => pagesOf(bytes, place));
		if (!(pages instanceof InputError)) return pages;
		notify(`${place}: ${pages.reason}`);
		return undefined;
	};
}
