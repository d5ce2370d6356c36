// Whole screens at 80x24, without colour so that the dots are in the text. `vitest -u` records them again.
import {expect, test} from 'vitest';
import {keys} from '../../scripts/terminal-session.js';
import {captionOnScreen} from '../support/command.js';

test.each([
	['type', ['sample'], '', '› NEERC'],
	['adjust', ['sample'], `${keys.tab}${keys.right}<`, 'pinned'],
	['limits', ['sample'], keys.tab.repeat(2), 'min╲max'],
	['commands', ['sample'], '/', '/mouse'],
	['help', ['sample'], '?', '/quit'],
	['flipped', ['--no-animation', '--to', 'Harbour'], '\rHospital\r', '2 changes'],
	[
		'race',
		['play', 'shop', '--no-loop', '--effort', '0.000001', '--width', '76'],
		'\r'.repeat(8),
		'finished',
	],
])('the screen "%s" is as it was recorded', async (name, args, input, lastShown) => {
	const session = captionOnScreen(args, {env: {NO_COLOR: '1'}});
	await session.waitFor(' quit');
	session.write(input);
	await session.waitFor(lastShown);
	await expect(`${session.text()}\n`).toMatchFileSnapshot(`screens/${name}.txt`);
});
