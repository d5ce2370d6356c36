import type {Place} from '../../core/base/errors.js';
import {quoted} from '../../core/base/text.js';
import {
	bareFieldOf,
	fillTemplate,
	wholeCaption,
	type SignShape,
	type Template,
} from './template.js';

/** Why a row may not be what was meant. Those of one kind share a notice. */
export interface Doubt {
	readonly kind: string;
	readonly words: string;
}

/** A row of a table or an object of JSON, with only the fields that are shown. */
export interface PickedRow extends Place {
	/** In the order of the template's fields. */
	readonly cells: readonly string[];
	/** Set for a text in JSON that is no field of an object. It is shown as it is. */
	readonly isWholeCaption?: boolean;
	readonly doubt?: Doubt;
}

export function captionOfRow(
	{cells, isWholeCaption}: PickedRow,
	template: Template | undefined,
	shape: SignShape,
): string {
	return fillTemplate(isWholeCaption || !template ? wholeCaption : template, cells, shape);
}

/** What the reader found, or else an empty field that leaves the template's own words bare. */
export function doubtOfRow(
	{cells, isWholeCaption, doubt}: PickedRow,
	template: Template | undefined,
): Doubt | undefined {
	const field = doubt || isWholeCaption || !template ? undefined : bareFieldOf(template, cells);
	if (field === undefined) return doubt;
	const name = quoted(field);
	return {
		kind: `empty ${name}`,
		words: `${name} is empty there, so the text around it is shown without it`,
	};
}

export function hasCaption({cells}: PickedRow): boolean {
	return cells.some(Boolean);
}
