// Line editing, by character as people see it.
import {clamp} from '../../core/base/numbers.js';
import {eachCharacter} from '../../core/base/text.js';

export interface Prompt {
	readonly characters: readonly string[];
	readonly cursor: number;
	/** Set for text that a file or the list put there, until a key touches it. Nothing is being typed then. */
	readonly isPrefilled?: boolean;
	/** Set while going through earlier captions: how far back, and the text left at each depth. */
	readonly recall?: {readonly depth: number; readonly texts: ReadonlyMap<number, string>};
}

export function promptOf(text: string): Prompt {
	const characters = [...eachCharacter(text)];
	return {characters, cursor: characters.length};
}

export function prefilledPrompt(text: string): Prompt {
	return {...promptOf(text), isPrefilled: true};
}

export function textOf({characters}: Prompt): string {
	return characters.join('');
}

export function insert(prompt: Prompt, text: string): Prompt {
	const {characters, cursor} = prompt;
	// The text may be an accent, which joins the character before it.
	const start = Math.max(0, cursor - 1);
	const added = [...eachCharacter(characters.slice(start, cursor).join('') + text)];
	return {
		...prompt,
		characters: characters.toSpliced(start, cursor - start, ...added),
		cursor: start + added.length,
	};
}

/** Gives a place in the prompt, relative to its cursor. */
export type Motion = (prompt: Prompt) => number;

export const motions = {
	left: ({cursor}) => cursor - 1,
	right: ({cursor}) => cursor + 1,
	start: () => 0,
	end: ({characters}) => characters.length,
	wordLeft: ({characters, cursor}) => {
		let place = cursor;
		while (characters[place - 1] === ' ') place--;
		while (place > 0 && characters[place - 1] !== ' ') place--;
		return place;
	},
	wordRight: ({characters, cursor}) => {
		let place = cursor;
		while (characters[place] === ' ') place++;
		while (place < characters.length && characters[place] !== ' ') place++;
		return place;
	},
} satisfies Record<string, Motion>;

export function move(prompt: Prompt, motion: Motion): Prompt {
	return {...prompt, cursor: clamp(motion(prompt), 0, prompt.characters.length)};
}

/** Deletes what the motion would pass over. */
export function erase(prompt: Prompt, motion: Motion): Prompt {
	const target = move(prompt, motion).cursor;
	const start = Math.min(target, prompt.cursor);
	return {
		...prompt,
		characters: prompt.characters.toSpliced(start, Math.abs(target - prompt.cursor)),
		cursor: start,
	};
}

/** Goes back (1) or forward (-1) through `earlier`, oldest first. What was typed or edited waits where it was. */
export function recall(prompt: Prompt, earlier: readonly string[], steps: 1 | -1): Prompt {
	const was = prompt.recall?.depth ?? 0;
	const depth = clamp(was + steps, 0, earlier.length);
	if (depth === was) return prompt;
	const texts = new Map(prompt.recall?.texts).set(was, textOf(prompt));
	return {...promptOf(texts.get(depth) ?? earlier.at(-depth)!), recall: {depth, texts}};
}
