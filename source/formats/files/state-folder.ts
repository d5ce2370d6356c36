// The user's folder for what we keep between runs.
import {join} from 'node:path';
import process from 'node:process';

/** The usual place on this system. Undefined for a user with no home folder. */
export async function usualStateFolder(): Promise<string | undefined> {
	try {
		// The package looks up the home folder as it loads, and throws if there is none.
		const {default: envPaths} = await import('env-paths');
		const {data, log} = envPaths('flip-caption', {suffix: ''});
		// On Linux, what the package calls the log folder is XDG's state folder.
		return process.platform === 'linux' ? log : data;
	} catch (error) {
		if ((error as NodeJS.ErrnoException).code === 'ERR_SYSTEM_ERROR') return undefined;
		throw error;
	}
}

/** XDG_STATE_HOME moves it, on any system. */
export async function stateFolder(): Promise<string | undefined> {
	const {XDG_STATE_HOME} = process.env;
	return XDG_STATE_HOME ? join(XDG_STATE_HOME, 'flip-caption') : usualStateFolder();
}
