import {expect, test} from 'vitest';
import {parsePlaylistEntries} from '../../source/formats/playlist.js';
import {describeDoubts} from '../../source/formats/tables/doubts.js';

// Price lists as people publish them: formats, variants, units and odd headings.
function read(content, template) {
	const entries = parsePlaylistEntries(content, {template});
	return {captions: entries.map(({text}) => text), notices: describeDoubts(entries)};
}

const years = 'Item,2024,2025\nTea,2.00,2.20\nCake,3.00,3.3\n';
const variants =
	'Handle,Title,Size,Price\noat,Oat bar,Small,1.20\noat,,Large,2.10\nnut,Nut mix,100 g,3.00\nnut,,250 g,6.50\n';

test.each([
	['Item,Price\nTea,2.5\nCake,3\n', '{Item} {price:0.00}', ['Tea 2.50', 'Cake 3.00']],
	['Item\tPrice\nTea\t2,5\n', '{Item} {Price:0,00}', ['Tea 2,50']],
	['Item;Price\nTea;2,5\n', '{Price:0.00}', ['2.50']],
	['| Item | Price |\n|-|-|\n| Tea | **2.5** |\n', '{Item} {Price:0.00}', ['Tea 2.50']],
	['Tea,2.5\nCake,3\n', '{1} {2:0.00}', ['Tea 2.50', 'Cake 3.00']],
	['1,2\n3,4\n', '{2:0.0}', ['2.0', '4.0']],
	['Item,Price\nTea,2.5\n', '{Price} {Price:0}', ['2.5 3']],
	[years, '{Item} {2025}', ['Tea 2.20', 'Cake 3.3']],
	[years, '{2025:0.00}', ['2.20', '3.30']],
	['Item,3,2\nTea,a,b\n', '{Item} {2}', ['Tea a']],
	['Item,0,1\nTea,a,b\n', '{Item} {0}', ['Tea a']],
	['Price,Price: net\n3,2.5\n', '{Price: net} {Price: net:0.00}', ['2.5 2.50']],
	['Price\nItem,Price:0\nTea,2.5\n', '{Price:0}', ['2.5']],
	['Price:0,Tax\n2.5,1\n', '{Price:0} {Tax:0.0}', ['2.5 1.0']],
	[
		`${variants}nut,,,\n`,
		'{Title:above} {Size}',
		['Oat bar Small', 'Oat bar Large', 'Nut mix 100 g', 'Nut mix 250 g'],
	],
	['A,1\n,2\n', '{1:above} {2}', ['A 1', 'A 2']],
	['Note,Item\n,Tea\n,Pie\nNew,Bun\n', '{Note} {Item}', ['Tea', 'Pie', 'New Bun']],
	['Code,Sign\nEUR,€\n', '{Code} {Sign}', ['EUR €']],
	[
		'Name,Note\nPears,ripe\nPlums,soft\nName;tag,x\nFigs,dry\n',
		'{name}',
		['Pears', 'Plums', 'Name;tag', 'Figs'],
	],
	['Name\nPears\nName;tag\nFigs\n', '{name}', ['Pears', 'Name;tag', 'Figs']],
	['Price, list\nItem;Price\nTea;2,50\nCake;3,00\n', '{Price}', ['2,50', '3,00']],
])('%j with %s gives %j, and no notice', (content, template, captions) => {
	expect(read(content, template)).toEqual({captions, notices: []});
});

test.each([
	[
		variants,
		'{Title} {Size} {Price}',
		'rows 3 and 5: the first field is empty; to fill it from the row above, write {Title:above}',
	],
	['A,1\n,2\n', '{2} {1}', '{1:above}'],
	['Item,Price\nTea,ask\n', '{Item} {Price:0.00}', 'row 2: "Price" is no number'],
	...[',$,-', ',€/kg,%', ',EUR,pcs', '-,£,[kg]'].map((units) => [
		`name,price,stock\n${units}\nPears,2.79,14\n`,
		'{name} {price}',
		'row 2: this looks like units',
	]),
])('%j with %s gets the notice %j', (content, template, notice) => {
	expect(read(content, template).notices).toEqual([expect.stringContaining(notice)]);
});

test.each([
	[
		'Item,Price,\n,Small,Large\nSoup,3.50,5.00\n',
		'{Item} {Large:0.00}',
		'these headings are on two rows, 1 and 2; use the numbers of their fields: 1 for "Item" and 3 for "Large"',
	],
	[
		'Oak Farm price list,,\n,,Price\nGroup,Article,EUR\nRoots,Beet,"2,40"\n',
		'{Article} {Price}',
		'two rows, 2 and 3; use the numbers of their fields: 2 for "Article" and 3 for "Price"',
	],
	[years, '{Item} {Tea}', 'there is no field "Tea"'],
	[years, '{Item} {2026}', 'there is no field "2026"'],
	['Item,Stock\nTea,7\nPie,8\n', '{7}', 'there is no field "7"'],
	['Item,Price\nTea,2\n', '{Item} {Cost:0.00}', 'there is no field "Cost"'],
	['Item,Price\nTea,2\n', '{Item} {Price:.2f}', '".2f" is no format'],
])('%j with %s is refused', (content, template, message) => {
	expect(() => read(content, template)).toThrow(message);
});
