// Whole screens at 80x24, without colour so that the dots are in the text. `vitest -u` records them again.
import {expect, test} from 'vitest';
import {keys} from '../../scripts/terminal-session.js';
import {captionOnScreen} from '../support/command.js';

test.each([
	['type', ['sample'], '', '› NEERC'],
	['adjust', ['sample'], `${keys.tab}${keys.right}<`, 'pinned'],
	['limits', ['sample'], keys.tab.repeat(2), 'min╲max'],
	['commands', ['sample'], '/', '/stuck'],
	['help', ['sample'], '?', '/quit'],
	['flipped', ['--no-animation', '--to', 'Harbour'], '\rHospital\r', '2 changes'],
	[
		'list',
		['shop', '--effort', '0.000001', '--no-animation'],
		keys.down.repeat(2),
		/› 3[^]*In all: \d/,
	],
])('the screen "%s" is as it was recorded', async (name, args, input, lastShown) => {
	const session = captionOnScreen(args, {env: {NO_COLOR: '1'}});
	await session.waitFor(' quit');
	session.write(input);
	await session.waitFor(lastShown);
	await expect(`${session.text()}\n`).toMatchFileSnapshot(`screens/${name}.txt`);
});
