// Loaded into the program under test. Writes its use of resources on SIGUSR2, and when it exits.
import {renameSync, writeFileSync} from 'node:fs';
import process from 'node:process';

function report() {
	const {userCPUTime, systemCPUTime, maxRSS} = process.resourceUsage();
	globalThis.gc?.();
	const {heapUsed, arrayBuffers} = process.memoryUsage();
	const reading = {
		cpuMilliseconds: (userCPUTime + systemCPUTime) / 1000,
		peakMegabytes: maxRSS / 1024,
		liveMegabytes: (heapUsed + arrayBuffers) / 2 ** 20,
		timers: process.getActiveResourcesInfo().filter((kind) => /Timeout|Immediate/.test(kind))
			.length,
	};
	writeFileSync(`${process.env.PROBE_FILE}.tmp`, JSON.stringify(reading));
	renameSync(`${process.env.PROBE_FILE}.tmp`, process.env.PROBE_FILE);
}

process.on('SIGUSR2', report).on('exit', report);
