import {listed} from '../core/base/text.js';

const mostNamed = 8;

export function describeStandIns(found: ReadonlyMap<string, string>): string | undefined {
	if (found.size === 0) return undefined;
	const names = [...found]
		.slice(0, mostNamed)
		.map(([character, standIn]) => `${character} as ${standIn}`);
	if (found.size > mostNamed) names.push(`${found.size - mostNamed} more`);
	return `the font lacks some characters, so it shows ${listed(names, 'and')}`;
}
