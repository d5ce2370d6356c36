import {quoted} from './text.js';

/** Where a piece of input came from. `source` is a file's name or a flag. */
export interface Place {
	readonly source?: string;
	readonly line?: number;
	/** Of a table, as a spreadsheet numbers them. */
	readonly row?: number;
}

function describePlace({source, line, row}: Place): string {
	if (row !== undefined) return `${describePlace({source})}row ${row}: `;
	if (line === undefined) return source === undefined ? '' : `${source}: `;
	return source === undefined ? `line ${line}: ` : `${source}:${line}: `;
}

/** The parts of a reason, so that no code has to read its text. */
export interface Explanation {
	/** What is wrong. */
	readonly problem: string;
	/** What would mend it. */
	readonly advice?: string;
	/** The problem in fewer words, to stand beside the input that has it. */
	readonly summary?: string;
	/**
	 * Only a fault that some code treats differently has one.
	 * - `flag-advice`: the advice names a flag.
	 * - `workbook`: the file is a spreadsheet's workbook, or may be one.
	 */
	readonly code?: 'flag-advice' | 'workbook';
}

/** Input that cannot be used. The message reads `file:line: what is wrong; what would mend it`. */
export class InputError extends Error {
	override readonly name = 'InputError';
	/** The message without its place. One line for each fault. */
	readonly reason: string;
	readonly problem: string;
	readonly advice: string | undefined;
	readonly summary: string;
	readonly code: Explanation['code'];
	readonly source: string | undefined;
	readonly line: number | undefined;
	readonly row: number | undefined;
	/** Every fault, where several were found at once. Each has its own advice and code. */
	readonly faults: readonly InputError[];

	/** Another error can be the explanation, to give it a new place. */
	constructor(
		explanation: string | Explanation,
		place: Place = {},
		faults?: readonly InputError[],
	) {
		const parts: Explanation =
			typeof explanation === 'object' ? explanation : {problem: explanation};
		const {problem, advice, summary = problem, code} = parts;
		const reason = advice === undefined ? problem : `${problem}; ${advice}`;
		super(faults?.map(({message}) => message).join('\n') ?? describePlace(place) + reason);
		this.reason = reason;
		this.problem = problem;
		this.advice = advice;
		this.summary = summary;
		this.code = code;
		this.source = place.source;
		this.line = place.line;
		this.row = place.row;
		this.faults = faults ?? [this];
	}
}

/** Runs `action`, filling in whatever its input errors do not yet know of their place. */
export function at<T>(place: Place | undefined, action: () => T): T {
	try {
		return action();
	} catch (error) {
		if (!(error instanceof InputError)) throw error;
		throw combine(
			error.faults.map((fault) => {
				const {source = place?.source, line = place?.line, row = place?.row} = fault;
				return new InputError(fault, {source, line, row});
			}),
		);
	}
}

export function combine(faults: readonly InputError[]): InputError {
	if (faults.length === 1) return faults[0]!;
	return new InputError(faults.map(({reason}) => reason).join('\n'), faults[0], faults);
}

/** Runs `action`, and returns its input error rather than throw it. */
export function attempt<T>(action: () => T): T | InputError {
	try {
		return action();
	} catch (error) {
		if (error instanceof InputError) return error;
		throw error;
	}
}

/** The same faults with these words before each reason, and with only this place. */
export function prefixed(words: string, {faults}: InputError, place?: Place): InputError {
	return combine(
		faults.map(({problem, advice, summary, code}) => {
			return new InputError({problem: `${words}: ${problem}`, advice, summary, code}, place);
		}),
	);
}

/** Runs `action`, and puts these words before the reason of its input error. */
export function naming<T>(words: string, action: () => T): T {
	const result = attempt(action);
	if (result instanceof InputError) throw prefixed(words, result);
	return result;
}

/** Whether `action` runs without an input error. */
export function succeeds(action: () => unknown): boolean {
	return !(attempt(action) instanceof InputError);
}

/** Tries every item before failing, so that one run reports all that needs mending. */
export function checkAll<T, Result>(
	items: readonly T[],
	check: (item: T, index: number) => Result,
): Result[] {
	const results = items.map((item, index) => attempt(() => check(item, index)));
	const faults = results.filter((result) => result instanceof InputError);
	if (faults.length > 0) throw combine(faults);
	return results as Result[];
}

/** Runs `action`, and has its input error name the caption and its place. */
export function atCaption<T>(place: Place, text: string, action: () => T): T {
	const result = attempt(action);
	if (result instanceof InputError) throw prefixed(quoted(text), result, place);
	return result;
}
