import {typesetPlaylist} from '../../source/core/layout/playlist.js';
import {planPlaylist} from '../../source/core/planner/plan.js';
import {playlistOf} from '../../source/library/arguments.js';
import {createRace} from '../../source/race/state.js';
import {display, sample} from './fixtures.js';

export function sampleRace(isLoop, options = {}) {
	const playlist = {...sample, captions: ['NEERC', 'MAP', 'ACM ICPC'], loop: isLoop};
	const text = playlistOf(playlist);
	const list = typesetPlaylist(text);
	const result = planPlaylist(list, options);
	return {
		state: createRace(list, result, {...display, lettering: text.lettering}),
		result: result.plan,
	};
}
