// The user's folder for what we keep between runs.
import {homedir} from 'node:os';
import {isAbsolute, join} from 'node:path';
import process from 'node:process';

const name = 'flip-caption';

/** The usual place on this system. Undefined for a user with no home folder. */
async function usualStateFolder(): Promise<string | undefined> {
	try {
		// The package would heed XDG_STATE_HOME here, even a relative one.
		if (process.platform === 'linux') return join(homedir(), '.local', 'state', name);
		// It looks up the home folder as it loads, and throws if there is none.
		const {default: envPaths} = await import('env-paths');
		return envPaths(name, {suffix: ''}).data;
	} catch (error) {
		if ((error as NodeJS.ErrnoException).code === 'ERR_SYSTEM_ERROR') return undefined;
		throw error;
	}
}

/** XDG_STATE_HOME moves it, on any system. As its specification asks, a relative path there is ignored. */
export async function stateFolder(): Promise<string | undefined> {
	const {XDG_STATE_HOME = ''} = process.env;
	return isAbsolute(XDG_STATE_HOME) ? join(XDG_STATE_HOME, name) : usualStateFolder();
}

/** Earlier releases heeded a relative XDG_STATE_HOME, and before that they heeded it only on Linux. */
export async function earlierStateFolders(): Promise<string[]> {
	const {XDG_STATE_HOME} = process.env;
	const usual = process.platform === 'linux' ? undefined : await usualStateFolder();
	return [usual, XDG_STATE_HOME && join(XDG_STATE_HOME, name)].filter((folder): folder is string =>
		Boolean(folder),
	);
}
