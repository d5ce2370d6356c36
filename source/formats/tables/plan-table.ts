import {stringify} from 'csv-stringify/sync';
import {formatSpacings} from '../../core/layout/arrangement.js';
import type {PlanStep} from '../../core/planner/plan.js';
import {formula, type TableKind} from './captions.js';

/** A plan's steps as a table that reads back as the same captions. */
export function formatTable(steps: readonly PlanStep[], kind: TableKind = 'csv'): string {
	const rows = steps.map(({text, spacings, widened, flips}) => [
		formula.test(text) ? `'${text}` : text,
		formatSpacings({spacings, widened}),
		flips,
	]);
	return stringify([['caption', 'spacings', 'flips'], ...rows], {
		delimiter: kind === 'tsv' ? '\t' : ',',
		// A spreadsheet that splits at another separator could otherwise find a formula inside a caption.
		quoted_match: /[\t;,]/,
		// Excel takes a file without a byte-order mark for a legacy code page.
		bom: steps.some(({text}) => /[^ -~]/.test(text)),
	});
}
