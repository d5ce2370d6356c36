import {createRandom} from '../../source/core/base/random.js';

const size = 30;
const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];

/** A problem in the contest's format: 30 x 30 glyphs of noise, gaps 0-30, and random captions. */
export function generateProblem(columns: number, length: number): string {
	const random = createRandom();
	const times = <T>(count: number, create: (index: number) => T): T[] =>
		Array.from({length: count}, (_, index) => create(index));
	const caption = (): string => times(length, () => letters[random(letters.length)]).join('');
	return [
		`${size} ${columns} ${size} 0 30`,
		...times(size, (row) =>
			letters
				.map(
					(letter) => `${row === 0 ? letter : ' '} ${times(size, () => '.*'[random(2)]).join('')}`,
				)
				.join(' '),
		),
		caption(),
		times(length, (index) => (index === 0 ? columns / 4 : random(27))).join(' '),
		caption(),
	].join('\n');
}
