// A plan as a C header, for a controller that has no Node. examples/player.c plays one.

import {chunked} from '../core/base/lists.js';
import {counted, printable, withWrittenBreaks} from '../core/base/text.js';
import {bytesPerRow, packRows} from '../core/dots/packed-rows.js';
import type {Sign} from '../core/dots/sign.js';
import {draw, type TypesetLayout} from '../core/layout/layout.js';
import type {SignRun} from '../core/layout/playlist.js';

/** With _WIDTH after them, these are macros of C's own headers. */
const reserved = /^(?:u?int.*|size|ptrdiff|wchar|wint|sig_atomic|[su]?char|u?shrt|u?l?long|bool)$/;

/** The file's name as an identifier: "2 gates.h" gives plan_2_gates. */
function identifierOf(fileName: string): string {
	const words =
		fileName
			.replace(/\.h(\.gz)?$/i, '')
			.normalize('NFKD')
			.replace(/\p{M}/gu, '')
			.toLowerCase()
			.match(/[a-z\d]+/g) ?? [];
	const name = words.join('_');
	return /^[a-z]/.test(name) && !reserved.test(name) ? name : ['plan', ...words].join('_');
}

/** Puts a space inside any pair of characters that would end the comment, start another one, or begin a trigraph. */
function commentOf(text: string): string {
	const safe = printable(withWrittenBreaks(text)).replace(/\*(?=\/)|\/(?=\*)|\?(?=\?)/g, '$& ');
	return `/* ${safe} */`;
}

const bytesPerLine = 16;

function frameLines(sign: Sign, layout: TypesetLayout, index: number): string[] {
	const bytes = Array.from(
		packRows(draw(sign, layout).dots),
		(byte) => `0x${byte.toString(16).padStart(2, '0')},`,
	);
	const lines = chunked(bytes, Math.min(bytesPerLine, bytesPerRow(sign)));
	return [
		`\t${commentOf(`${index}: ${layout.caption.text}`)}`,
		'\t{',
		...lines.map((line) => `\t\t${line.join(' ')}`),
		'\t},',
	];
}

const frameBytesOf = (sign: Sign): number => sign.rows * bytesPerRow(sign);

export function formatHeader(fileName: string, {list: {sign, start}, layouts}: SignRun): string {
	const name = identifierOf(fileName);
	const macro = name.toUpperCase();
	return [
		'/* A plan from flip-caption, with one frame for each step. Rows run from the top, each padded to whole bytes.',
		'   A lit dot is 1, and the leftmost dot is the highest bit. */',
		`#ifndef ${macro}_FRAMES_H`,
		`#define ${macro}_FRAMES_H`,
		'',
		'#include <stdint.h>',
		'#ifdef __AVR__',
		'#include <avr/pgmspace.h>',
		'#endif',
		'#ifndef PROGMEM',
		'#define PROGMEM',
		'#endif',
		'',
		`#define ${macro}_WIDTH ${sign.columns}`,
		`#define ${macro}_HEIGHT ${sign.rows}`,
		`#define ${macro}_FRAMES ${layouts.length}`,
		'/* 1 if the first frame was planned to follow the last. */',
		`#define ${macro}_LOOPS ${start ? 0 : 1}`,
		'',
		`static const uint8_t ${name}_frames[${macro}_FRAMES][${frameBytesOf(sign)}] PROGMEM = {`,
		...layouts.flatMap((layout, index) => frameLines(sign, layout, index)),
		'};',
		'',
		'#endif',
		'',
	].join('\n');
}

/** What the header takes in a controller's memory. */
export function describeHeader({list: {sign}, layouts: {length}}: SignRun): string {
	const bytes = frameBytesOf(sign);
	return `${counted(length, 'frame')} of ${counted(bytes, 'byte')}, ${counted(length * bytes, 'byte')} in all`;
}
