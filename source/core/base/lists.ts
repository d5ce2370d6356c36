import {range} from './numbers.js';

/** The items in order, `size` at a time. */
export function chunked<T>(items: readonly T[], size: number): T[][] {
	return range(Math.ceil(items.length / size)).map((index) =>
		items.slice(index * size, (index + 1) * size),
	);
}

/** The items in order, in groups that each grow for as long as they fit. */
export function packed<T>(items: readonly T[], fits: (group: T[]) => boolean): T[][] {
	const groups: T[][] = [];
	for (const item of items) {
		const last = groups.at(-1);
		if (last && fits([...last, item])) last.push(item);
		else groups.push([item]);
	}

	return groups;
}

/** The items from `first` on, and then those before it. */
export function rotated<T>(items: readonly T[], first: number): T[] {
	return [...items.slice(first), ...items.slice(0, first)];
}

export function* permutations<T>(items: readonly T[]): Generator<T[]> {
	if (items.length === 0) yield [];
	for (const [index, item] of items.entries()) {
		for (const rest of permutations(items.toSpliced(index, 1))) yield [item, ...rest];
	}
}

/** The steps by which to rotate a list so that it sorts before all its other rotations. */
export function leastRotation(items: readonly string[]): number {
	const {length} = items;
	let least = 0;
	let rival = 1;
	let matched = 0;
	while (rival < length && matched < length) {
		const ours = items[(least + matched) % length]!;
		const theirs = items[(rival + matched) % length]!;
		if (ours === theirs) {
			matched++;
			continue;
		}

		// No rotation that starts within the matched part of the loser can be the least.
		if (ours < theirs) rival += matched + 1;
		else least = Math.max(rival, least + matched + 1);
		rival = Math.max(rival, least + 1);
		matched = 0;
	}

	return least;
}

/** `leading` in its order. Each item of `all` that it lacks comes after the item that it follows there. */
export function interleaved<T>(leading: readonly T[], all: readonly T[]): T[] {
	const followers = new Map(leading.map((item): [T, T[]] => [item, []]));
	const atStart: T[] = [];
	let group = atStart;
	for (const item of all) {
		if (followers.has(item)) group = followers.get(item)!;
		else group.push(item);
	}

	return [...atStart, ...leading.flatMap((item) => [item, ...followers.get(item)!])];
}

/** Those of these fields that are set. */
export function pick<Source extends object, Name extends keyof Source>(
	source: Source,
	names: readonly Name[],
): Pick<Source, Name> {
	const entries = names.map((name) => [name, source[name]] as const);
	return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as Pick<
		Source,
		Name
	>;
}
