import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import {expect} from 'vitest';
import {caption, folderWith} from '../support/command.js';

export async function pageOf(args, files = {}) {
	const cwd = folderWith(files);
	expect((await caption([...args, '-o', 'r.html'], {cwd})).status).toBe(0);
	return readFileSync(join(cwd, 'r.html'), 'utf8');
}

export function numbersIn(markup, pattern) {
	return [...markup.matchAll(pattern)].map(([, number]) => Number(number.replaceAll(',', '')));
}

/** The count beside each caption, for our sign and for the ordinary one. */
export function rowFlipsOf(page) {
	const counts = numbersIn(page, /class="flips">([\d,]+) flip/g);
	return [0, 1].map((sign) => counts.filter((_, index) => index % 2 === sign));
}

/** The flips of each change in the race, for our sign and for the ordinary one. */
export function raceFlipsOf(page) {
	return page.match(/<figure class="lane">.*?<\/figure>/g).map((lane) => {
		const totals = numbersIn(lane, /data-flips="(\d+)"/g);
		return totals.slice(1).map((total, step) => total - totals[step]);
	});
}
