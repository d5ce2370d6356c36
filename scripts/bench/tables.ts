// Times reading a nested menu with `[]` and a format against reading the same rows with a list of fields.
import {range} from '../../source/core/base/numbers.js';
import {parsePlaylist} from '../../source/formats/playlist.js';
import {medians, ratioResult, timed, type Result} from './measure.js';

export async function* tableResults(): AsyncGenerator<Result> {
	const sections = range(100).map((section) => ({
		items: range(100).map((item) => ({name: `Dish ${section}-${item}`, price: item / 4})),
	}));
	const nested = JSON.stringify({sections});
	const flat = JSON.stringify(sections.flatMap(({items}) => items));
	const [formatted, plain] = await medians(
		15,
		timed(() =>
			parsePlaylist(nested, {table: 'json', template: '{items[].name} {items[].price:0.00}'}),
		),
		timed(() => parsePlaylist(flat, {table: 'json', fields: ['name', 'price']})),
	);
	yield ratioResult('10,000 rows with [] and a format', formatted, plain, 'with --fields', 2);
}
