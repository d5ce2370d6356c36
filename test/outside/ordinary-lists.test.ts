import {readdirSync, readFileSync} from 'node:fs';
import {resolve} from 'node:path';
import {expect, test} from 'vitest';
import {parsePlaylistFile} from '../../source/commands/settings/playlist.js';

const folder = resolve(process.env.CAPTION_DATA, 'playlists');

test.each(readdirSync(folder).filter((name) => name.endsWith('.txt')))(
	'the real list %s gets no notice',
	(name) => {
		expect(parsePlaylistFile(name, readFileSync(resolve(folder, name)), {}).notices).toEqual([]);
	},
);
