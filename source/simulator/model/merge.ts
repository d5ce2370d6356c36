// A three-way merge of a list: what its file last gave, what the user has made of that, and what the file gives now.
import {interleaved} from '../../core/base/lists.js';
import {withWrittenBreaks} from '../../core/base/text.js';
import {isSameText, type Row} from './rows.js';

/** A row as its file gave it. The user's row that was made from it has the same identity. */
export type GivenRow = Pick<Row, 'id' | 'text'>;

export interface Merged {
	readonly rows: readonly Row[];
	/** What the file gives now, for the next merge. */
	readonly given: readonly GivenRow[];
	readonly added: number;
	readonly changed: number;
	readonly removed: number;
	/** The rows that the user added or edited, and that stay as they were. */
	readonly kept: number;
	/** The user's texts that a new one has replaced. */
	readonly replaced: readonly string[];
	/** The texts of the rows that lost some or all of their pins. */
	readonly lostPins: readonly string[];
}

export interface MergeOptions {
	/** The pins of a row that still suit its new text. */
	readonly pinsFor: (row: Row, text: string) => Row['pins'];
	/** Set if the file's rows are the same ones, and only the way to make their captions has changed. */
	readonly pairsInOrder?: boolean;
}

/** The same for two texts that differ only in their numbers, such as a price or a time. */
const withoutNumbers = (text: string): string =>
	withWrittenBreaks(text).replace(/\d+(?:[.,:]\d+)*/g, '\0');

/** Gives each text that has no partner yet the first free row with the same key. */
function pairByKey(
	partners: (GivenRow | undefined)[],
	texts: readonly string[],
	rows: readonly GivenRow[],
	keyOf: (text: string) => string,
): void {
	const taken = new Set(partners);
	const free = new Map<string, GivenRow[]>();
	for (const row of rows.toReversed()) {
		if (taken.has(row)) continue;
		const key = keyOf(row.text);
		if (!free.has(key)) free.set(key, []);
		free.get(key)!.push(row);
	}

	if (free.size === 0) return;
	for (const [index, text] of texts.entries()) partners[index] ??= free.get(keyOf(text))?.pop();
}

/** For each text, the old row that it is, or is a change of. Two maps do that in linear time, unlike a general diff. */
function pair(old: readonly GivenRow[], texts: readonly string[]): (GivenRow | undefined)[] {
	const partners = texts.map((): GivenRow | undefined => undefined);
	pairByKey(partners, texts, old, withWrittenBreaks);
	pairByKey(partners, texts, old, withoutNumbers);
	return partners;
}

/** The file's order counts, unless the user has moved some of its rows. */
function orderOf(
	old: readonly GivenRow[],
	ours: readonly symbol[],
	theirs: readonly symbol[],
): symbol[] {
	const inFile = new Set(theirs);
	const oldPlaces = new Map(old.map(({id}, place) => [id, place]));
	const places = ours.flatMap((id) => (inFile.has(id) ? (oldPlaces.get(id) ?? []) : []));
	const hasMoved = places.some((place, index) => index > 0 && place < places[index - 1]!);
	return hasMoved ? interleaved(ours, theirs) : interleaved(theirs, ours);
}

/**
 * Without `before`, it is not known which rows the file gave. Every row that the file lacks then counts as the
 * user's, and one that it has changed counts as edited.
 */
export function mergeRows(
	before: readonly GivenRow[] | undefined,
	rows: readonly Row[],
	texts: readonly string[],
	{pinsFor, pairsInOrder}: MergeOptions,
): Merged {
	const partners = pairsInOrder && before ? [...before] : pair(before ?? rows, texts);
	const old = before ?? partners.filter((partner) => partner !== undefined);
	const oldTexts = new Map(old.map(({id, text}) => [id, text]));
	const isAsGiven = ({id, text}: Row): boolean =>
		oldTexts.has(id) && isSameText(oldTexts.get(id)!, text);

	// A row of the user's that the file now has too is not added a second time.
	const paired = new Set(partners.map((partner) => partner?.id));
	pairByKey(
		partners,
		texts,
		rows.filter((row) => !paired.has(row.id) && !isAsGiven(row)),
		withWrittenBreaks,
	);
	const given = texts.map((text, index) => ({id: partners[index]?.id ?? Symbol(), text}));
	const newTexts = new Map(given.map(({id, text}) => [id, text]));

	const counts = {changed: 0, removed: 0, kept: 0};
	const replaced: string[] = [];
	const lostPins: string[] = [];
	const mergeRow = (row: Row): Row | undefined => {
		const text = newTexts.get(row.id);
		if (text === undefined && isAsGiven(row)) {
			counts.removed++;
			if (row.pins) lostPins.push(row.text);
			return undefined;
		}

		const isLeftAlone = text === undefined || isSameText(text, oldTexts.get(row.id) ?? text);
		if (isLeftAlone || isSameText(text, row.text)) {
			if (!isAsGiven(row)) counts.kept++;
			return row;
		}

		counts.changed++;
		const pins = row.pins && pinsFor(row, text);
		if (pins?.length !== row.pins?.length) lostPins.push(text);
		const isEdited = !before || !isAsGiven(row);
		if (isEdited) replaced.push(row.text);
		return {id: row.id, text, pins, replacedText: isEdited ? row.text : row.replacedText};
	};

	const ours = rows.flatMap((row) => mergeRow(row) ?? []);
	const added = given.filter((_, index) => !partners[index]);
	const byId = new Map([...ours, ...added].map((row) => [row.id, row]));
	const theirs = given.map(({id}) => id).filter((id) => byId.has(id));
	const order = orderOf(
		old,
		ours.map(({id}) => id),
		theirs,
	);
	return {
		...counts,
		rows: order.map((id) => byId.get(id)!),
		given,
		added: added.length,
		replaced,
		lostPins,
	};
}
