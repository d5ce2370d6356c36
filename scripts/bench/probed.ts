import {existsSync, mkdtempSync, readFileSync, rmSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {setTimeout as sleep} from 'node:timers/promises';

export const scratch = mkdtempSync(join(tmpdir(), 'caption-bench-'));
process.on('exit', () => rmSync(scratch, {recursive: true}));

export const probeEnv = {PROBE_FILE: join(scratch, 'probe.json')};
export const probeArgs = ['--import', new URL('probe.js', import.meta.url).href];

interface Reading {
	cpuMilliseconds: number;
	peakMegabytes: number;
	liveMegabytes: number;
	timers: number;
}

export function lastReading(): Reading {
	return JSON.parse(readFileSync(probeEnv.PROBE_FILE, 'utf8'));
}

export async function probe(pid: number): Promise<Reading> {
	rmSync(probeEnv.PROBE_FILE, {force: true});
	process.kill(pid, 'SIGUSR2');
	while (!existsSync(probeEnv.PROBE_FILE)) await sleep(1);
	return lastReading();
}
