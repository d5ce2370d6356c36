// One line of a feed as the pages to show. The items of a JSON list follow each other as pages do.
import {stripVTControlCharacters} from 'node:util';
import {atCaption, attempt, InputError, succeeds} from '../../core/base/errors.js';
import {grouped, listed, quoted} from '../../core/base/text.js';
import {zoneSeparator} from '../../core/typesetting/areas.js';
import {standInsIn, type Caption} from '../../core/typesetting/caption.js';
import {charactersOf, setCharacter} from '../../core/typesetting/characters.js';
import {fontsOf, type Lettering, type SignSetup} from '../../core/typesetting/lettering.js';
import {paginate} from '../../core/typesetting/typeset.js';
import {decodeText, misreadNotice, seemsMisread} from '../../formats/decode.js';
import {parseJson} from '../../formats/json.js';
import {captionOf} from '../../formats/lines.js';
import {rowsOfJson} from '../../formats/tables/json-rows.js';
import {captionOfRow, doubtOfRow} from '../../formats/tables/table-row.js';
import type {Template} from '../../formats/tables/template.js';
import {describeStandIns} from '../../ui/figures.js';
import {longestJson, longestLine} from './input.js';
import {startsLikeJson} from './json-values.js';
import {pageMark} from './markup.js';

/** Undefined for a line that cannot be shown. That gets a message, and the feed goes on. */
export type LineReader = (bytes: string, line: number) => Caption[] | undefined;

/** Each character that is replaced or left out gets one notice, up to this many. */
const mostNoted = 1000;
/** Emoji and other signs. A missing letter or digit would change the message, so it still costs the line. */
const symbol = /^(?!\uFFFD)[\p{S}\p{P}\p{Extended_Pictographic}\p{Co}]/u;

/** It starts with a key, or it was joined from several lines. */
const isSurelyJson = /^(?:\[\s*)?\{\s*"|\r/;

/** Whether any font of the sign or of its zones can draw a character. */
function isDrawable(lettering: Lettering, character: string): boolean {
	return fontsOf(lettering).some((font) => setCharacter(font, character) !== undefined);
}

export function createLineReader(
	{sign, lettering}: SignSetup,
	template: Template | undefined,
	notify: (message: string) => void,
): LineReader {
	const noted = new Set<string>();
	const isNews = (character: string): boolean => {
		if (noted.has(character) || noted.size >= mostNoted) return false;
		noted.add(character);
		return true;
	};

	const textsOf = (bytes: string, place: string): string[] => {
		const content = Buffer.from(bytes, 'latin1');
		const text = stripVTControlCharacters(decodeText(content)).trim();
		if (template && text === pageMark)
			throw new InputError('this is an HTML or XML page, not JSON, so it is left out');
		if (template && text === 'null') return [''];

		const mayBeJson = startsLikeJson.test(text);
		const most = mayBeJson ? longestJson : longestLine;
		if (bytes.length > most)
			throw new InputError(
				`the ${mayBeJson ? 'JSON' : 'line'} is over the limit of ${grouped(most)} bytes`,
			);
		if (seemsMisread(content) && isNews(misreadNotice)) notify(`${place}: ${misreadNotice}`);

		// Damaged JSON gets a message, so that it does not go onto the sign as text.
		const isJson =
			mayBeJson &&
			(template !== undefined || isSurelyJson.test(text) || succeeds(() => parseJson(text)));
		if (!isJson) return [captionOf({text})];
		const rows = rowsOfJson(text, template);
		for (const doubt of rows.flatMap((row) => doubtOfRow(row, template) ?? []))
			if (isNews(doubt.kind)) notify(`${place}: ${doubt.words}`);
		const texts = rows
			.map((row) => stripVTControlCharacters(captionOfRow(row, template, lettering)))
			.filter(Boolean);
		// A value without captions clears the sign.
		return texts.length > 0 ? texts : [''];
	};

	const isLeftOut = (character: string): boolean =>
		symbol.test(character) &&
		character !== zoneSeparator &&
		character !== '\\' &&
		!isDrawable(lettering, character);

	const pagesOf = (text: string, place: string): Caption[] => {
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
		return kept === '' && text !== '' ? [] : pages;
	};

	return (bytes, line) => {
		const place = `standard input:${line}`;
		const orNone = <T>(read: () => T[]): T[] => {
			const result = attempt(read);
			if (!(result instanceof InputError)) return result;
			notify(`${place}: ${result.reason}`);
			return [];
		};

		const pages = orNone(() => textsOf(bytes, place)).flatMap((text) =>
			orNone(() => pagesOf(text, place)),
		);
		return pages.length > 0 ? pages : undefined;
	};
}
