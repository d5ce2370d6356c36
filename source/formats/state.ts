// The state file: what a sign shows, as JSON.
//
//     {"version": 1, "text": "Hi", "spacings": [3, 1], "dots": ["...*..*.*", ...]}
import {attempt, InputError} from '../core/base/errors.js';
import {fromRows, toRows, type Size} from '../core/dots/bitmap.js';
import {checkSameSize} from '../core/dots/sign.js';
import {blankLayout, type DrawnLayout} from '../core/layout/layout.js';
import {decodeText, type Content} from './decode.js';
import {checkVersion, parseJsonObject} from './json.js';

const version = 1;

export function formatState({caption: {text}, spacings, widened, dots}: DrawnLayout): string {
	return `${JSON.stringify({version, text, spacings, widened, dots: toRows(dots)}, undefined, '\t')}\n`;
}

const opening = `{"version":${version},"text":`;

/** Whether these bytes are a state file, or what a power cut leaves of one: nothing, zeros, or its first part. */
export function mayBeState(bytes: Uint8Array): boolean {
	const text = Buffer.from(bytes)
		.toString('utf8')
		.replace(/[\0\s\uFFFD]+/g, '');
	const object = attempt(() => parseJsonObject(text));
	// A table can have a field named "dots" too, but only a state file has a list there.
	if (!(object instanceof InputError)) return Array.isArray(object.dots);
	// Another program may have written the keys in another order.
	const isCutOff = /^\{("version":\d+,)?"(d|do|dot|dots"?)$|^\{.*"dots":(\[|$)/.test(text);
	return isCutOff || opening.startsWith(text.slice(0, opening.length));
}

/** The file names no fonts, so the caption that it gives has no lines. */
export function parseState(content: Content, sign: Size): DrawnLayout {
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
				caption: {text, lines: []},
				spacings: spacings.map(Number),
				...(Array.isArray(widened) && {widened: widened.map(Number)}),
			}
		: {dots, ...blankLayout};
}
