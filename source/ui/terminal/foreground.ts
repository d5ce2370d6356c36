// Node cannot ask which process group has the terminal, so the system is asked.

import {spawnSync} from 'node:child_process';
import {existsSync, readFileSync} from 'node:fs';

/** Our process group, and the one that has the terminal. */
type Groups = [ours: number, foreground: number];

/** BusyBox's ps cannot tell this, but Linux itself can. */
function groupsFromProc(): Groups {
	const stat = readFileSync('/proc/self/stat', 'utf8');
	// The fields follow the command's name, which is in brackets and may hold anything.
	const [, , ours, , , foreground] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
	return [Number(ours), Number(foreground)];
}

function groupsFromPs(): Groups {
	const {status, stdout} = spawnSync(
		'ps',
		['-o', 'pgid=', '-o', 'tpgid=', '-p', String(process.pid)],
		{encoding: 'utf8'},
	);
	const [ours = 0, foreground = 0] = status === 0 ? stdout.trim().split(/\s+/).map(Number) : [];
	return [ours, foreground];
}

export function isInBackground(): boolean {
	const [ours, foreground] = existsSync('/proc/self/stat') ? groupsFromProc() : groupsFromPs();
	return foreground > 0 && foreground !== ours;
}
