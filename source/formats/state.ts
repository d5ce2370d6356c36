// The state file: what a sign shows, as JSON.
//
//     {"version": 1, "text": "Hi", "spacings": [3, 1], "dots": ["...*..*.*", ...]}
import {InputError} from '../core/base/errors.js';
import {fromRows, toRows, type Bitmap, type Size} from '../core/dots/bitmap.js';
import {checkSameSize} from '../core/dots/sign.js';
import {arrangementOf} from '../core/layout/arrangement.js';
import type {DrawnLayout} from '../core/layout/draw.js';
import {blankText, type SpacedText} from '../core/layout/spaced-text.js';
import {decodeText, type Content} from './decode.js';
import {checkVersion, parseJsonObject} from './json.js';

/** The dots on a sign, and the text that they spell. */
export interface Shown extends SpacedText {
	readonly dots: Bitmap;
	/** Not stored. A test pattern has none, and neither has what was read from a file. */
	readonly layout?: DrawnLayout;
}

export function shownOfLayout(layout: DrawnLayout): Shown {
	return {text: layout.caption.text, ...arrangementOf(layout), dots: layout.dots, layout};
}

const version = 1;

export function formatState({text, spacings, widened, dots}: Shown): string {
	return `${JSON.stringify({version, text, spacings, widened, dots: toRows(dots)}, undefined, '\t')}\n`;
}

export function parseState(content: Content, sign: Size): Shown {
	const state = parseJsonObject(decodeText(content));
	checkVersion(state.version, version);
	const {dots: rows, text, spacings, widened} = state;
	if (!Array.isArray(rows) || rows.some((row) => typeof row !== 'string')) {
		throw new InputError('expected "dots", a list of rows');
	}

	const dots = fromRows(rows as string[]);
	checkSameSize('its dots are', dots, sign);
	return typeof text === 'string' && Array.isArray(spacings)
		? {
				dots,
				text,
				spacings: spacings.map(Number),
				...(Array.isArray(widened) && {widened: widened.map(Number)}),
			}
		: {dots, ...blankText};
}
