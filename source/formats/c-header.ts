// A plan as a C header, for a controller that has no Node. examples/player.c plays one.

import {chunked} from '../core/base/lists.js';
import {counted, grouped, printable, withWrittenBreaks} from '../core/base/text.js';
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

const numbersPerLine = 16;

function frameLines(sign: Sign, layout: TypesetLayout, index: number): string[] {
	const bytes = Array.from(
		packRows(draw(sign, layout).dots),
		(byte) => `0x${byte.toString(16).padStart(2, '0')},`,
	);
	const lines = chunked(bytes, Math.min(numbersPerLine, bytesPerRow(sign)));
	return [
		`\t${commentOf(`${index}: ${layout.caption.text}`)}`,
		'\t{',
		...lines.map((line) => `\t\t${line.join(' ')}`),
		'\t},',
	];
}

const frameBytesOf = (sign: Sign): number => sign.rows * bytesPerRow(sign);

/** The frame at which each caption starts. Its other pages follow it. */
function firstFramesOf(layouts: readonly TypesetLayout[]): number[] {
	return layouts.flatMap(({caption: {page}}, frame) => (page && page.number > 1 ? [] : frame));
}

/** `dwell` is in seconds. */
export function formatHeader(
	fileName: string,
	{list: {sign, start}, layouts}: SignRun,
	dwell: number | undefined,
): string {
	const firstFrames = firstFramesOf(layouts);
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
		`#define ${macro}_ROW_BYTES ${bytesPerRow(sign)}`,
		`#define ${macro}_CAPTIONS ${firstFrames.length}`,
		`#define ${macro}_FRAMES ${layouts.length}`,
		'/* 1 if the first frame was planned to follow the last. */',
		`#define ${macro}_LOOPS ${start ? 0 : 1}`,
		...(dwell === undefined
			? []
			: [
					'/* How long each frame stays. */',
					`#define ${macro}_MILLISECONDS ${Math.round(dwell * 1000)}`,
				]),
		'',
		`static const uint8_t ${name}_frames[${macro}_FRAMES][${frameBytesOf(sign)}] PROGMEM = {`,
		...layouts.flatMap((layout, index) => frameLines(sign, layout, index)),
		'};',
		'',
		'/* Caption n has the frames from entry n up to, but not including, entry n + 1. */',
		// A playlist has at most 10,000 pages, so 16 bits hold any entry.
		`static const uint16_t ${name}_first_frame[${macro}_CAPTIONS + 1] PROGMEM = {`,
		...chunked([...firstFrames, layouts.length], numbersPerLine).map(
			(line) => `\t${line.join(', ')},`,
		),
		'};',
		'',
		'#endif',
		'',
	].join('\n');
}

/** What the frames take in a controller's memory. */
export function describeHeader({list: {sign}, layouts: {length}}: SignRun): string {
	const bytes = frameBytesOf(sign);
	return `${counted(length, 'frame')} of ${counted(bytes, 'byte')}, ${counted(length * bytes, 'byte')} in all`;
}

/** The size of an object must fit a signed 16-bit number, however much flash the chip has. */
const mostAvrBytes = 32_767;

/** Set if the header will not compile for an AVR. */
export function headerNotice({list: {sign}, layouts}: SignRun): string | undefined {
	return layouts.length * frameBytesOf(sign) > mostAvrBytes
		? `avr-gcc refuses an array of more than ${grouped(mostAvrBytes)} bytes; for an AVR, split the list`
		: undefined;
}
