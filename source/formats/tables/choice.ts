// What was chosen from a table: some fields, or a template. Ticked fields make a template that suits the sign.

import {writtenBreak} from '../../core/base/text.js';
import {zoneSeparator} from '../../core/typesetting/areas.js';
import {parseTemplate, templateOfFields, type SignShape, type Template} from './template.js';

/** What stands before a field: the start of the next zone, a line break or a space. */
export type Joint = 'zone' | 'line' | 'space';

export interface Tick {
	readonly field: string;
	/** Set if the user has chosen it. */
	readonly joint?: 'line' | 'space';
}

/** With neither fields nor a template, the file must leave no doubt about its captions. */
export interface FieldChoice {
	/** By name, or by number from 1. */
	readonly fields?: readonly string[];
	readonly template?: string;
	/** The ticks that made the template, unless it was written or edited by hand. */
	readonly ticks?: readonly Tick[];
	/** Only the rows below it are captions, even if the fields are given by number. */
	readonly headerRow?: number;
}

export function isChosen({fields, template}: {fields?: unknown; template?: string}): boolean {
	return (fields ?? template) !== undefined;
}

export function templateOf(
	{fields, template}: FieldChoice,
	shape: SignShape,
): Template | undefined {
	if (template !== undefined) return parseTemplate(template);
	return fields && templateOfFields(fields, shape);
}

/** The joint before each tick but the first. They fill the zones, then the lines, and the rest follow after spaces. */
export function jointsOf(ticks: readonly Tick[], {lines = 1, zones = []}: SignShape): Joint[] {
	let zone = 0;
	let line = 1;
	const nextJoint = (): Joint => {
		if (zone + 1 < zones.length) return 'zone';
		const linesAllowed = zone > 0 ? (zones[zone]!.lines ?? lines) : lines;
		return line < linesAllowed ? 'line' : 'space';
	};

	return ticks.slice(1).map(({joint = nextJoint()}) => {
		if (joint === 'zone') zone++;
		if (joint !== 'space') line = joint === 'zone' ? 1 : line + 1;
		return joint;
	});
}

export function writeTemplate(ticks: readonly Tick[], shape: SignShape): string {
	const written = {zone: zoneSeparator, line: writtenBreak, space: ' '};
	const joints = ['', ...jointsOf(ticks, shape).map((joint) => written[joint])];
	return ticks.map(({field}, index) => `${joints[index]!}{${field}}`).join('');
}
