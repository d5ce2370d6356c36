// The fonts and examples that ship with the package, and can be named instead of a path.
import {statSync} from 'node:fs';
import {createRequire} from 'node:module';
import {dirname, join} from 'node:path';

export const bundled = {
	font: {
		'7-row': 'fonts/7-row.txt',
		'5x5': 'fonts/5x5.txt',
		bold: 'fonts/bold.txt',
		tall: 'fonts/tall.txt',
		small: 'fonts/small.txt',
	},
	problem: {sample: 'examples/sample.in'},
	playlist: {bus: 'examples/bus.txt', routes: 'examples/routes.txt', shop: 'examples/shop.txt'},
	sign: {
		'alfazeta-28x14': 'examples/alfazeta-28x14.json',
		'bus-front': 'examples/bus-front.json',
		'hanover-96x16': 'examples/hanover-96x16.json',
	},
} as const;

/** One short line for each bundled list, problem and sign. */
export const descriptions = {
	shop: 'a list of prices',
	bus: 'a list of destinations',
	routes: 'a list for a bus front, with route numbers',
	sample: 'one small change',
	'alfazeta-28x14': '28 × 14, one AlfaZeta panel',
	'bus-front': '112 × 16, with a zone for the route',
	'hanover-96x16': '96 × 16, a Hanover bus sign',
} satisfies Record<
	keyof (typeof bundled.playlist & typeof bundled.problem & typeof bundled.sign),
	string
>;

export type BundledFont = keyof typeof bundled.font;
export const bundledFonts = Object.keys(bundled.font) as BundledFont[];

export type FileKind = keyof typeof bundled;

export function isFile(path: string): boolean {
	try {
		return !statSync(path).isDirectory();
	} catch {
		return false;
	}
}

export function packagePath(path: string): string {
	return join(dirname(createRequire(import.meta.url).resolve('flip-caption/package.json')), path);
}

/** The path that a name stands for. A user's own file comes before a bundled one of the same name. */
export function locate(name: string, kind: FileKind): string {
	const path = new Map<string, string>(Object.entries(bundled[kind])).get(name);
	return path === undefined || isFile(name) ? name : packagePath(path);
}
