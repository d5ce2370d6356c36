// The key "simulator" of a sign file: what only the simulator reads, to go on where it left off.
import * as v from 'valibot';
import {InputError, naming} from '../core/base/errors.js';
import {limits} from '../core/base/limits.js';
import {grouped, listed, quoted} from '../core/base/text.js';
import {alignChoices, alignments} from '../core/typesetting/alignment.js';
import {parseSpacings} from './spacings.js';
import {parseStuck} from './stuck.js';
import {templateOf, writeTemplate} from './tables/choice.js';
import {parseTemplate} from './tables/template.js';

const whole = (most: number): v.GenericSchema<number> => {
	const wanted = `a whole number from 0 to ${grouped(most)}`;
	return v.pipe(
		v.number(wanted),
		v.integer(wanted),
		v.minValue(0, wanted),
		v.maxValue(most, wanted),
	);
};

const text = v.string('text in quotes');
const isOn = v.optional(v.boolean('true or false'));
const gap = whole(limits.gap.max);
const column = whole(limits.columns.max);
const oneOf = <Choice extends string>(choices: readonly Choice[]): v.GenericSchema<Choice> =>
	v.picklist(choices, listed(choices.map(quoted), 'or'));

/** What the sign shows at one moment. */
const savedMoment = v.strictObject(
	{
		text,
		spacings: text,
		lines: v.array(
			v.strictObject(
				{
					text,
					drawn: v.optional(text),
					font: text,
					fontIndex: v.optional(whole(limits.fonts.max)),
					// A font that is taller than its line starts above it.
					top: v.number('a number'),
					left: column,
					width: column,
				},
				'an object',
			),
			'a list',
		),
		/** The rules by which it was set. The ordinary sign shows it by those too. */
		rules: v.strictObject(
			{
				minGap: gap,
				maxGap: gap,
				wordGap: v.optional(gap),
				align: oneOf(alignChoices),
				drift: v.optional(column),
			},
			'an object',
		),
		/** Whether the ordinary sign has these very dots, rather than the text in its own alignment. */
		sameDots: isOn,
	},
	'an object',
);

/** The table that the captions were made from. */
const savedTable = v.strictObject(
	{
		path: text,
		template: v.optional(text),
		fields: v.optional(v.array(text, 'a list')),
		ticks: v.optional(
			v.array(
				v.strictObject(
					{field: text, joint: v.optional(oneOf(['line', 'space'] as const))},
					'an object',
				),
				'a list',
			),
		),
		headerRow: v.optional(whole(limits.tableLines.max)),
		/** Of the cells that were read, to tell whether they have changed. */
		checksum: v.optional(whole(2 ** 32), 0),
	},
	'an object',
);

const savedSimulator = v.strictObject(
	{
		shown: v.optional(savedMoment),
		/** What the last flip started from. */
		before: v.optional(savedMoment),
		/** What a list that does not loop starts from. */
		start: v.optional(savedMoment),
		typed: v.optional(text),
		pins: v.optional(
			v.array(
				v.strictObject(
					{glyph: whole(limits.characters.max), column: v.optional(column), wide: isOn},
					'an object',
				),
				'a list',
			),
		),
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
		stuckAside: v.optional(v.array(text, 'a list')),
	},
	'an object',
);

export type SavedMoment = v.InferOutput<typeof savedMoment>;
export type SavedSimulator = v.InferOutput<typeof savedSimulator>;

function faultOf(issue: v.BaseIssue<unknown>): InputError {
	const path = quoted(['simulator', ...(issue.path ?? []).map(({key}) => String(key))].join('.'));
	if (issue.expected === 'never') return new InputError(`unknown key ${path}`);
	return new InputError(
		issue.input === undefined ? `${path} is missing` : `${path} needs ${issue.message}`,
	);
}

/** @throws InputError, naming the key, if it is damaged. */
export function parseSavedSimulator(value: unknown): SavedSimulator {
	if (Array.isArray(value)) throw new InputError('"simulator" needs an object');
	const {success, output, issues} = v.safeParse(savedSimulator, value, {abortEarly: true});
	if (!success) throw faultOf(issues[0]);

	const check = (key: string, parse: () => unknown): void => {
		naming(`"simulator.${key}"`, parse);
	};

	const {shown, before, start, table, stuckAside} = output;
	check('shown.spacings', () => shown && parseSpacings(shown.spacings));
	check('before.spacings', () => before && parseSpacings(before.spacings));
	check('start.spacings', () => start && parseSpacings(start.spacings));
	check('table', () => {
		if (table && !templateOf(table, {})?.fields.length)
			throw new InputError('it needs "template" or "fields"');
	});
	check('table.ticks', () => table?.ticks && parseTemplate(writeTemplate(table.ticks, {})));
	check('stuckAside', () => stuckAside && parseStuck(stuckAside.join('\n')));
	return output;
}
