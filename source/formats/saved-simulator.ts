// The key "simulator" of a sign file: what the simulator needs to go on where it left off.
import * as v from 'valibot';
import {attempt, InputError, prefixed} from '../core/base/errors.js';
import {limits} from '../core/base/limits.js';
import type {StuckDots} from '../core/dots/sign.js';
import {alignChoices, alignments} from '../core/typesetting/alignment.js';
import {pinAsJson, pinList} from './entries.js';
import {checking, isOn, listOf, objectOf, oneOf, reading, text, whole} from './schema.js';
import {parseSpacings} from './spacings.js';
import {formatStuck, parseStuck} from './stuck.js';
import {templateOf, writeTemplate} from './tables/choice.js';
import {parseTemplate} from './tables/template.js';

const gap = whole(limits.gap.max);
const column = whole(limits.columns.max);

const savedLine = objectOf({
	text,
	drawn: v.optional(text),
	font: text,
	fontIndex: v.optional(whole(limits.fonts.max)),
	// A font that is taller than its line starts above it.
	top: v.number('a number'),
	left: column,
	width: column,
});

/** What the sign shows at one moment. */
const savedMoment = objectOf({
	text,
	spacings: v.pipe(text, checking(parseSpacings)),
	lines: listOf(savedLine),
	/** The rules by which it was set. The ordinary sign shows it by those too. */
	rules: objectOf({
		minGap: gap,
		maxGap: gap,
		wordGap: v.optional(gap),
		align: oneOf(alignChoices),
		drift: v.optional(column),
	}),
	/** Whether the ordinary sign has these very dots, rather than the text in its own alignment. */
	sameDots: isOn,
});

const tick = objectOf({field: text, joint: v.optional(oneOf(['line', 'space'] as const))});

const editedCaption = objectOf(
	{text, editedTo: v.optional(text), replaced: v.optional(text)},
	'text in quotes, or an object',
);
const givenCaption = v.lazy((value): v.GenericSchema<unknown, GivenCaption> =>
	typeof value === 'string' ? text : editedCaption,
);
export type GivenCaption = string | v.InferOutput<typeof editedCaption>;

/** The table that the captions were made from. */
const savedTable = v.pipe(
	objectOf({
		path: text,
		template: v.optional(text),
		fields: v.optional(listOf(text)),
		ticks: v.optional(
			v.pipe(
				listOf(tick),
				checking((ticks) => parseTemplate(writeTemplate(ticks, {}))),
			),
		),
		headerRow: v.optional(whole(limits.tableLines.max)),
		/** Of the cells that were read, to tell whether they have changed. */
		checksum: v.optional(whole(2 ** 32), 0),
		/** The captions that it last gave. Each also says what the user has made of it, or which edit it replaced. */
		captions: v.optional(listOf(givenCaption, 'a list', 'captions')),
	}),
	checking((table) => {
		if (!templateOf(table, {})?.fields.length)
			throw new InputError('it needs "template" or "fields"');
	}),
);

function stuckDotsOf(rows: readonly string[]): StuckDots {
	const stuck = attempt(() => parseStuck(rows.join('\n')));
	if (!(stuck instanceof InputError)) return stuck;
	throw stuck.line === undefined ? stuck : prefixed(`row ${stuck.line} of the stuck dots`, stuck);
}

export const stuckPicture = v.pipe(
	listOf(text, 'a list, such as ["..o.", "...."]'),
	reading(stuckDotsOf),
);

export function stuckAsJson(stuck: StuckDots): string[] {
	return formatStuck(stuck).trimEnd().split('\n');
}

/** One of the user's files, and the digest of what it held. */
const origin = v.optional(objectOf({path: text, digest: text}));

/** What the folder of unsaved work needs to know of a file in it. */
export const unsavedNote = objectOf({
	/** The run that wrote it. */
	processId: whole(2 ** 32, 1),
	hasEditedList: isOn,
	work: origin,
	list: origin,
});

export type UnsavedNote = v.InferOutput<typeof unsavedNote>;

export const savedSimulator = objectOf({
	shown: v.optional(savedMoment),
	/** What the last flip started from. */
	before: v.optional(savedMoment),
	/** What a list that does not loop starts from. */
	start: v.optional(savedMoment),
	typed: v.optional(text),
	pins: v.optional(pinList),
	table: v.optional(savedTable),
	compareWith: v.optional(oneOf(alignments)),
	/** Only earlier releases wrote this. It is ignored. */
	countsList: isOn,
	/** Whether each flip still adds to the captions. */
	listFollowsFlips: isOn,
	/** Whether the sign grows by itself, whether it may then choose its spacing, and whether it stands for no real sign. */
	grows: isOn,
	choosesSpacing: isOn,
	canWiden: isOn,
	/** Stuck dots that were marked at another size of the sign. */
	stuckAside: v.optional(stuckPicture),
	/** Only in the folder of unsaved work. It is ignored anywhere else. */
	unsaved: v.optional(unsavedNote),
});

export type SavedMoment = v.InferOutput<typeof savedMoment>;
export type SavedSimulator = v.InferOutput<typeof savedSimulator>;

export function simulatorAsJson(saved: SavedSimulator): object {
	const {pins, stuckAside} = saved;
	return {...saved, pins: pins?.map(pinAsJson), stuckAside: stuckAside && stuckAsJson(stuckAside)};
}
