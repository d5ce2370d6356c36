import type {Place} from '../../core/base/errors.js';
import {fillTemplate, wholeCaption, type SignShape, type Template} from './template.js';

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

export function hasCaption({cells}: PickedRow): boolean {
	return cells.some(Boolean);
}
