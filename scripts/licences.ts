// The packages inside the bundles ask that their licences travel with them.

import {readdirSync, readFileSync} from 'node:fs';

/** These are under the MIT licence, but ship without its text. Each names its copyright holder in this file. */
const copyrightFiles: Record<string, string> = {
	'yoga-layout': 'src/index.ts',
	strftime: 'Readme.md',
};

/** The terms of the MIT licence are the same for everyone, so they are taken from our own. */
function mitLicenceOf(path: string): string[] {
	const copyright = /Copyright .*/.exec(readFileSync(path, 'utf8'))?.[0];
	const terms = /Permission is hereby granted[^]*/.exec(readFileSync('LICENSE', 'utf8'))![0];
	return copyright ? [`${copyright}\n\n${terms}`] : [];
}

function noticeOf(folder: string): string {
	const {name, version, license, author} = JSON.parse(
		readFileSync(`${folder}/package.json`, 'utf8'),
	);
	const texts = readdirSync(folder, {recursive: true, encoding: 'utf8'})
		.filter((file) => /^(build[/\\])?licen[cs]e/i.test(file))
		.map((file) => readFileSync(`${folder}/${file}`, 'utf8'));
	if (texts.length === 0 && license === 'MIT' && Object.hasOwn(copyrightFiles, name))
		texts.push(...mitLicenceOf(`${folder}/${copyrightFiles[name]}`));
	if (!texts.some((text) => text.trim() !== ''))
		throw new Error(
			`${name} is bundled, but has no licence text; supply it in scripts/licences.ts`,
		);
	return [`${name} ${version} (${license}) ${author?.name ?? author ?? ''}`, ...texts].join('\n\n');
}

/** `inputs` are the paths of all the bundled files. */
export function bundledLicences(inputs: string[]): string {
	const folders = inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []);
	return [...new Set(folders)]
		.sort()
		.map(noticeOf)
		.join(`\n\n${'-'.repeat(80)}\n\n`);
}
