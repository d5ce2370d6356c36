// What the pins of the picked row cost: the difference between the list's plan with them, and its plan without.
import {
	heldPlanOf,
	jobsOfList,
	pickedRow,
	planOf,
	rowsOf,
	worksOnRow,
	type PlanJob,
} from './list.js';
import type {Row} from './rows.js';
import type {State} from './state.js';

function freed(rows: readonly Row[], row: number): readonly Row[] {
	return rows[row]?.pins ? rows.with(row, {...rows[row], pins: undefined}) : rows;
}

/** While the row is being shaped, this stays the same list, so that it is planned only once. */
function withoutRowPins(state: State): State {
	const {caches} = state;
	const {document} = heldPlanOf(state) ?? state;
	return {
		...state,
		document: {...document, rows: caches.of(freed)(rowsOf({caches, document}), pickedRow(state))},
	};
}

function hasRowPins(state: State): boolean {
	return worksOnRow(state) && rowsOf(state)[pickedRow(state)]?.pins !== undefined;
}

export function pinCostJobs(state: State): PlanJob[] {
	return hasRowPins(state) ? jobsOfList(withoutRowPins(state)) : [];
}

/** Undefined while either list has no figure. */
export function pinCostOf(state: State): {flips: number; isEstimate: boolean} | undefined {
	const [pinned, free] = [planOf(state), planOf(withoutRowPins(state))];
	return (
		pinned &&
		free && {flips: pinned.flips - free.flips, isEstimate: Boolean(pinned.isDraft ?? free.isDraft)}
	);
}
