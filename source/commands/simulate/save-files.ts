// The files that the simulator saves.
import {existsSync, readFileSync} from 'node:fs';
import {attempt} from '../../core/base/errors.js';
import {counted, withWrittenBreaks} from '../../core/base/text.js';
import {countStuck} from '../../core/dots/sign.js';
import {decodeText} from '../../formats/decode.js';
import {writeOutput} from '../../formats/files/write.js';
import {formatStuck, updateStuck} from '../../formats/stuck.js';
import {captionsOf} from '../../simulator/model/list.js';
import {showFault, tell, type State} from '../../simulator/model/state.js';
import {commandLine} from '../command-line/shell-words.js';

/** A name in the working folder that no file has yet. */
function freshPath(stem: string): string {
	for (let count = 1; ; count++) {
		const path = count === 1 ? `${stem}.txt` : `${stem}-${count}.txt`;
		if (!existsSync(path)) return path;
	}
}

function write(state: State, path: string, text: string, done: () => State): State {
	const fault = attempt(() => {
		writeOutput(path, text);
	});
	return fault ? showFault(state, `Not saved: ${fault.message}.`) : done();
}

/** Undefined if the file has gone, or cannot be read. */
function textOfFile(path: string): string | undefined {
	try {
		return decodeText(readFileSync(path));
	} catch {
		return undefined;
	}
}

/** Into the file that they came from, if there is one. */
export function saveStuckDots(state: State): State {
	const stuck = state.document.stuckDots!;
	const path = state.savedStuckDots?.path ?? freshPath('stuck');
	const oldText = textOfFile(path);
	return write(state, path, oldText ? updateStuck(oldText, stuck) : formatStuck(stuck), () =>
		tell(
			{...state, savedStuckDots: {stuck, path}},
			`Saved ${counted(countStuck(stuck), 'stuck dot')}, for --stuck ${commandLine([path])}`,
		),
	);
}

export function savePlaylist(state: State): State {
	const captions = captionsOf(state).map(withWrittenBreaks);
	const path = state.playlistPath ?? freshPath('playlist');
	return write(state, path, `${captions.join('\n')}\n`, () =>
		tell(
			{...state, playlistPath: path},
			`Saved ${counted(captions.length, 'caption')}, for: caption play ${path}`,
		),
	);
}
